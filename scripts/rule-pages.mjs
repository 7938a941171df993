// Writes docs/rules/ from standards/. A test fails while the two differ.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './shell.mjs'
import { rulePages } from './standards.mjs'

const folder = join(ROOT, 'docs/rules')
const pages = rulePages()
rmSync(folder, { recursive: true, force: true })
mkdirSync(folder)
for (const [name, text] of pages) writeFileSync(join(folder, name), text)
