import { finding } from '../findings/finding.js'
import { showShape } from '../findings/words.js'
import type { KeywordModule } from '../keyword.js'
import type { Subject } from '../subject.js'
import { shapeOf } from '../values/form.js'

/** No scale can be attached to an attribute. */
function scalesOf(subject: Subject): readonly (string | null)[] {
  const shape = shapeOf(subject) ?? []
  subject.place.notice('axes')
  return subject.isObject ? subject.file.axes(subject.place.open().id) : shape.map(() => null)
}

export const axes: KeywordModule = {
  check: (rule) => (subject) => {
    const expected = rule.axes
    if (!expected || !subject.hasValues) return undefined
    const actual = scalesOf(subject)
    const fits = (name: string | null, axis: number): boolean => name === null || name === actual[axis]
    if (actual.length === expected.length && expected.every(fits)) return undefined
    return finding(rule, 'axes', subject, ({ isPlain }) => {
      const hint = actual.includes(null) ? ' (null: no dimension scale is attached)' : ''
      return {
        says: `has the axes ${showShape(actual)}${hint}, expected ${showShape(expected, isPlain)}`,
        expected: [...expected],
        actual: [...actual],
      }
    })
  },
}
