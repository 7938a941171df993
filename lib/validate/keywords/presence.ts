// A schema that only describes optional names would match any object that lacks them. Two rules prevent that.
import { memoised } from '../../cached.js'
import { quote } from '../../text/printable.js'
import { finding, type Findings, NONE } from '../findings/finding.js'
import { listOf } from '../findings/words.js'
import { conjuncts, type Rule } from '../rule.js'
import type { Subject } from '../subject.js'
import { MEMBERS } from './families.js'
import { has, missing, type NameKind } from './required.js'

interface Named {
  readonly kind: NameKind
  readonly name: string
  readonly mayBeAbsent: boolean
}

const namedBy = memoised((rule: Rule) =>
  conjuncts(rule).flatMap((part): Named[] => [
    ...Array.from(MEMBERS.literalNames(part), (name): Named => ({
      kind: 'member',
      name,
      mayBeAbsent: false,
    })),
    ...(part.attrs ?? []).flatMap(({ name, required }): Named[] =>
      name === undefined ? [] : [{ kind: 'attribute', name, mayBeAbsent: required === false }],
    ),
  ]),
)

/** For `if`, `contains` and `target`: all that the schema names must exist. */
export function lacksAny(rule: Rule, subject: Subject): Findings {
  const absent = namedBy(rule).find(
    ({ kind, name, mayBeAbsent }) => !mayBeAbsent && !has(subject, kind, name),
  )
  return absent ? [missing(rule, subject, { ...absent, schemaPath: rule.location })] : NONE
}

/** For `not` and `oneOf`: at least one thing that the schema names must exist. */
export function lacksAll(rule: Rule, subject: Subject): Findings {
  const named = namedBy(rule)
  if (named.length === 0 || named.some(({ kind, name }) => has(subject, kind, name))) return NONE
  return [
    finding(rule, 'required', subject, () => ({
      says: `has nothing that this branch names: ${listOf(named, ({ name }) => quote(name))}`,
      schemaPath: rule.location,
    })),
  ]
}
