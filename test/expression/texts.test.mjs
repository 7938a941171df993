import t from 'tap'
import { outcome } from './support.mjs'

t.test('versions compare part by part', async (t) => {
  for (const source of [
    "version('1.10') > version('1.9')",
    "version('CF-1.11 ACDD-1.3') == [1, 11]",
    "version('2.0.0') == version(2) == version(2.0)",
    "version('2.0.1') > version('v2')",
  ])
    t.same(outcome(source), { value: true }, source)
  t.match(outcome("version('none')").failure, /"none" holds no version/)
})

t.test('pairs reads a list of names and values', async (t) => {
  t.same(outcome("pairs(' lat: lon: mean time:  max over days (interval: 1 hr) ')").value, [
    ['lat', ''],
    ['lon', 'mean'],
    ['time', 'max over days (interval: 1 hr)'],
  ])
  t.same(outcome("pairs('')").value, [])
  t.match(outcome("pairs('mean time:')").failure, /does not begin with a name/)
})

t.test('dictionaries and sets', async (t) => {
  for (const [source, value] of [
    [
      "{'a': 1, 'b': 2, 'a': 3}.items()",
      [
        ['a', 3],
        ['b', 2],
      ],
    ],
    ["{k: len(k) for k in ['x', 'yy']}['yy']", 2],
    ['[k for k in {2: 0, 1: 0}]', [2, 1]],
    ["{1: 'a'} == {1.0: 'a'} and {} != {0: 0} and not {}", true],
    ['len({1, 1.0, True, [1], [1.0], "1"})', 3],
    ['sorted({x % 3 for x in range(9)})', [0, 1, 2]],
    ['[bisect([1, 3, 3, 7], x) for x in [0, 3, 9]]', [0, 3, 4]],
    ['[6 & 3, 6 | 1, -1 & 255]', [2, 7, 255]],
    ['[accumulate([1, 2, 3]), prod([2, 3, 4]), prod([])]', [[1, 3, 6], 24, 1]],
    ["[nearest('kelvn', ['metre', 'kelvin']), nearest('x', ['metre'])]", ['kelvin', null]],
    ["len(normalized('e\u0301'))", 1],
    [
      "[timestamp(t) for t in ['1970-01-02', '1970-01-01T01:00:01.5+01:00', '19700101T24']]",
      [86_400, 1.5, 86_400],
    ],
    ["[timestamp(t) for t in ['2023-02-29', '2024-01-01T25:00', 'soon']]", [null, null, null]],
    ["timestamp('2020') < now() < timestamp('3000')", true],
    [
      "[convertible('km', 'm'), convertible('km', 's'), unit_factor('km', 'm'), unit_factor('x!', 'm')]",
      [true, false, 1000, null],
    ],
    ['[round(2.675, 2), round(2.5), round(-0.5), round(1250, -2)]', [2.67, 2, 0, 1200]],
  ])
    t.same(outcome(source), { value }, source)
  t.match(outcome("{'a': 1}['b']").failure, /no entry for "b"/)
  t.match(outcome('True | False').failure, /write "or"/)
})
