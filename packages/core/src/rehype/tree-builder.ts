import type {Properties} from 'hast'
import {html, InsertionMode, Parser, type Token, type TreeAdapter, type TreeAdapterTypeMap} from 'parse5'
import {assertDepth, assertElements, assertReopened} from '../documents/limits.ts'
import {noProperties, toProperties} from '../html/properties.ts'
import {codeClass, iconClass} from '../html/telling-classes.ts'
import type {CodeFlow} from './highlighted-code.ts'
import {isRead} from './lean-attributes.ts'
import type {Offsets} from './offsets.ts'

/** A HAST node, with what parse5 needs to find its way in the tree. */
interface Node extends Offsets {
  type: 'root' | 'element' | 'text' | 'comment' | 'doctype'
  parent?: Node
  children?: Node[]
  value?: string
  tagName?: string
  properties?: Properties
  content?: Node
  namespace?: html.NS
  attributes?: Attributes
}

/** Equal tags share one list, and through it their properties. */
export type Attributes = Token.Attribute[] & {converted?: Properties; convertedAs?: html.NS}

type Nodes = TreeAdapterTypeMap<Node, Node, Node, Node, Node, Node, Node, Node, Node, Node>

const plainBlocks = new Set(
  'blockquote dd div dl dt h1 h2 h3 h4 h5 h6 li nav ol p section table tbody td th thead tr ul'.split(' ')
)

function codeFlowOf({tagName, properties, parent, namespace}: Node): CodeFlow | undefined {
  const isCodeTag = tagName === 'code' || tagName === 'pre'
  if (properties !== noProperties) {
    if (!isCodeTag && tagName !== 'div' && tagName !== 'dt') return undefined
    const {className, spellCheck, translate} = properties!
    const classes = (className ?? []) as string[]
    const isCode =
      isCodeTag || (classes.some((name) => codeClass.test(name)) && !classes.some((name) => iconClass.test(name)))
    if (!isCode || spellCheck !== undefined || translate !== undefined) return undefined
  } else if (!isCodeTag) return undefined
  if (namespace !== html.NS.HTML) return undefined
  return tagName !== 'code' || (parent?.tagName === 'pre' && codeFlowOf(parent)) ? 'block' : 'inline'
}

function propertiesOf(attributes: Attributes, namespace: html.NS, isLean: boolean): Properties {
  if (isLean && attributes.length === 0) return noProperties
  if (attributes.convertedAs !== namespace) {
    const kept = isLean ? attributes.filter(({name, value}) => isRead(name, value)) : attributes
    attributes.converted = kept.length === 0 && isLean ? noProperties : toProperties(kept, namespace === html.NS.SVG)
    attributes.convertedAs = namespace
  }
  return attributes.converted!
}

/** Where the token being handled is. Text in a table is inserted late, so each token carries its own offsets. */
interface Cursor {
  text: Offsets
  tag?: Token.TagToken & Offsets
  mode: html.DOCUMENT_MODE
}

/** Most elements have one child, and a first `push` would reserve room for seventeen. */
function append(parent: Node, node: Node): void {
  if (parent.children!.length === 0) parent.children = [node]
  else parent.children!.push(node)
}

function insertText(parent: Node, value: string, index: number, {start, end}: Offsets): void {
  const children = parent.children!
  const previous = index > 0 ? children[index - 1] : undefined
  if (previous?.type === 'text') {
    previous.value += value
    previous.end = end
  } else if (index === children.length) append(parent, {type: 'text', value, start, end})
  else children.splice(index, 0, {type: 'text', value, start, end})
}

