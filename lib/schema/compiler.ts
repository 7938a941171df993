import type { Expression } from '../expression/types.js'
import { quote } from '../text/printable.js'
import type { Scope } from './definitions.js'
import { Definitions, EMPTY_SCOPE } from './definitions.js'
import type { NodeId, SchemaNode } from './graph.js'
import type { Reading } from './keywords/definition.js'
import { ATTRIBUTE_KEYWORDS, isKeyword, type Keyword, KEYWORDS, keywordsWhere } from './keywords/index.js'
import { type Operand, operandIn, OPERANDS, readOperand } from './keywords/operands.js'
import { adviseOnKeyword } from './language/advice.js'
import { dtypeNamed } from './language/dtype-names.js'
import { Site } from './language/site.js'
import type { Library } from './library.js'
import { findTarget, splitReference } from './references.js'
import type { SchemaDocument } from './source/document.js'
import { Refusal } from './source/remark.js'
import type { PlainObject } from './source/values.js'
import { isPlainObject, showValue } from './source/values.js'

type DraftNode = { -readonly [Key in keyof SchemaNode]: SchemaNode[Key] }

/** A node, with the place and text that it came from. Its index among all of them is its `NodeId`. */
export interface Compiled {
  readonly node: DraftNode
  readonly site: Site
  readonly schema: unknown
  readonly isAttribute: boolean
  /** What its expressions may use. Its own `let` is added when it is compiled. */
  scope: Scope
  /** The schemas that it may apply to its very subject. */
  readonly inPlace: NodeId[]
}

export interface CompilerOptions {
  readonly allowUnknownKeywords: boolean
  readonly maxExpressionDepth: number
}

function adviseOnSchema(value: unknown): string | undefined {
  if (value === null) return 'Write true or {} to allow anything.'
  if (Array.isArray(value)) return 'To choose among schemas, use "anyOf".'
  if (value === 'group' || value === 'dataset') return `Did you mean {"type": ${quote(value)}}?`
  return typeof value === 'string' && dtypeNamed(value)
    ? `Did you mean {"dtype": ${quote(value)}}?`
    : undefined
}

/** Compiles schemas from a queue, so that neither nesting nor a chain of `$ref`s uses the stack. */
class Compiler {
  readonly compiled: Compiled[] = []
  private readonly ids = new Map<SchemaDocument, Map<string, NodeId>>()
  private readonly references: { reference: string; site: Site; from: Compiled }[] = []
  private finished = 0
  readonly definitions: Definitions

  constructor(
    private readonly library: Library,
    private readonly options: CompilerOptions,
  ) {
    this.definitions = new Definitions(options.maxExpressionDepth)
    this.include(library.main)
    // Following a reference may queue more of them.
    for (const { reference, site, from } of this.references) {
      try {
        const nodeId = this.follow(reference, site.document)
        from.node.ref = { nodeId, isInPlace: true }
        from.inPlace.push(nodeId)
      } catch (error) {
        if (!(error instanceof Refusal)) throw error
        site.error(error.message, error.suggestion)
      }
    }
  }

  private add(scope: Scope, schema: unknown, site: Site, isAttribute = false): NodeId {
    const ids = this.idsIn(site.document)
    const id =
      ids.get(site.pointer) ??
      this.compiled.push({
        node: { location: site.location },
        site,
        schema,
        isAttribute,
        scope,
        inPlace: [],
      }) - 1
    ids.set(site.pointer, id)
    return id
  }

  private idsIn(document: SchemaDocument): Map<string, NodeId> {
    const ids = this.ids.get(document) ?? new Map<string, NodeId>()
    this.ids.set(document, ids)
    return ids
  }

  private include(document: SchemaDocument): void {
    if (document.value !== undefined) this.compileNow(EMPTY_SCOPE, document.value, new Site(document))
  }

  private compileNow(scope: Scope, schema: unknown, site: Site): NodeId {
    const id = this.add(scope, schema, site)
    for (let next; (next = this.compiled[this.finished]); this.finished++) this.compile(next)
    return id
  }

  private follow(reference: string, from: SchemaDocument): NodeId {
    const { address, pointer } = splitReference(reference)
    const document = this.library.find(address, pointer, from)
    if (document.value === undefined) throw new Refusal(`the schema ${quote(address)} cannot be loaded`)
    this.include(document)
    const ids = this.idsIn(document)
    const { scope } = this.compiled[ids.get('') ?? 0] as Compiled
    return (
      ids.get(pointer) ??
      this.compileNow(scope, findTarget(document, pointer, ids), new Site(document, pointer))
    )
  }

