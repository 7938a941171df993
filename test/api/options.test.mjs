import t from 'tap'
import { compile, generateSchema } from '../../dist/index.js'

const validator = compile(true)

t.test('a bad option is refused by name, wherever it is given', async (t) => {
  const cases = [
    [{ timeout: 5 }, 'TypeError', 'unknown option "timeout"; did you mean "timeoutMs"?'],
    [{ maxMemory: 5 }, 'TypeError', 'unknown option "maxMemory"; did you mean "maxMemoryMiB"?'],
    [{ limits: { maxDeph: 5 } }, 'TypeError', 'unknown option "limits.maxDeph"; did you mean "maxDepth"?'],
    [{ limits: { maxDepth: 0 } }, 'RangeError', 'limits.maxDepth must be a whole number of 1 or more, not 0'],
    [{ limits: 5 }, 'TypeError', 'the option limits must be an object, not 5'],
    [{ timeoutMs: '5' }, 'TypeError', 'timeoutMs must be a number from 0 to 2147483647, not "5"'],
    [{ timeoutMs: 2 ** 31 }, 'RangeError', 'timeoutMs must be a number from 0'],
    [{ maxMemoryMiB: NaN }, 'RangeError', 'not NaN'],
    [{ jobs: 1.5 }, 'RangeError', 'jobs must be a whole number from 1 to 1024, not 1.5'],
    [{ allowExternal: true }, 'TypeError', 'allowExternal must be a folder or an array of folders, not true'],
    [{ allowExternal: [''] }, 'TypeError', 'allowExternal must be a folder'],
    [{ isolation: 'none' }, 'TypeError', 'isolation must be "process" or "thread", not "none"'],
    [{ signal: new AbortController() }, 'TypeError', 'signal must be an AbortSignal'],
    [null, 'TypeError', 'the options must be an object, not null'],
  ]
  for (const [options, name, message] of cases) {
    t.throws(() => compile(true, options), { name, message })
    t.throws(() => validator.validateSync('a.h5', options), { name, message })
    await t.rejects(validator.validate('a.h5', options), { name, message })
    await t.rejects(validator.validateMany([], options).next(), { name, message })
    await t.rejects(generateSchema('a.h5', options), { name, message })
  }
})

t.test('what is not a file is refused', async (t) => {
  await t.rejects(validator.validate(5), /must be a path, a URL, .* or \{ name, source \}, not 5/)
  await t.rejects(validator.validate(['a.h5']), /not an array/)
  await t.rejects(validator.validate(new URL('data:,a')), /a data: URL cannot be read/)
  await t.rejects(validator.validateMany('a.h5').next(), /takes an array or other iterable/)
  await t.rejects(validator.validateMany([null]).next(), /not null/)
  await t.rejects(generateSchema([]), /at least one file/)
})
