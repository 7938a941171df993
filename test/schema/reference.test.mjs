// Runs the examples of the reference and the recipes: each is a schema, then a line of Python for each file.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { parse } from 'yaml'
import { checkSchema, compile } from '../../dist/index.js'
import { ROOT, writeFiles } from '../support/fixtures.mjs'
import { codeBlocks } from './documents.mjs'

const examples = []
for (const { heading, language, code } of ['docs/schema-reference.md', 'docs/recipes.md'].flatMap(
  codeBlocks,
)) {
  if (language !== 'python') examples.push({ heading, text: code, lines: [] })
  else examples.at(-1).lines.push(...code.trim().split('\n'))
}

const files = writeFiles(
  Object.fromEntries(
    examples.flatMap(({ lines }, example) => lines.map((line, at) => [`${example}-${at}`, line])),
  ),
)

function verdictOf({ status, errors, warnings }) {
  const keywords = (findings) => [...new Set(findings.map(({ keyword }) => keyword))].join(', ')
  if (status !== 'valid') return `${status}: ${keywords(errors)}`
  return warnings.length > 0 ? `warning: ${keywords(warnings)}` : 'valid'
}

for (const [example, { heading, text, lines }] of examples.entries()) {
  t.test(heading, async (t) => {
    const schema = parse(text)
    t.same(checkSchema(schema), [], 'the schema draws no warning')
    const verdicts = lines.map((line) => line.split('# ').at(-1))
    t.ok(
      verdicts.includes('valid') && verdicts.some((verdict) => verdict !== 'valid'),
      'it shows both verdicts',
    )
    const validator = compile(schema)
    for (const [at, line] of lines.entries()) {
      t.equal(verdictOf(validator.validateSync(files[`${example}-${at}`])), verdicts[at], line)
    }
  })
}

t.test('every keyword has an example', async (t) => {
  const { definitions } = JSON.parse(readFileSync(join(ROOT, 'dist/h5schema.schema.json'), 'utf8'))
  const keywords = Object.keys(definitions.attribute.properties)
  t.ok(keywords.length > 50)
  t.same(
    keywords.filter(
      (keyword) => !examples.some(({ text }) => text.replaceAll('"', '').includes(`${keyword}:`)),
    ),
    [],
  )
})
