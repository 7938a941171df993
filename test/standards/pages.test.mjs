import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { rulePages } from '../../scripts/standards.mjs'
import { ROOT } from '../support/fixtures.mjs'

const folder = join(ROOT, 'docs/rules')
const names = existsSync(folder) ? readdirSync(folder) : []
const written = new Map(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]))

t.same(written, rulePages(), 'docs/rules is as `npm run build:rules` writes it')
