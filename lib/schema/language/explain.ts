import type * as z from 'zod/mini'
import { quote } from '../../text/printable.js'
import { pointerTo, stepsOf } from '../source/pointer.js'
import type { Remark } from '../source/remark.js'
import { showValue, valueAt } from '../source/values.js'
import { adviseOnKey, adviseOnValue, didYouMean } from './advice.js'

export type Issue = z.core.$ZodIssue

/** Whether a branch of a union is of another kind than the value altogether, and so explains nothing. */
function isOtherKind(branch: readonly Issue[], value: unknown): boolean {
  return branch.some((issue) => {
    if (issue.path.length > 0) return false
    if (issue.code === 'invalid_union') return issue.errors.every((inner) => isOtherKind(inner, value))
    return issue.code === 'invalid_type' || (issue.code === 'invalid_value' && typeof value !== 'string')
  })
}

function closestBranch(branches: readonly Issue[][], value: unknown): Issue[] | undefined {
  const distance = (branch: Issue[]): number =>
    branch.reduce((sum, issue) => sum + (issue.code === 'unrecognized_keys' ? issue.keys.length : 1), 0)
  const alike = branches.filter((branch) => !isOtherKind(branch, value))
  if (alike.length > 0) return alike.sort((one, other) => distance(one) - distance(other))[0]
  return branches.find(([issue]) => issue?.code === 'invalid_value')
}

function subjectOf(pointer: string): string {
  if (pointer === '') return 'the configuration'
  const steps = stepsOf(pointer)
  const name = quote(steps.findLast((step) => !/^\d+$/.test(step)) ?? '')
  return /\/\d+$/.test(pointer) ? `an entry of ${name}` : name
}

function explainIssue(issue: Issue, value: unknown, pointer: string): Remark[] {
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => ({
      message: `unknown key ${quote(key)} in ${subjectOf(pointer)}`,
      suggestion: adviseOnKey(key),
      pointer: pointerTo(pointer, key),
      atKey: true,
    }))
  }
  if (value === undefined) return [{ message: `${subjectOf(pointer)} is missing`, pointer }]
  const branch = issue.code === 'invalid_union' && closestBranch(issue.errors, value)
  if (branch) return explainIssues(branch, value, pointer)
  const choices = issue.code === 'invalid_value' ? issue.values.map(String) : []
  const expected = choices.length > 0 ? `one of ${choices.map(quote).join(', ')}` : issue.message
  const suggestion =
    (typeof value === 'string' ? didYouMean(value, choices) : undefined) ??
    adviseOnValue(stepsOf(pointer).at(-1) ?? '', value, expected)
  return [
    { message: `${subjectOf(pointer)} must be ${expected}, not ${showValue(value)}`, suggestion, pointer },
  ]
}

/** Puts what zod found wrong with the value at `pointer` into the author's terms. */
export function explainIssues(issues: readonly Issue[], value: unknown, pointer: string): Remark[] {
  return issues.flatMap((issue) =>
    explainIssue(issue, valueAt(value, issue.path), pointerTo(pointer, ...issue.path)),
  )
}