/** The part of parse5's adapter interface that tree construction uses when it keeps no locations. */
function hastAdapter(cursor: Cursor, isLean: boolean): Partial<TreeAdapter<Nodes>> {
  return {
    createDocument: () => ({type: 'root', children: []}),
    createDocumentFragment: () => ({type: 'root', children: []}),
    createCommentNode: (value) => ({type: 'comment', value}),
    createElement(tagName, namespace, attributes) {
      // Implied and copied elements have no tag of their own.
      const start = cursor.tag?.attrs === attributes ? cursor.tag.start : undefined
      return {
        type: 'element',
        tagName,
        properties: propertiesOf(attributes, namespace, isLean),
        children: [],
        start,
        namespace,
        attributes,
        parent: undefined
      }
    },
    appendChild(parent, node) {
      append(parent, node)
      node.parent = parent
    },
    insertBefore(parent, node, reference) {
      parent.children!.splice(parent.children!.lastIndexOf(reference), 0, node)
      node.parent = parent
    },
    detachNode(node) {
      const siblings = node.parent?.children
      siblings?.splice(siblings.lastIndexOf(node), 1)
      node.parent = undefined
    },
    insertText: (parent, value) => insertText(parent, value, parent.children!.length, cursor.text),
    insertTextBefore: (parent, value, reference) =>
      insertText(parent, value, parent.children!.lastIndexOf(reference), cursor.text),
    adoptAttributes(element, attributes) {
      element.properties = {...toProperties(attributes, false), ...element.properties}
    },
    setTemplateContent(template, content) {
      template.content = content
    },
    setDocumentType(document) {
      document.children!.push({type: 'doctype'})
    },
    setDocumentMode(_, mode) {
      cursor.mode = mode
    },
    getDocumentMode: () => cursor.mode,
    getTemplateContent: (template) => template.content!,
    getAttrList: (element) => element.attributes!,
    getChildNodes: (node) => node.children!,
    getParentNode: (node) => node.parent ?? null,
    getNamespaceURI: (element) => element.namespace!,
    getTagName: (element) => element.tagName!,
    getNodeSourceCodeLocation: () => undefined
  }
}

/** parse5's tree construction, the same that rehype-parse runs, building HAST directly. */
export class TreeBuilder extends Parser<Nodes> {
  readonly #cursor: Cursor
  #reopened = 0
  #elements = 0

  constructor(isLean: boolean) {
    const cursor: Cursor = {text: {}, mode: html.DOCUMENT_MODE.NO_QUIRKS}
    super({treeAdapter: hastAdapter(cursor, isLean) as TreeAdapter<Nodes>, scriptingEnabled: false})
    this.#cursor = cursor
  }

  /** Whether text that came next would go right into code that does not ask to be checked, and of which kind. */
  codeFlow(): CodeFlow | undefined {
    const {current} = this.openElements
    const flow = current && codeFlowOf(current)
    if (!flow || (this.insertionMode !== InsertionMode.IN_BODY && this.insertionMode !== InsertionMode.IN_CELL))
      return undefined
    this._reconstructActiveFormattingElements()
    if (this.openElements.current !== current) return undefined
    // A link in the code would close one around it.
    return this.activeFormattingElements.getElementEntryInScopeWithTagName('a') ? 'inline' : flow
  }

  /** Whether space that came next would stand at the start of a block or right after one, where it parts no words. */
  isAtEdgeOfBlock(): boolean {
    const {current} = this.openElements
    const neighbour = current?.children?.at(-1) ?? current
    return (
      neighbour?.properties === noProperties &&
      plainBlocks.has(neighbour.tagName!) &&
      this.insertionMode !== InsertionMode.IN_TABLE_TEXT
    )
  }

  override _insertCharacters(token: Token.CharacterToken & Offsets): void {
    this.#cursor.text = token
    super._insertCharacters(token)
  }

  /** parse5 would move the children one by one, which is quadratic and needs each text to know its parent. */
  override _adoptNodes(donor: Node, recipient: Node): void {
    for (const child of donor.children!.splice(0)) this.treeAdapter.appendChild(recipient, child)
  }

  /** A misnested element is opened again from its first tag. */
  override _insertElement(token: Token.TagToken & Offsets, namespace: html.NS): void {
    const outer = this.#cursor.tag
    if (token !== outer) assertReopened(++this.#reopened)
    this.#cursor.tag = token
    super._insertElement(token, namespace)
    this.#cursor.tag = outer
  }

  override onStartTag(token: Token.TagToken & Offsets): void {
    assertElements(++this.#elements)
    this.#cursor.tag = token
    super.onStartTag(token)
    this.#cursor.tag = undefined
    assertDepth(this.openElements.stackTop + 1)
  }
}