  private compile(compiled: Compiled): void {
    const { node, site, schema, isAttribute } = compiled
    if (schema === false) node.never = true
    if (typeof schema === 'boolean') return
    if (!isPlainObject(schema)) {
      site.error(
        `a schema must be an object, true or false, not ${showValue(schema)}`,
        adviseOnSchema(schema),
      )
      return
    }
    this.define(schema, compiled)
    for (const [key, value] of Object.entries(schema)) {
      if (value === undefined || (isAttribute && Object.hasOwn(ATTRIBUTE_KEYWORDS, key))) continue
      if (isKeyword(key)) this.read(key, value, site.at(key), compiled)
      else if (!key.startsWith('x-')) this.reportUnknown(key, value, site.at(key), isAttribute)
    }
  }

  /** These come first, wherever they are written, since the other keywords use them. */
  private define({ functions, let: names }: PlainObject, compiled: Compiled): void {
    const { site, node } = compiled
    if (functions !== undefined) {
      if (site.pointer === '') compiled.scope = this.definitions.addFunctions(functions, site.at('functions'))
      else
        site
          .at('functions')
          .remark({ message: '"functions" can stand only at the top of a file', atKey: true })
    }
    if (names === undefined) return
    const { scope, places } = this.definitions.addNames(names, site.at('let'), compiled.scope)
    compiled.scope = scope
    node.let = places
  }

  private read(keyword: Keyword, written: unknown, site: Site, from: Compiled): void {
    const definition = KEYWORDS[keyword]
    const { node } = from
    const reading: Reading = {
      site,
      written,
      add: (...subschema) => {
        const nodeId = this.add(from.scope, ...subschema)
        if (!definition.isInPlace) return { nodeId }
        from.inPlace.push(nodeId)
        return { nodeId, isInPlace: true }
      },
      parse: (source, at) => this.definitions.parse(source, at, from.scope),
      computeAxis: (axis) => (node.computedAxes = [...(node.computedAxes ?? []), axis]),
      refer: (reference) => this.references.push({ reference, site, from }),
      require: (names) => (node.required = [...new Set([...(node.required ?? []), ...names])]),
    }
    const operand = definition.about && operandIn(written)
    if (operand && this.takeOperand(keyword, operand, reading, node)) return
    const value = site.parse(definition.form(), written)
    const stored = value === undefined ? undefined : definition.read(value, reading)
    if (stored !== undefined) Object.assign(node, { [keyword]: stored })
  }

  /** False if the key may be a name like any other, as in `members`. */
  private takeOperand(keyword: Keyword, operand: Operand, reading: Reading, node: DraftNode): boolean {
    const { operands, form } = KEYWORDS[keyword]
    if (operands?.includes(operand)) {
      const written = readOperand(operand, reading)
      if (written === undefined) return true
      const site = reading.site.at(operand)
      if (operand === '$file') return this.takeVocabulary(written, site, node)
      const expression = reading.parse(written, site)
      if (expression) node[OPERANDS[operand]] = { ...node[OPERANDS[operand]], [keyword]: expression }
      return true
    }
    if (form().safeParse(reading.written).success) return false
    const takers = keywordsWhere((other) => other.operands?.includes(operand))
    reading.site.error(`"${keyword}" does not take "${operand}"`, `Only these do: ${takers.join(', ')}.`)
    return true
  }

  private takeVocabulary(path: string, site: Site, node: DraftNode): true {
    try {
      node.vocabulary = this.library.vocabulary(path, site.document)
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      site.error(error.message, error.suggestion)
    }
    return true
  }

  private reportUnknown(key: string, value: unknown, site: Site, isAttribute: boolean): void {
    site.remark({
      severity: this.options.allowUnknownKeywords ? 'warning' : 'error',
      message: `unknown keyword ${quote(key)}`,
      suggestion: adviseOnKeyword(
        key,
        value,
        isAttribute ? { ...ATTRIBUTE_KEYWORDS, ...KEYWORDS } : KEYWORDS,
      ),
      atKey: true,
    })
  }
}

/** Compiles the main document and all that it refers to. Mistakes are filed as remarks on the documents. */
export function compileDocuments(
  library: Library,
  options: CompilerOptions,
): { compiled: Compiled[]; definitions: Expression[] } {
  const { compiled, definitions } = new Compiler(library, options)
  return { compiled, definitions: definitions.expressions }
}
