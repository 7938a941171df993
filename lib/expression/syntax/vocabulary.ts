// Every name that an expression may use. The interpreter's tables are typed by these, so none can be left out.

/** The fewest and the most arguments. */
export type Arity = readonly [number, number]

export const NAMES = ['self', 'parent', 'root'] as const

// prettier-ignore
export const PROPERTIES = [
  'attrs', 'name', 'parent', 'kind', 'shape', 'stored_shape', 'ndim', 'size', 'dtype', 'axes', 'itemsize',
  'filename', 'flat', 'flat_rows', 'stored_size', 'enum', 'encoding', 'axis_ids',
] as const

export const FUNCTIONS = {
  len: [1, 1],
  all: [1, 1],
  any: [1, 1],
  min: [1, Infinity],
  max: [1, Infinity],
  sum: [1, 2],
  abs: [1, 1],
  int: [1, 1],
  float: [1, 1],
  str: [1, 1],
  range: [1, 3],
  zip: [1, Infinity],
  enumerate: [1, 2],
  sorted: [1, 2],
  round: [1, 2],
  set: [0, 1],
  dict: [0, 1],
  list: [1, 1],
  id: [1, 1],
  bisect: [2, 2],
  version: [1, 1],
  pairs: [1, 1],
  same: [2, 2],
  matches: [2, 2],
  nearest: [2, 2],
  timestamp: [1, 1],
  now: [0, 0],
  accumulate: [1, 1],
  prod: [1, 1],
  normalized: [1, 1],
  convertible: [2, 2],
  unit_factor: [2, 2],
  is_a: [2, 2],
  objects: [1, 1],
  table: [1, 1],
  outside_file: [1, 1],
} as const satisfies Record<string, Arity>

export const METHODS = {
  get: [1, 2],
  find: [1, 1],
  walk: [0, 0],
  dimension: [1, 1],
  count: [1, 1],
  split: [0, 2],
  strip: [0, 1],
  lower: [0, 0],
  upper: [0, 0],
  join: [1, 1],
  keys: [0, 0],
  values: [0, 0],
  items: [0, 0],
  replace: [2, 2],
  startswith: [1, 1],
  endswith: [1, 1],
  removeprefix: [1, 1],
  removesuffix: [1, 1],
} as const satisfies Record<string, Arity>

/** The second argument of these may be given by its name. */
export const ARGUMENT_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({ enumerate: 'start', sorted: 'reverse', round: 'ndigits' }),
)

export type PropertyName = (typeof PROPERTIES)[number]
export type FunctionName = keyof typeof FUNCTIONS
export type MethodName = keyof typeof METHODS

export const isProperty = (name: string): name is PropertyName => PROPERTIES.some((known) => known === name)
export const isFunction = (name: string): name is FunctionName => Object.hasOwn(FUNCTIONS, name)
export const isMethod = (name: string): name is MethodName => Object.hasOwn(METHODS, name)
