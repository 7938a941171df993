import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { CLI, writeFiles } from '../support/fixtures.mjs'

// No test may reach a real store, or send it the credentials of whoever runs the tests.
for (const name of Object.keys(process.env)) if (name.startsWith('AWS_')) delete process.env[name]

export const SCHEMA = { members: { data: { maximum: 200 } } }

/** `large` has 3 MB of compressed chunks, of which the last holds its only fault. */
export function sampleFiles(folder) {
  return writeFiles(
    {
      good: `f['data'] = [1, 2]`,
      bad: `f['data'] = [1, 201]`,
      large: `
        values = np.random.default_rng(0).integers(0, 200, 3_000_000, 'u1')
        values[-1] = 255
        f.create_dataset('data', data=values, chunks=(20_000,), compression=1)`,
    },
    folder,
  )
}

/** Does not block, since the server may run in this process. */
export async function cli(args, { input = '', ...options } = {}) {
  const child = spawn(process.execPath, [CLI, ...args.map(String)], options)
  child.stdin.on('error', () => {}).end(input)
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ])
  return { status, stdout, stderr }
}

export const unnamed = ({ file: _file, ...report }) => report

export const failure = (reason, message) => ({
  status: 'error',
  errors: [{ path: '/', keyword: 'unreadable', reason, message }],
})
