// Python's grammar of expressions, cut down. Each method reads one level of precedence, the loosest first.
import { quote } from '../../text/printable.js'
import type { ParseOptions } from '../types.js'
import { checkArity, HABITS, refuse, refuseFunction, refuseMethod, refuseProperty } from './mistakes.js'
import { readToken, type Token } from './tokens.js'
import type { SetOperator } from './tree.js'
import { type Arithmetic, childrenOf, type Comparison, type Form, type Node, type Span } from './tree.js'
import { ARGUMENT_NAMES, FUNCTIONS, isFunction, isMethod, isProperty, METHODS } from './vocabulary.js'

const SUMS: readonly Arithmetic[] = ['+', '-']
const PRODUCTS: readonly Arithmetic[] = ['*', '/', '//', '%']
const UNION = ['|'] as const
const INTERSECTION = ['&'] as const
const SIGNS = ['+', '-'] as const
const COMPARISONS: readonly Comparison[] = ['==', '!=', '<', '<=', '>', '>=', 'in']
const CONSTANTS = new Map(Object.entries({ True: true, False: false, None: null }))

export class Parser {
  /** How many parameters and loop variables have been met. */
  slots: number
  #next: Token
  #end = 0
  #nesting = 0
  readonly #heights = new Map<Node, number>()

  constructor(
    private readonly source: string,
    private readonly options: ParseOptions,
  ) {
    this.slots = options.parameters?.length ?? 0
    this.#next = readToken(source, 0)
  }

  whole(): Node {
    const tree = this.#expression()
    return this.#next.kind === 'end' ? tree : this.#unexpected('an operator or the end')
  }

