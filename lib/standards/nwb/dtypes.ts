// The basic dtypes of the specification language. Each stands for its precision or a higher one.
import type { ValueKeywords } from '../defs.js'

interface BasicDtype {
  readonly words: string
  readonly isNumeric?: true
  readonly isText?: true
  schema(): ValueKeywords
}

function atLeast(family: 'int' | 'uint' | 'float', bits: number): BasicDtype {
  const widths = [8, 16, 32, 64, ...(family === 'float' ? [128] : [])].filter((width) => width >= bits)
  const words = bits === 64 ? `${family}64` : `${family}${bits} or wider`
  return { words, isNumeric: true, schema: () => ({ dtype: widths.map((width) => `${family}${width}`) }) }
}

function other(words: string, schema: () => ValueKeywords): BasicDtype {
  return { words, schema }
}

function text(words: string, encoding: 'ascii' | 'utf-8'): BasicDtype {
  return { words, isText: true, schema: () => ({ dtype: 'string', encoding }) }
}

const SPELLINGS: readonly (readonly [string, BasicDtype])[] = [
  ['float float32', atLeast('float', 32)],
  ['double float64', atLeast('float', 64)],
  ['int8', atLeast('int', 8)],
  ['short int16', atLeast('int', 16)],
  ['int int32', atLeast('int', 32)],
  ['long int64', atLeast('int', 64)],
  ['uint uint8', atLeast('uint', 8)],
  ['uint16', atLeast('uint', 16)],
  ['uint32', atLeast('uint', 32)],
  ['uint64', atLeast('uint', 64)],
  ['numeric', { words: 'numbers', isNumeric: true, schema: () => ({ dtype: 'number' }) }],
  ['bool', other('true or false', () => ({ dtype: ['bool', 'int8', 'uint8'], enum: [0, 1] }))],
  ['text utf utf8 utf-8', text('UTF-8 text', 'utf-8')],
  ['ascii bytes str', text('ASCII text', 'ascii')],
  ['isodatetime datetime', other('ISO 8601 dates', () => ({ $ref: '#/$defs/isodatetime' }))],
  ['ref reference object region', other('references', () => ({ dtype: 'reference' }))],
]

const DTYPES = new Map(SPELLINGS.flatMap(([names, dtype]) => names.split(' ').map((name) => [name, dtype])))

export function isBasicDtype(name: string): boolean {
  return DTYPES.has(name)
}

/** For a name that `isBasicDtype` has accepted. */
export function basicDtype(name: string): BasicDtype {
  return DTYPES.get(name) as BasicDtype
}
