import { nearest } from '../../text/nearest.js'
import { quote } from '../../text/printable.js'
import type { Mistake } from '../types.js'
import type { Span } from './tree.js'
import { type Arity, FUNCTIONS, isFunction, isMethod, isProperty, METHODS, PROPERTIES } from './vocabulary.js'

export class Refusal extends Error {
  constructor(readonly mistake: Mistake) {
    super(mistake.message)
  }
}

export function refuse({ start, end }: Span, message: string, suggestion?: string): never {
  throw new Refusal({ message, start, end, ...(suggestion === undefined ? {} : { suggestion }) })
}

function nearestOr(word: string, candidates: readonly string[], otherwise: string): string {
  const near = nearest(word, candidates)
  return near === undefined ? otherwise : `Did you mean "${near}"?`
}

export function refuseName(span: Span, name: string, known: readonly string[]): never {
  if (isFunction(name)) refuse(span, `${quote(name)} is a function`, `Write ${name}(…).`)
  const otherwise =
    name === 'null'
      ? 'Did you mean "None"?'
      : `The names are ${known.join(', ')}. For a member, write self['${name}'] or parent['${name}'].`
  refuse(span, `unknown name ${quote(name)}`, nearestOr(name, [...known, 'True', 'False', 'None'], otherwise))
}

export function refuseFunction(span: Span, name: string, own: Iterable<string> = []): never {
  const known = [...own, ...Object.keys(FUNCTIONS)]
  const otherwise = isMethod(name) ? `Write x.${name}(…).` : `The functions are ${known.join(', ')}.`
  refuse(span, `unknown function ${quote(name)}`, nearestOr(name, known, otherwise))
}

export function refuseProperty(span: Span, name: string): never {
  if (isMethod(name)) refuse(span, `${quote(name)} is a method`, `Write .${name}(…).`)
  const otherwise = `The properties are ${PROPERTIES.join(', ')}. For an attribute, write .attrs['${name}'].`
  refuse(span, `unknown property ${quote(name)}`, nearestOr(name, PROPERTIES, otherwise))
}

export function refuseMethod(span: Span, name: string): never {
  if (isProperty(name)) refuse(span, `${quote(name)} is a property`, 'Leave out the brackets.')
  const known = Object.keys(METHODS)
  const otherwise = isFunction(name) ? `Write ${name}(x).` : `The methods are ${known.join(', ')}.`
  refuse(span, `unknown method ${quote(name)}`, nearestOr(name, known, otherwise))
}

export function checkArity(span: Span, name: string, [fewest, most]: Arity, given: number): void {
  if (given >= fewest && given <= most) return
  const bound = fewest === most ? `${most}` : given < fewest ? `at least ${fewest}` : `at most ${most}`
  refuse(span, `${name}() takes ${bound} argument${bound.endsWith('1') ? '' : 's'}, not ${given}`)
}

/** Advice on what Python or other languages have, and this one lacks. */
export const HABITS: ReadonlyMap<string, string> = new Map([
  ['=', 'Write "==" to compare. Arguments have no names.'],
  ['===', 'Write "==".'],
  ['!==', 'Write "!=".'],
  ['<>', 'Write "!=".'],
  ['&&', 'Write "and".'],
  ['||', 'Write "or".'],
  ['!', 'Write "not".'],
  ['?', 'Write "a if condition else b".'],
  ['**', 'There is no power: multiply, or write a number such as 1e6.'],
  [',', 'There are no tuples: write a list.'],
])
