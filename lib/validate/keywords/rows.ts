// `rows`: `items` for a table that is stored as one dataset for each column.
import { memoised } from '../../cached.js'
import { scanOnce } from '../../hdf5/compiled.js'
import { wholeOf } from '../../hdf5/derived.js'
import { quote } from '../../text/printable.js'
import { type Finding, finding, type Findings, labelledBy, NONE } from '../findings/finding.js'
import { counted } from '../findings/words.js'
import type { KeywordModule } from '../keyword.js'
import { closure, conjuncts, type Rule } from '../rule.js'
import type { Subject } from '../subject.js'
import { shapeOf } from '../values/form.js'
import { itemsQuestions } from '../values/items.js'
import { evaluateOperands, operandsWithin } from '../values/operands.js'

const namesIn = (rules: readonly Rule[]): Set<string> =>
  new Set(rules.flatMap(({ fields }) => [...(fields?.keys() ?? [])]))

const columnsOf = memoised((schema: Rule) => ({
  named: namesIn(closure(schema)),
  needed: namesIn(conjuncts(schema)),
}))

/** Why the members are no table, if they are none. */
function flaw(columns: readonly Subject[], needed: ReadonlySet<string>, group: Subject): string | undefined {
  const absent = [...needed].find((name) => !group.hasMember(name))
  if (absent !== undefined) return `lacks the column ${quote(absent)}`
  const odd = columns.find((column) => column.kind !== 'dataset' || !shapeOf(column)?.length)
  if (odd) return `has the member ${quote(odd.place.link.name)}, which is no column`
  const [first] = columns
  const other = first && columns.find((column) => shapeOf(column)?.[0] !== shapeOf(first)?.[0])
  const tell = (column: Subject): string =>
    `${counted(shapeOf(column)?.[0] ?? 0, 'row')} in ${quote(column.place.link.name)}`
  return other && `has ${tell(first)}, but ${tell(other)}`
}

function faults(rule: Rule, schema: Rule, group: Subject): Finding | Findings {
  const { named, needed } = columnsOf(schema)
  const columns = group.place.links.filter(({ name }) => named.has(name)).map((link) => group.member(link))
  const says = flaw(columns, needed, group)
  if (says !== undefined)
    return labelledBy(
      schema,
      finding(rule, 'rows', group, () => ({ says })),
    )
  const [first] = columns
  if (!first) return NONE
  const table = group.file.derive({
    form: 'table',
    shape: shapeOf(first)?.slice(0, 1) ?? [],
    inputs: columns.map(({ place }) => ({ name: place.link.name, part: wholeOf(place.open().id) })),
  })
  const operands = evaluateOperands(operandsWithin([schema]), rule, group)
  return itemsQuestions({ rule, operands, about: { path: [], missing: [] } }, 'rows').flatMap(
    ({ checks, judge }) =>
      judge(checks.length === 0 ? [] : scanOnce(group.file, table, undefined, checks), group),
  )
}

export const rows: KeywordModule = {
  check: (rule) => (subject) => {
    if (!rule.rows || subject.kind !== 'group') return undefined
    const found = [faults(rule, rule.rows, subject)].flat()
    return rule.rows.severity ? found.map((each) => ({ ...each, isWarning: true })) : found
  },
}
