// Objects that look alike share their checks. That must never hide what sets one of them apart.
import t from 'tap'
import { writeFiles } from '../support/fixtures.mjs'
import { reportOn } from './support.mjs'

const { file } = writeFiles({
  file: `
    for group, count in [('large', 60)] + [(f'small{n:02}', 2) for n in range(30)]:
        f.create_group(group).attrs['top'] = 1 if group == 'small27' else 9
        for n in range(count):
            d = f.create_dataset(f'{group}/v{n:02}', data=[1, 2, 3], chunks=(3,) if n != 47 else None)
            d.attrs.update(units='K' if n != 41 else 'm', label=f'v{n:02}' if n != 42 else '', low=1)
    f['large/v43'][1] = 50
    f['large/v44'].attrs['low'] = 2
    f['large/v45'].attrs['low'] = 1.0`,
})

const FILLER = ['self.ndim == 1', 'self.size == 3', "'units' in self.attrs"].map((source) => ({
  assert: source,
}))
const [named, fails] = ["self.name == 'v46'", { assert: 'False' }]

// prettier-ignore
const CASES = [
  [{ assert: "self.attrs['units'] == 'K'" }, '/large/v41'],
  [{ attrs: [{ name: 'label', minLength: 1 }] }, '/large/v42'],
  [{ if: { attrs: [{ name: 'label', const: '' }] }, then: fails }, '/large/v42'],
  [{ let: { label: "str(self.attrs['label'])" }, allOf: [{ assert: 'len(label) < 9' }, { assert: "label != ''" }] }, '/large/v42'],
  [{ maximum: 3 }, '/large/v43'],
  [{ assert: 'self[1] == 2' }, '/large/v43'],
  [{ if: { maximum: 3, shape: [3] }, else: fails }, '/large/v43'],
  [{ attrs: [{ name: 'low', assert: 'max(parent) < 9' }] }, '/large/v43'],
  [{ minimum: { $expr: "self.attrs['low']" } }, '/large/v44'],
  [{ attrs: [{ name: 'low', dtype: 'integer' }] }, '/large/v45'],
  [{ when: named, ...fails }, '/large/v46'],
  [{ when: named, allOf: [fails] }, '/large/v46'],
  [{ select: 'self.name', selectCases: { v46: fails } }, '/large/v46'],
  [{ assert: "not same(self, root['large/v46'])" }, '/large/v46'],
  [{ storage: { layout: 'chunked' } }, '/large/v47'],
  [{ assert: "parent.attrs['top'] > 1" }, '/small27/v00', '/small27/v01'],
  [{ assert: 'top > 1' }, '/small27/v00', '/small27/v01'],
]

for (const [rule, ...paths] of CASES) {
  const group = { let: { top: "self.attrs['top']" }, additionalMembers: { allOf: [...FILLER, rule] } }
  const { errors } = reportOn(file, { additionalMembers: group })
  t.same(
    errors.map(({ path }) => path),
    paths,
    JSON.stringify(rule),
  )
}

const { warnings } = reportOn(file, {
  additionalMembers: { additionalMembers: { allOf: [...FILLER, { ...fails, severity: 'warning' }] } },
})
t.equal(warnings.length, 120, 'what is found on one is found on each')

const plainly = (rule) => ({ rule: 'lab/rule', errorMessage: 'It must hold', ...rule })
const wordsOf = (rule) =>
  reportOn(file, {
    members: { large: { additionalMembers: { allOf: [...FILLER, plainly(rule)] } } },
    additionalMembers: true,
  }).errors.map(({ path, message }) => `${path} ${message}`)
const numbers = Array.from({ length: 60 }, (_, n) => String(n).padStart(2, '0'))
t.same(
  wordsOf({ attrs: [{ name: 'units', const: 'x', found: 'in {self}' }] }),
  numbers.map((n) => `/large/v${n} It must hold (in "${n === '41' ? 'm' : 'K'}")`),
  'a finding is said again at each path',
)
t.same(
  wordsOf({ ...fails, found: '{self.name}' }),
  numbers.map((n) => `/large/v${n} It must hold ("v${n}")`),
  'unless its words tell the objects apart',
)
