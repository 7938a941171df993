// Operands that the file supplies, written in the place of a keyword's value.
import { expression, text } from '../language/forms.js'
import { isPlainObject } from '../source/values.js'
import type { Definition, Reading } from './definition.js'

/** The part of a compiled schema that holds the operands of each kind, by keyword. */
export const OPERANDS = { $expr: 'computed', $each: 'each', $run: 'run' } as const

export type Operand = keyof typeof OPERANDS | '$file'

/** `{"$expr": "…"}` and its like. */
export type WrittenOperand<Name extends Operand> = Name extends unknown ? { [Key in Name]: string } : never

/** Lets a keyword take these operands too. */
export function taking<Name extends Operand, Written, Stored>(
  operands: readonly Name[],
  definition: Definition<Written, Stored>,
): Definition<Written | WrittenOperand<Name>, Stored> {
  return { ...definition, operands }
}

/** Which operand a value is meant for, if any. */
export function operandIn(value: unknown): Operand | undefined {
  if (!isPlainObject(value)) return undefined
  return Object.keys(value).find((key): key is Operand => key === '$file' || Object.hasOwn(OPERANDS, key))
}

/** The expression, or the path of `$file`. */
export function readOperand(operand: Operand, { written, site }: Reading): string | undefined {
  const { [operand]: value, ...others } = written as Record<string, unknown>
  for (const key of Object.keys(others)) {
    site.at(key).remark({ message: `nothing can stand beside "${operand}"`, atKey: true })
  }
  return site.at(operand).parse(operand === '$file' ? text() : expression(), value)
}
