// The words for an expression that has failed, for the author of its schema.
import { andMore, printable, quote, shorten, showIndex } from '../../text/printable.js'
import { type Span } from '../syntax/tree.js'
import { isLiteral } from './compile.js'
import type { Fact, Term, Facts } from './facts.js'
import { unlessUnknown } from './facts.js'
import type { Failure } from './failure.js'
import type { Run } from './run.js'
import { show } from './spell.js'
import { Data, kindOf, type Value } from './values.js'

const LONGEST_SOURCE_SHOWN = 160
export const MOST_FACTS = 6

export function excerpt(source: string, { start, end }: Span = { start: 0, end: source.length }): string {
  return printable(
    shorten(
      source
        .slice(start, end)
        .replace(/\s*\n\s*/g, ' ')
        .trim(),
      LONGEST_SOURCE_SHOWN,
    ),
  )
}

export const shown = (run: Run, value: Value): string =>
  unlessUnknown(() => show(run, value)) ?? kindOf(value)

/** A loop over datasets is told by their names, and not by their values. */
export function shownVariable(run: Run, value: Value): string {
  const isDataset = value instanceof Data && value.attribute === undefined && !value.part
  return isDataset ? `the dataset ${quote(value.site.name)}` : shown(run, value)
}

function forVariables(run: Run, variables: readonly (readonly [string, unknown])[]): string {
  const pairs = variables.map(([name, value]) => `${name} = ${shownVariable(run, value as Value)}`)
  return pairs.length === 0 ? '' : ` for ${pairs.join(', ')}`
}

export function explainFailure(run: Run, source: string, { part, variables, reason }: Failure): string {
  return `${excerpt(source, part)} cannot be evaluated${forVariables(run, variables)}: ${reason}`
}

export function presence(run: Run, { of, name, isThere }: Fact & { kind: 'presence' }): string {
  return `there is ${isThere ? 'the' : 'no'} ${of} ${shown(run, name)}`
}

const isVariable = ({ node }: Term): boolean => node.kind === 'name' && node.slot !== undefined

export function explainFalsehood(
  run: Run,
  source: string,
  { list, variables, index, count = 1 }: Facts,
): string {
  const tell = (term: Term): string[] => {
    const isShownAlready = isVariable(term) && term.source === source
    return isLiteral(term.node) || isShownAlready
      ? []
      : [`${excerpt(term.source, term.node)} is ${shown(run, term.value)}`]
  }
  const sentences = list.flatMap((fact) => {
    if (fact.kind === 'presence') return presence(run, fact)
    return fact.kind === 'value' ? tell(fact.term) : [...tell(fact.left), ...tell(fact.right)]
  })
  const facts = [...new Set(sentences)].slice(0, MOST_FACTS).join(', and ')
  return `${excerpt(source)} is False${forVariables(run, variables)}${showIndex(index ?? [])}${facts && `: ${facts}`}${andMore(count)}`
}
