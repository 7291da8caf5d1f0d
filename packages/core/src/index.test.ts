import {expect, test} from 'vitest'
import * as host from './hosts/index.ts'
import * as core from './index.ts'
import * as tags from './tags/index.ts'

test('the public exports', () => {
  expect(Object.keys(core).sort()).toEqual([
    'LangspellError',
    'checkBuild',
    'checkFiles',
    'checkSite',
    'default',
    'defineConfig',
    'formatReport',
    'rehypeLanguage',
    'rehypeObserve'
  ])
  expect(Object.keys(tags).sort()).toEqual([
    'bestMatch',
    'canonicalize',
    'fallbackChain',
    'isCanonical',
    'isValid',
    'isWellFormed',
    'languageName',
    'matchesRange',
    'parseTag',
    'suggestTag'
  ])
  expect(Object.keys(host).sort()).toEqual([
    'createDevOverlay',
    'findPages',
    'isPageName',
    'onDemandNotices',
    'prepareBuild',
    'relativePath',
    'reportBuild',
    'runBuildCheck',
    'warmUp',
    'warnOnFault'
  ])
})
