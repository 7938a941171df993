// `let` and `functions`: expressions that others use by name.
import { treeOf } from '../expression/syntax/tree.js'
import { cached } from '../cached.js'
import { type Expression, parseExpression, type ParseOptions } from '../expression/index.js'
import { NAMES } from '../expression/syntax/vocabulary.js'
import { quote } from '../text/printable.js'
import { readExpression } from './language/expression.js'
import type { Site } from './language/site.js'
import { isPlainObject } from './source/values.js'

/** What the expressions at some place in a schema may use. */
export type Scope = Required<Pick<ParseOptions, 'names' | 'functions'>>

export const EMPTY_SCOPE: Scope = { names: new Map(), functions: new Map() }

const SIGNATURE = /^\s*([^\s(]+)\s*\(([^()]*)\)\s*$/

/** Stands for an expression that has a mistake, in a schema that will not be used. */
const BROKEN: Expression = {
  source: 'None',
  tree: { kind: 'constant', value: null, start: 0, end: 0 },
  slots: 0,
  linksSeen: 0,
}

/** The entries that are text. The form of the keyword reports the others. */
function entriesOf(written: unknown): [string, string][] {
  const entries = isPlainObject(written) ? Object.entries(written) : []
  return entries.filter((entry): entry is [string, string] => typeof entry[1] === 'string')
}

function checkName(name: string, site: Site): void {
  const parsed = parseExpression(name, { maxDepth: 1, names: new Map([[name, 0]]) })
  const isName = 'expression' in parsed && treeOf(parsed.expression).kind === 'name' && name === name.trim()
  if (isName && !NAMES.some((given) => given === name)) return
  const suggestion = 'A name has letters, digits and "_", and is no word of Python, nor self, parent or root.'
  site.remark({ message: `${quote(name)} cannot be a name`, suggestion, atKey: true })
}

export class Definitions {
  readonly expressions: Expression[] = []

  constructor(private readonly maxDepth: number) {}

  parse(source: string, site: Site, scope: Scope, parameters?: readonly string[]): Expression | undefined {
    return readExpression(source, site, { ...scope, parameters, maxDepth: this.maxDepth })
  }

  /** Each name sees those before it. Returns the scope with all of them, and their places. */
  addNames(written: unknown, site: Site, outer: Scope): { scope: Scope; places: number[] } {
    const names = new Map(outer.names)
    const scope = { ...outer, names }
    const places = entriesOf(written).map(([name, source]) => {
      checkName(name, site.at(name))
      const place = this.expressions.push(this.parse(source, site.at(name), scope) ?? BROKEN) - 1
      names.set(name, place)
      return place
    })
    return { scope, places }
  }

  /** Returns the scope of a file that has these functions. */
  addFunctions(written: unknown, site: Site): Scope {
    const functions = new Map<string, { definition: number; arity: number }>()
    const scope = { ...EMPTY_SCOPE, functions }
    const declared = entriesOf(written).flatMap(([signature, source]) => {
      const at = site.at(signature)
      const [, name, list = ''] = SIGNATURE.exec(signature) ?? []
      const parameters = list.trim() === '' ? [] : list.split(',').map((each) => each.trim())
      const refuse = (message: string): [] => (at.remark({ message, atKey: true }), [])
      if (name === undefined)
        return refuse('a function is declared with its parameters, as in "length(table)"')
      if (functions.has(name)) return refuse(`the function ${quote(name)} is declared twice`)
      if (new Set(parameters).size < parameters.length) return refuse('two parameters have the same name')
      for (const each of [name, ...parameters]) checkName(each, at)
      const definition = this.expressions.push(BROKEN) - 1
      functions.set(name, { definition, arity: parameters.length })
      return { definition, name, source, parameters, at }
    })
    for (const { definition, source, parameters, at } of declared)
      this.expressions[definition] = this.parse(source, at, scope, parameters) ?? BROKEN
    for (const { definition, name, at } of this.#recursive(declared))
      at.error(
        `the function ${quote(name)} ${this.#uses(definition).includes(definition) ? 'calls itself' : 'leads to a circle of calls'}`,
      )
    return scope
  }

  #uses(definition: number): readonly number[] {
    return this.expressions[definition]?.uses ?? []
  }

  /** What is left once the functions whose calls come to an end have been taken away. */
  #recursive<Declared extends { definition: number }>(declared: readonly Declared[]): Declared[] {
    const waiting = new Map(declared.map(({ definition }) => [definition, this.#uses(definition).length]))
    const callers = new Map<number, number[]>()
    for (const { definition } of declared)
      for (const callee of this.#uses(definition)) cached(callers, callee, () => []).push(definition)
    const ending = [...waiting.keys()].filter((definition) => waiting.get(definition) === 0)
    for (const definition of ending) {
      for (const caller of callers.get(definition) ?? []) {
        const left = (waiting.get(caller) ?? 0) - 1
        waiting.set(caller, left)
        if (left === 0) ending.push(caller)
      }
    }
    return declared.filter(({ definition }) => waiting.get(definition) !== 0)
  }
}
