import { memoised } from '../../cached.js'
import type { FunctionName, MethodName, PropertyName } from './vocabulary.js'

/** Offsets in an expression's text. */
export interface Span {
  readonly start: number
  readonly end: number
}

export type Arithmetic = '+' | '-' | '*' | '/' | '//' | '%'
export type SetOperator = '|' | '&'
export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=' | 'in' | 'not in' | 'is' | 'is not'

export interface Variable {
  readonly name: string
  readonly slot: number
}

export interface Loop {
  readonly kind: 'loop'
  /** Without brackets, `all` and `any` may stop it early. */
  readonly isLazy: boolean
  readonly element: Node
  /** Its element is the loop of a further `for`, whose items count as its own. */
  readonly isOuter?: true
  /** Several unpack each item. */
  readonly variables: readonly Variable[]
  readonly over: Node
  readonly filters: readonly Node[]
}

export type Form =
  /** Numbers are kept as text, since JSON has neither large integers nor infinity. */
  | { readonly kind: 'integer' | 'float' | 'string'; readonly text: string }
  | { readonly kind: 'constant'; readonly value: boolean | null }
  /** A loop variable or parameter has a slot, and a name from `let` a definition. `self` and its like have neither. */
  | { readonly kind: 'name'; readonly name: string; slot?: number; definition?: number }
  /** A call of one of the schema's own functions. */
  | { readonly kind: 'apply'; readonly definition: number; readonly args: readonly Node[] }
  | { readonly kind: 'list'; readonly items: readonly Node[] }
  | { readonly kind: 'property'; readonly of: Node; readonly name: PropertyName }
  | { readonly kind: 'method'; readonly of: Node; readonly name: MethodName; readonly args: readonly Node[] }
  | { readonly kind: 'call'; readonly name: FunctionName; readonly args: readonly Node[] }
  | { readonly kind: 'index'; readonly of: Node; readonly indexes: readonly Node[] }
  | { readonly kind: 'slice'; readonly of: Node; readonly from?: Node; readonly to?: Node }
  | { readonly kind: 'unary'; readonly operator: '+' | '-' | 'not'; readonly of: Node }
  | {
      readonly kind: 'arithmetic'
      readonly operator: Arithmetic | SetOperator
      readonly left: Node
      readonly right: Node
    }
  /** There is one operand more than operators. */
  | {
      readonly kind: 'compare'
      readonly operators: readonly Comparison[]
      readonly operands: readonly Node[]
    }
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Node[] }
  | { readonly kind: 'choice'; readonly test: Node; readonly yes: Node; readonly no: Node }
  | Loop

export type Node = Span & Form

export function childrenOf(node: Form): readonly Node[] {
  switch (node.kind) {
    case 'list':
      return node.items
    case 'property':
    case 'unary':
      return [node.of]
    case 'method':
      return [node.of, ...node.args]
    case 'call':
    case 'apply':
      return node.args
    case 'index':
      return [node.of, ...node.indexes]
    case 'slice':
      return [node.of, node.from, node.to].filter((child) => child !== undefined)
    case 'arithmetic':
      return [node.left, node.right]
    case 'compare':
    case 'and':
    case 'or':
      return node.operands
    case 'choice':
      return [node.yes, node.test, node.no]
    case 'loop':
      return [node.element, node.over, ...node.filters]
    default:
      return []
  }
}

export const treeOf = memoised(({ tree }: { readonly tree: Node | string }) =>
  typeof tree === 'string' ? (JSON.parse(tree) as Node) : tree,
)
