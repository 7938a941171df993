// Checks the file of each conformance case over HTTP and from disk, and requires the same report of both.
// Use: compare-remote.mjs FOLDER... [--package FOLDER]     The default package is this clone.
import { mkdtempSync, rmSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { basename, join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { serveFolder } from '../test/remote/server.mjs'
import { fileOf, readCases, validatorFor } from './cases.mjs'
import { ROOT } from './shell.mjs'

const { values, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: { package: { type: 'string', default: ROOT } },
})
const library = createRequire(import.meta.url)(resolve(values.package))
const scratch = mkdtempSync(join(tmpdir(), 'h5schema-remote-'))
const totals = { same: 0, different: 0, 'of a folder': 0, 'with a faulty schema': 0 }

async function outcome(validator, source, name) {
  // A missing file also says how the server put it.
  return JSON.stringify(await validator.validate({ name, source }, { maxErrors: 0 })).replace(
    ' (HTTP 404)',
    '',
  )
}

async function compare(folder, server, each) {
  const name = fileOf(each)
  if (statSync(join(folder, name), { throwIfNoEntry: false })?.isDirectory()) return 'of a folder'
  let validator
  try {
    validator = validatorFor(library, folder, each, scratch)
  } catch (error) {
    if (error instanceof library.SchemaError && each.valid === null) return 'with a faulty schema'
    throw error
  }
  // First, since a worker that has seen the file would ask libhdf5 for less of it.
  const remote = await outcome(validator, server.url(name.split('/').map(encodeURIComponent).join('/')), name)
  const local = await outcome(validator, join(folder, name), name)
  if (local === remote) return 'same'
  console.log(
    `${basename(folder)}/${each.name}:\n  disk: ${local.slice(0, 600)}\n  HTTP: ${remote.slice(0, 600)}`,
  )
  return 'different'
}

for (const folder of folders.map((each) => resolve(each))) {
  const server = await serveFolder(folder)
  for (const each of readCases(folder)) totals[await compare(folder, server, each)]++
  server.close()
}
rmSync(scratch, { recursive: true })
console.log(
  Object.entries(totals)
    .map(([what, count]) => `${count} ${what}`)
    .join(', '),
)
process.exitCode = totals.different > 0 || totals.same === 0 ? 1 : 0
