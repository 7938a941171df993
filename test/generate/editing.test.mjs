// `--extend` changes a schema's text no more than it must.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { runCli, scratchFolder, writeFiles } from '../support/fixtures.mjs'

const folder = scratchFolder()
const files = writeFiles({
  old: `f['x'] = [1.0, 2.0]; f['y'] = [1.0, 2.0]; f['when'] = '2024-01-02'; f['gone'] = 1`,
  new: `f['x'] = [1.0, 2.0, 3.0]; f['y'] = [1.0, 2.0]; f['when'] = 'soon'; f['added'] = 1`,
})

const YAML = `# Runs of the lab
type: group # the root
required:
  - x # always
  # since 2019
  - gone
members:
  # Position
  x: &pair {type: dataset, dtype: '<f8', shape: [2]} # metres
  y: *pair
  when:
    type: dataset
    # as the clock says
    format: date # ISO
  gone: {}

# The end
`
const JSONC = `// Runs of the lab
{
    "type": "group", // the root
    "required": ["x" /* always */, /* since 2019 */ "gone"],
    "members": {
        // Position
        "x": { "type": "dataset", "dtype": "<f8", "shape": [2] }, // metres
        "y": { "shape": [2] },
        "when": {
            "type": "dataset",
            // as the clock says
            "format": "date", // ISO
        },
        "gone": {} // legacy
    }
}
// The end
`
const COMMENTS = ['Runs of the lab', 'the root', 'always', 'since 2019', 'Position', 'metres'].concat(
  'as the clock says',
  'ISO',
  'The end',
)

/** Extends a schema in place, and gives its text. */
function extended(t, name, text, file) {
  const path = join(folder, name)
  writeFileSync(path, text)
  const { status, stderr } = runCli(['generate', file, '--extend', path, '-o', path])
  t.equal(status, 0, stderr)
  t.equal(runCli(['validate', '-s', path, files.old, file]).status, 0)
  return readFileSync(path, 'utf8')
}

for (const [name, text] of Object.entries({ 'a.yaml': YAML, 'a.json': JSONC, 'no-ending': YAML })) {
  t.test(`${name} keeps every comment`, async (t) => {
    const after = extended(t, name, text, files.new)
    t.strictSame(
      COMMENTS.filter((comment) => after.split(comment).length !== 2),
      [],
    )
    t.match(after, /added/)
    t.notMatch(after, /format/)
  })

  t.test(`${name} stays as it is if nothing needs widening`, async (t) => {
    t.equal(extended(t, name, text, files.old), text)
    t.equal(runCli(['generate', files.old, '--extend', join(folder, name)]).stdout, text)
  })

  t.test(`${name} keeps the line ends and the mark that Windows gave it`, async (t) => {
    const saved = (it) => `\ufeff${it.replaceAll('\n', '\r\n')}`
    t.equal(extended(t, name, saved(text), files.old), saved(text))
    t.equal(extended(t, name, saved(text), files.new), saved(extended(t, name, text, files.new)))
  })
}

t.test('JSON keeps its layout', async (t) => {
  const after = extended(t, 'b.json', JSONC, files.new)
  t.match(after, '\n        "x": { "type": "dataset", "dtype": "<f8", "shape": [-1] }, // metres\n')
  t.match(after, '\n        "gone": {}, // legacy\n        "added": ')
})

t.test('comments that another format leaves behind are warned of', async (t) => {
  const [from, to] = [join(folder, 'c.yaml'), join(folder, 'c.json')]
  writeFileSync(from, YAML)
  t.match(runCli(['generate', files.old, '--extend', from, '-o', to]).stderr, /comments .* left behind/)
  t.equal(JSON.parse(readFileSync(to, 'utf8')).type, 'group')
})
