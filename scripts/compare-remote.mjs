// Checks each conformance case from disk and over HTTP, and requires the same report of both.
// Use: compare-remote.mjs FOLDER... [--package FOLDER]     The default package is this clone.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { availableParallelism, tmpdir } from 'node:os'
import { basename, join, resolve } from 'node:path'
import { text } from 'node:stream/consumers'
import { parseArgs } from 'node:util'
import { serveFolder } from '../test/remote/server.mjs'
import { ROOT } from './shell.mjs'

const { values, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: { package: { type: 'string', default: ROOT } },
})
const scratch = mkdtempSync(join(tmpdir(), 'h5schema-remote-'))
const totals = { same: 0, different: 0, 'folders, which HTTP lacks': 0 }

/** Keeps each number as it is written, which JSON.parse would round. */
function readCases(folder) {
  const cases = readFileSync(join(folder, 'cases.json'), 'utf8')
  const quoteNumber = (token) => (token.startsWith('"') ? token : `"\\u0000${token}"`)
  return JSON.parse(cases.replace(/"(?:[^"\\]|\\.)*"|-?(?:\d[\d.eE+-]*|Infinity)|NaN/g, quoteNumber))
}

async function outcome(file, rest) {
  const args = [join(values.package, 'dist/cli.js'), 'validate', file, ...rest, '--format', 'json']
  const child = spawn(process.execPath, [...args, '--max-errors', '0'], { stdio: ['ignore', 'pipe', 'pipe'] })
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ])
  // A missing file says how the server put it.
  return `${status} ${stderr}${stdout}`.replaceAll(file, 'FILE').replace(' (HTTP 404)', '')
}

async function compare(folder, server, each) {
  const name = each.file ?? `${each.name}.h5`
  const path = join(folder, name)
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return 'folders, which HTTP lacks'
  const rest = (each.args ?? []).map((word) => word.replaceAll('{}', folder))
  if ('schema' in each) {
    rest.unshift(join(mkdtempSync(join(scratch, 'case-')), 'schema.json'))
    writeFileSync(
      rest[0],
      JSON.stringify(each.schema).replace(/"\\u0000(-?(?:\d[\d.eE+-]*|Infinity)|NaN)"/g, '$1'),
    )
  }
  const local = await outcome(path, rest)
  const remote = await outcome(server.url(name.split('/').map(encodeURIComponent).join('/')).href, rest)
  if (local === remote) return 'same'
  console.log(
    `${basename(folder)}/${each.name}:\n  disk: ${local.slice(0, 600)}\n  HTTP: ${remote.slice(0, 600)}`,
  )
  return 'different'
}

for (const folder of folders.map((each) => resolve(each))) {
  const server = await serveFolder(folder)
  const cases = readCases(folder).values()
  const work = async () => {
    for (const each of cases) totals[await compare(folder, server, each)]++
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work))
  server.close()
}
rmSync(scratch, { recursive: true })
console.log(
  Object.entries(totals)
    .map(([what, count]) => `${count} ${what}`)
    .join(', '),
)
process.exitCode = totals.different > 0 || totals.same === 0 ? 1 : 0
