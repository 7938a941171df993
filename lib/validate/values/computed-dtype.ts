// The dtype that an expression gives: another's `.dtype`, or a name.
import { memoised } from '../../cached.js'
import type { Expression, Outcome } from '../../expression/index.js'
import { Recent } from '../../recent.js'
import type { DtypePattern } from '../../hdf5/checks.js'
import type { DataType } from '../../hdf5/model.js'
import { dtypeNamed } from '../../schema/language/dtype-names.js'
import type { DtypeRule } from '../../schema/language/dtype.js'
import { quote } from '../../text/printable.js'
import { evaluateFor, failing } from '../expressions.js'
import { showType } from '../findings/words.js'
import type { Rule } from '../rule.js'
import type { Subject } from '../subject.js'

const MOST_NAMES_KEPT = 256
const named = new Recent<string, DtypeRule>(MOST_NAMES_KEPT)

/** Matches the types that equal this one in an expression. */
function patternOf(type: DataType): DtypePattern {
  const { size } = type
  switch (type.kind) {
    case 'integer':
    case 'enum':
      return { kind: type.signed ? 'signed' : 'unsigned', size }
    case 'bitfield':
      return { kind: 'unsigned', size }
    case 'float':
      return { kind: type.layout ?? 'float', size }
    case 'compound':
      return {
        kind: 'compound',
        fields: type.fields.map(({ name, type }) => ({ name, dtype: patternOf(type) })),
      }
    case 'array':
      return { kind: 'array', dims: type.dims, base: patternOf(type.base) }
    case 'sequence':
      return { kind: 'sequence', base: patternOf(type.base) }
    case 'string':
    case 'bool':
      return { kind: type.kind }
    default:
      return { kind: type.kind, size }
  }
}

const ruleOfType = memoised((type: DataType): DtypeRule => ({
  pattern: patternOf(type),
  text: type.kind === 'string' ? 'string' : showType(type),
}))

export function computedDtype(
  expression: Expression,
  rule: Rule,
  subject: Subject,
): Outcome<DtypeRule | undefined> {
  const outcome = evaluateFor(expression, 'dtype', rule, subject)
  const { value } = outcome
  if (!value) return outcome.failure ? outcome : { value: undefined }
  if ('type' in value) return { value: ruleOfType(value.type) }

  const names = [value.written].flat()
  const key = JSON.stringify(names)
  const known = named.get(key)
  if (known) return { value: known }
  const of: DtypePattern[] = []
  for (const name of names) {
    const pattern = dtypeNamed(name)
    if (!pattern) return failing(`there is no dtype ${quote(name)}`, expression)
    of.push(pattern)
  }
  return { value: named.set(key, { pattern: { kind: 'any', of }, text: names.join(' or ') }, names.length) }
}
