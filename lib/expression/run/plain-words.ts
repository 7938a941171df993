// The words for an expression that has failed, for someone who has never seen it: only what the file holds.
import { andMore, quote, showIndex } from '../../text/printable.js'
import type { Comparison } from '../syntax/tree.js'
import { isLiteral } from './compile.js'
import { MOST_FACTS, presence, shown, shownVariable } from './explain.js'
import type { Fact, Facts, Term } from './facts.js'
import type { Run } from './run.js'
import { Attributes, Data, Entity, isList } from './values.js'

/** What the properties and functions of an object tell of it. */
// prettier-ignore
const ASPECTS: ReadonlyMap<string, string> = new Map(Object.entries({
  len: 'length', min: 'minimum', max: 'maximum', sum: 'sum', shape: 'shape', ndim: 'rank', size: 'size',
  dtype: 'type', axes: 'list of dimensions', name: 'name', kind: 'kind',
}))

const EXPECTATIONS: Partial<Record<Comparison, readonly [asWritten: string, mirrored: string]>> = {
  '==': ['', ''],
  '<': ['less than ', 'more than '],
  '<=': ['at most ', 'at least '],
  '>': ['more than ', 'less than '],
  '>=': ['at least ', 'at most '],
}

/** Nothing for `self`, which the finding names already. */
function nameOf({ context }: Run, entity: Entity): string | undefined {
  const { site } = entity
  const attribute = entity instanceof Data ? entity.attribute : undefined
  const isOwn = site.open().id === context.site.open().id
  if (isOwn && attribute === context.attribute) return undefined
  const owner = site.name === '/' ? 'the root group' : quote(site.name)
  if (attribute === undefined) return owner
  return `attribute ${quote(site.open().attributeNames[attribute] ?? '')}${isOwn ? '' : ` of ${owner}`}`
}

function labelOf(run: Run, { origin }: Term): string | undefined {
  if (!origin || (origin.entity instanceof Data && origin.entity.depth > 0)) return undefined
  const [name, aspect] = [nameOf(run, origin.entity), ASPECTS.get(origin.aspect ?? '')]
  if (aspect === undefined) return origin.aspect === undefined ? name : undefined
  return name === undefined ? `its ${aspect}` : `the ${aspect} of ${name}`
}

/** Other values say nothing without the expression. */
function isTelling({ node, value }: Term): boolean {
  const isObject = value instanceof Attributes || (value instanceof Entity && !(value instanceof Data))
  const isEmpty = value === null || (isList(value) && value.length === 0)
  return !isLiteral(node) && !isObject && !isEmpty && typeof value !== 'boolean'
}

function found(run: Run, term: Term): string | undefined {
  if (!isTelling(term)) return undefined
  const label = labelOf(run, term)
  return `${label === undefined ? 'found' : `${label} is`} ${shown(run, term.value)}`
}

function comparison(run: Run, { left, right, operator }: Fact & { kind: 'comparison' }): string | undefined {
  const isMirrored = isLiteral(left.node) && !operator?.endsWith('in')
  const [actual, expected] = isMirrored ? [right, left] : [left, right]
  const expectation = operator && EXPECTATIONS[operator]?.[isMirrored ? 1 : 0]
  const head = found(run, actual)
  // The words of the rule give what is the same for every file.
  if (head === undefined || expectation === undefined || !isTelling(expected)) return head
  const label = labelOf(run, expected)
  return `${head}, expected ${expectation}${shown(run, expected.value)}${label === undefined ? '' : `, as ${label}`}`
}

export function inPlainWords(run: Run, { list, variables, index = [], count = 1 }: Facts): string {
  const tell = (fact: Fact): string | undefined => {
    if (fact.kind === 'presence') return presence(run, fact)
    return fact.kind === 'value' ? found(run, fact.term) : comparison(run, fact)
  }
  const sentences = [...new Set(list.flatMap((fact) => tell(fact) ?? []))].slice(0, MOST_FACTS)
  // The values of a row of several columns mean little without their names.
  const items =
    index.length > 0 && variables.length > 1 ? [] : variables.map(([, value]) => shownVariable(run, value))
  const others = sentences
    .filter((sentence) => !items.some((item) => sentence === `found ${item}`))
    .join('; ')
  const turn = `${items.join(', ')}${showIndex(index)}`.trim()
  if (turn !== '')
    return `${others === '' ? `${items.length > 0 ? 'found ' : ''}${turn}` : `${turn}: ${others}`}${andMore(count, true)}`
  const isAttribute = run.context.attribute !== undefined
  return others === '' && isAttribute ? `found ${shown(run, run.self)}` : others
}
