// References lead to their targets, whichever libhdf5 wrote them, and however wide the file's addresses are.
import { join } from 'node:path'
import t from 'tap'
import { compile, generateSchema, libraryInfo } from '../../dist/index.js'
import { scratchFolder } from '../support/fixtures.mjs'
import { writeCases } from './support.mjs'

const folder = scratchFolder()
const { old, revised, odd } = writeCases(folder, 'references.py')
const readsRevised = !libraryInfo().hdf5.startsWith('1.10.')

function errorsOf(name, members, options) {
  const validator = compile({ members, additionalMembers: true }, { maxErrors: 0, allowAdditional: true })
  return validator.validateSync(join(folder, name), options).errors
}

// In every list, the first two lead to ones and the third to twos.
function everywhere(link) {
  const table = { fields: { before: { const: 5 }, link, after: { const: 7 } } }
  const group = {
    patternMembers: { '^links': link, '^table': table },
    attrs: [
      { name: 'links', ...link },
      { name: 'table', ...table },
    ],
  }
  return { objects: group, regions: group }
}

// libhdf5 2.2 does not open a chunked dataset whose references are wider than the file's addresses.
const refused = libraryInfo().hdf5.startsWith('1.')
  ? []
  : old.filter((name) => name.startsWith('wide in narrow'))
for (const name of refused) {
  t.test(name, async (t) => {
    const errors = errorsOf(name, everywhere({ target: { enum: [1, 2] } }))
    t.match(errors, Array(4).fill({ keyword: 'unreadable', path: /in chunks$/ }))
    t.equal(errors.length, 4)
  })
}

for (const name of [...old.filter((name) => !refused.includes(name)), ...(readsRevised ? revised : [])]) {
  t.test(name, async (t) => {
    t.same(errorsOf(name, everywhere({ dtype: 'reference', target: { enum: [1, 2] } })), [])

    const errors = errorsOf(name, everywhere({ target: { const: 1 } }))
    const count = old.includes(name) && name !== 'narrow.h5' ? 13 : 12
    t.same(
      errors.map(({ keyword, index }) => [keyword, index]),
      Array(count).fill(['target', [2]]),
    )

    const names =
      "[root[r].name for r in self['links']] + [root[r].name for r in self.attrs['table']['link']]"
    const assert = `${names} == ['one', 'one', 'two', 'one', 'one', 'two']`
    t.same(errorsOf(name, { objects: { assert }, regions: { assert } }), [])

    const schema = await generateSchema(join(folder, name), { onWarning: t.fail })
    t.match(JSON.stringify(schema), /"reference"/)
    t.same(compile(schema).validateSync(join(folder, name)).errors, [])
  })
}

if (readsRevised) {
  const about = (member, target, options) => errorsOf(odd, { [member]: { target } }, options)

  t.test('a reference into another file is outside data', async (t) => {
    t.match(about('outside', { const: 3 }), [{ keyword: 'unreadable', message: /--allow-external/ }])
    t.same(errorsOf(odd, { outside: { dtype: 'reference' } }), [])
    const options = { allowExternal: [folder] }
    t.same(about('outside', { const: 3 }, options), [])
    t.match(about('outside', { const: 4 }, options), [{ keyword: 'target', message: /\/far\/away/ }])
  })

  t.test('one that is null, unwritten or to an attribute does not pass', async (t) => {
    t.match(about('null', { const: 1 }), [{ keyword: 'target', index: [1], count: 1 }])
    t.match(about('unwritten', { const: 1 }), [{ keyword: 'target', index: [2], count: 7 }])
    t.match(about('attribute', { const: 1 }), [{ keyword: 'unreadable', message: /leads to an attribute/ }])
  })
} else {
  t.test('a revised reference names the libhdf5 that it needs', async (t) => {
    const [{ message }] = errorsOf(odd, { null: { dtype: 'reference' } })
    t.match(message, /needs a newer libhdf5 \(1\.12 or later/)
  })
}
