/** Text that is markup, a terminal command, a line break, a reordering mark and half a surrogate pair. */
export const AWKWARD = `<img src=x onerror="document.title='ran'">]]></script>&amp;\x1b[2J\x9b\0\n\u202e\ud800`
export const AWKWARD_SHOWN = `<img src=x onerror="document.title='ran'">]]></script>&amp;\\u001b[2J\\u009b\\u0000\\n\\u202e\\ud800`

export function fault(path, keyword, message, rest = {}) {
  return { path, keyword, schemaPath: `#/${keyword}`, message, ...rest }
}

export function report(file, errors = [], rest = {}) {
  const isUnread = errors.some(({ keyword }) => keyword === 'unreadable')
  const status = isUnread ? 'error' : errors.length > 0 ? 'invalid' : 'valid'
  return { file, valid: status === 'valid', status, truncated: false, errors, warnings: [], ...rest }
}

export function unopened(file, message) {
  return report(file, [fault('/', 'unreadable', message, { schemaPath: '#', reason: 'not-hdf5' })])
}

export function tooHigh(sensor) {
  const actual = 400 + sensor
  return fault(`/sensor_${sensor}/readings`, 'maximum', `${actual} at [7] is above the maximum 350`, {
    expected: 350,
    actual,
  })
}

/** A report with `AWKWARD` in every place that a file or schema can fill. */
export function awkwardReport() {
  const texts = {
    attribute: AWKWARD,
    field: AWKWARD,
    schemaPath: AWKWARD,
    expected: [AWKWARD],
    actual: AWKWARD,
  }
  const cause = fault(`/${AWKWARD}/child`, 'const', AWKWARD, texts)
  const error = (n) => fault(`/${AWKWARD}${n}`, 'anyOf', AWKWARD, { ...texts, causes: [cause] })
  return report(AWKWARD, [1, 2, 3, 4].map(error), { warnings: [error(5)] })
}

/** Three files of a standard, with a profile. */
export function archive() {
  const units = (path) =>
    fault(path, 'required', 'It needs units (it has none). Add them.', {
      rule: 'lab/units',
      remedy: 'Add them.',
    })
  const rest = {
    warnings: [fault('/', 'required', 'It should have a title', { rule: 'lab/title' })],
    standard: { name: 'cf', version: '1.8', notChecked: ['the weather'] },
    profiles: ['lab.yaml'],
  }
  return [
    report('0.nc', [], { ...rest, waived: [{ rule: 'lab/old', count: 7 }] }),
    report('1.nc', [tooHigh(1), units('/t'), units('/u')], rest),
    report('2.nc', [units('/t')], rest),
  ]
}
