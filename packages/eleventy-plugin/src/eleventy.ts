// The parts of Eleventy's plugin interface that are used here. Eleventy itself is never imported.

export interface Directories {
  input: string
  output: string
  includes?: string
  layouts?: string
  data?: string
}

export interface BuildResult {
  inputPath: string
  /** Not a string with `permalink: false`. */
  outputPath?: string | false
  content?: string | Uint8Array
}

export interface AfterEvent {
  results: (BuildResult | undefined)[]
  directories: Directories
  runMode: 'build' | 'watch' | 'serve'
  outputMode: 'fs' | 'json' | 'ndjson'
  incremental: boolean
}

export interface PassthroughEvent {
  /** From the URL of each copy to its original. */
  map: Record<string, string>
}

export interface EleventyConfig {
  directories: Directories
  pathPrefix?: string
  logger: {logWithOptions(options: {message: string; type: 'log' | 'warn'; prefix: string; force: boolean}): void}
  on(event: 'eleventy.before', listener: (event: Pick<AfterEvent, 'directories'>) => unknown): void
  on(event: 'eleventy.after', listener: (event: AfterEvent) => unknown): void
  on(event: 'eleventy.passthrough', listener: (event: PassthroughEvent) => unknown): void
  addTransform(name: string, transform: (this: {page: Omit<BuildResult, 'content'>}, content: string) => string): void
  setServerOptions(options: {middleware: unknown[]}): void
}