  #expression(): Node {
    return this.#nested(() => {
      const { start } = this.#next
      const yes = this.#or()
      if (!this.#accept('if')) return yes
      const test = this.#or()
      this.#expect('else')
      return this.#node(start, { kind: 'choice', test, yes, no: this.#expression() })
    })
  }

  #or(): Node {
    return this.#series('or', () => this.#series('and', () => this.#not()))
  }

  #series(kind: 'and' | 'or', readOperand: () => Node): Node {
    const { start } = this.#next
    const first = readOperand()
    const operands = [first]
    while (this.#accept(kind)) operands.push(readOperand())
    return operands.length === 1 ? first : this.#node(start, { kind, operands })
  }

  #not(): Node {
    const { start } = this.#next
    if (!this.#accept('not')) return this.#comparison()
    return this.#node(start, { kind: 'unary', operator: 'not', of: this.#nested(() => this.#not()) })
  }

  #comparison(): Node {
    const { start } = this.#next
    const first = this.#union()
    const operands = [first]
    const operators: Comparison[] = []
    for (let operator; (operator = this.#comparisonOperator());) {
      const operand = this.#union()
      if (operator.startsWith('is') && !(operand.kind === 'constant' && operand.value === null)) {
        refuse(
          operand,
          `only None may follow "${operator}"`,
          'Write "==" for values, or same(a, b) for objects.',
        )
      }
      operators.push(operator)
      operands.push(operand)
    }
    return operators.length === 0 ? first : this.#node(start, { kind: 'compare', operators, operands })
  }

  #comparisonOperator(): Comparison | undefined {
    if (this.#accept('is')) return this.#accept('not') ? 'is not' : 'is'
    if (!this.#accept('not')) return this.#acceptOneOf(COMPARISONS)
    this.#expect('in')
    return 'not in'
  }

  #union(): Node {
    return this.#arithmetic(UNION, () => this.#arithmetic(INTERSECTION, () => this.#sum()))
  }

  #sum(): Node {
    return this.#arithmetic(SUMS, () => this.#arithmetic(PRODUCTS, () => this.#signed()))
  }

  #arithmetic(operators: readonly (Arithmetic | SetOperator)[], readOperand: () => Node): Node {
    const { start } = this.#next
    let left = readOperand()
    for (let operator; (operator = this.#acceptOneOf(operators));) {
      left = this.#node(start, { kind: 'arithmetic', operator, left, right: readOperand() })
    }
    return left
  }

  #signed(): Node {
    const { start } = this.#next
    const operator = this.#acceptOneOf(SIGNS)
    if (operator)
      return this.#node(start, { kind: 'unary', operator, of: this.#nested(() => this.#signed()) })
    for (let of = this.#atom(); ;) {
      if (this.#accept('.')) of = this.#node(start, this.#afterDot(of))
      else if (this.#accept('[')) of = this.#node(start, this.#subscript(of))
      else return of
    }
  }

  #afterDot(of: Node): Form {
    const token = this.#name()
    const name = token.text
    if (!this.#sees('('))
      return isProperty(name) ? { kind: 'property', of, name } : refuseProperty(token, name)
    if (!isMethod(name)) refuseMethod(token, name)
    const args = this.#arguments()
    checkArity(token, name, METHODS[name], args.length)
    return { kind: 'method', of, name, args }
  }

  #subscript(of: Node): Form {
    const from = this.#sees(':') ? undefined : this.#expression()
    if (from && !this.#sees(':')) return { kind: 'index', of, indexes: this.#rest(from, ']') }
    this.#expect(':')
    const to = this.#sees(']') || this.#sees(':') ? undefined : this.#expression()
    if (this.#sees(':')) refuse(this.#next, 'a slice has no step')
    if (this.#sees(',')) refuse(this.#next, 'a slice takes only the first axis')
    this.#expect(']')
    return { kind: 'slice', of, ...(from && { from }), ...(to && { to }) }
  }

  #atom(): Node {
    const token = this.#next
    const { kind, text, start } = token
    if (kind === 'integer' || kind === 'float' || kind === 'string') {
      this.#advance()
      return this.#node(start, { kind, text })
    }
    if (kind === 'name') {
      this.#advance()
      return this.#node(start, this.#sees('(') ? this.#call(token) : { kind, name: text })
    }
    if (this.#accept('[')) return this.#node(start, this.#list())
    if (this.#accept('{')) return this.#node(start, this.#braces(start))
    if (this.#accept('(')) {
      const inner = this.#expression()
      if (this.#sees('for')) refuse(this.#next, 'a comprehension needs square brackets here')
      this.#expect(')')
      return inner
    }
    const value = CONSTANTS.get(text)
    if (value === undefined) return this.#unexpected('a value')
    this.#advance()
    return this.#node(start, { kind: 'constant', value })
  }

  #call(token: Token): Form {
    const name = token.text
    const { functions } = this.options
    const own = functions?.get(name)
    if (own) {
      const args = this.#arguments()
      checkArity(token, name, [own.arity, own.arity], args.length)
      return { kind: 'apply', definition: own.definition, args }
    }
    if (!isFunction(name)) refuseFunction(token, name, functions?.keys())
    const args = this.#arguments(ARGUMENT_NAMES.get(name))
    checkArity(token, name, FUNCTIONS[name], args.length)
    const [pattern] = args
    if (name === 'matches' && pattern?.kind === 'string') {
      const problem = this.options.patternProblem?.(pattern.text)
      if (problem !== undefined)
        refuse(pattern, `the pattern ${quote(pattern.text)} is not valid: ${problem}`)
    }
    return { kind: 'call', name, args }
  }

  #arguments(nameOfSecond?: string): Node[] {
    this.#expect('(')
    if (this.#accept(')')) return []
    const { start } = this.#next
    const first = this.#expression()
    if (!this.#sees('for')) return this.#rest(first, ')', () => this.#argument(nameOfSecond))
    const loop = this.#node(start, this.#loop(first, true))
    if (this.#sees(',')) refuse(loop, 'a comprehension needs square brackets unless it is the only argument')
    this.#expect(')')
    return [loop]
  }

  #argument(name: string | undefined): Node {
    const { kind, text, end } = this.#next
    if (kind === 'name' && text === name && readToken(this.source, end).text === '=') {
      this.#advance()
      this.#expect('=')
    }
    return this.#expression()
  }

  /** A set is read as `set([…])`, and a dictionary as `dict([[key, value], …])`. */
  #braces(start: number): Form {
    if (this.#accept('}')) return { kind: 'call', name: 'dict', args: [] }
    const head = this.#expression()
    const name = this.#sees(':') ? 'dict' : 'set'
    const entry = (key: Node): Node => {
      if (name === 'set') return key
      this.#expect(':')
      return this.#node(key.start, { kind: 'list', items: [key, this.#expression()] })
    }
    const first = entry(head)
    const items: Form = this.#sees('for')
      ? this.#loop(first, true)
      : { kind: 'list', items: this.#rest(first, '}', () => entry(this.#expression())) }
    if (items.kind === 'loop') this.#expect('}')
    return { kind: 'call', name, args: [this.#node(start, items)] }
  }

  #list(): Form {
    if (this.#accept(']')) return { kind: 'list', items: [] }
    const first = this.#expression()
    if (!this.#sees('for')) return { kind: 'list', items: this.#rest(first, ']') }
    const loop = this.#loop(first, false)
    this.#expect(']')
    return loop
  }

  #rest(first: Node, closing: string, readItem = (): Node => this.#expression()): Node[] {
    const items = [first]
    while (this.#accept(',') && !this.#sees(closing)) items.push(readItem())
    this.#expect(closing)
    return items
  }

  #loop(element: Node, isLazy: boolean): Form {
    this.#expect('for')
    const isBracketed = this.#accept('(')
    const variables = []
    do variables.push({ name: this.#name().text, slot: this.slots++ })
    while (this.#accept(','))
    if (isBracketed) this.#expect(')')
    this.#expect('in')
    const over = this.#nested(() => this.#or())
    const filters: Node[] = []
    while (this.#accept('if')) filters.push(this.#nested(() => this.#or()))
    if (!this.#sees('for')) return { kind: 'loop', isLazy, element, variables, over, filters }
    const inner = this.#nested(() => this.#node(element.start, this.#loop(element, isLazy)))
    return { kind: 'loop', isLazy, element: inner, isOuter: true, variables, over, filters }
  }

  /** A node that ends with the last token read. */
  #node(start: number, form: Form): Node {
    const node = { ...form, start, end: this.#end }
    const height =
      childrenOf(form).reduce((most, child) => Math.max(most, this.#heights.get(child) ?? 0), 0) + 1
    this.#checkDepth(height, node)
    this.#heights.set(node, height)
    return node
  }

  #nested(read: () => Node): Node {
    this.#checkDepth(++this.#nesting, this.#next)
    const node = read()
    this.#nesting--
    return node
  }

  #checkDepth(depth: number, span: Span): void {
    const { maxDepth } = this.options
    if (depth <= maxDepth) return
    refuse(span, `the expression nests deeper than the limit of ${maxDepth} levels (--max-expression-depth)`)
  }

  #advance(): Token {
    const token = this.#next
    this.#end = token.end
    this.#next = readToken(this.source, token.end)
    return token
  }

  #sees(mark: string): boolean {
    return this.#next.kind === 'mark' && this.#next.text === mark
  }

  #accept(mark: string): boolean {
    const isThere = this.#sees(mark)
    if (isThere) this.#advance()
    return isThere
  }

  #acceptOneOf<Mark extends string>(marks: readonly Mark[]): Mark | undefined {
    return marks.find((mark) => this.#accept(mark))
  }

  #expect(mark: string): void {
    if (!this.#accept(mark)) this.#unexpected(`"${mark}"`)
  }

  #name(): Token {
    return this.#next.kind === 'name' ? this.#advance() : this.#unexpected('a name')
  }

  #unexpected(wanted: string): never {
    const token = this.#next
    if (token.kind === 'end') refuse(token, `the expression ends where ${wanted} is expected`)
    const found = token.kind === 'string' ? 'a string' : quote(this.source.slice(token.start, token.end))
    const isHabit = token.kind === 'mark' && (token.text !== ',' || wanted !== 'a value')
    return refuse(token, `expected ${wanted}, not ${found}`, isHabit ? HABITS.get(token.text) : undefined)
  }
}
