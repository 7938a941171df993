import { constants } from 'node:os'
import { formatProblem, SchemaError, type Spawner, type Status } from '../index.js'
import { withoutSecrets } from '../remote/address.js'
import { nearest } from '../text/nearest.js'
import { printable, quote } from '../text/printable.js'
import { type Command, PROGRAM } from './command.js'
import { causeOf, ClosedPipeError, EXIT_CODES, UsageError } from './exit.js'
import { commandHelp, programHelp, versionLines } from './help.js'
import { print } from './output.js'
import { parseArguments } from './parse.js'

const COMMANDS: Record<string, () => Command> = {
  validate: () => (require('./commands/validate.js') as typeof import('./commands/validate.js')).validate,
  generate: () => (require('./commands/generate.js') as typeof import('./commands/generate.js')).generate,
  import: () => (require('./commands/import.js') as typeof import('./commands/import.js')).importCommand,
  rules: () => (require('./commands/rules.js') as typeof import('./commands/rules.js')).rules,
  'check-schema': () =>
    (require('./commands/check-schema.js') as typeof import('./commands/check-schema.js')).checkSchemas,
}

function commandNamed(name: string): Command {
  const load = Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined
  if (load) return load()
  const names = Object.keys(COMMANDS)
  const guess =
    nearest(name, [...names, '--help', '--version']) ?? names.find((known) => known.startsWith(name))
  const advice = guess ? `did you mean ${guess}?` : `begin with one of ${names.join(', ')}`
  throw new UsageError(`${quote(name)} is not a command; ${advice}`)
}

async function show(lines: Iterable<string>): Promise<Status> {
  for (const line of lines) await print(`${line}\n`)
  return 'valid'
}

async function dispatch([name, ...args]: string[], spawner: Spawner | undefined): Promise<Status> {
  const overview = (): string => programHelp(Object.keys(COMMANDS).map((each) => [each, commandNamed(each)]))
  if (name === undefined) {
    process.stderr.write(`${overview()}\n`)
    return 'error'
  }
  if (['--version', '-V'].includes(name)) return show(versionLines())
  if (['--help', '-h', 'help'].includes(name)) {
    return show([args[0] === undefined ? overview() : commandHelp(commandNamed(args[0]))])
  }
  const command = commandNamed(name)
  const { values, operands } = parseArguments(args, command.flags)
  if (values.help) return show([commandHelp(command)])
  if (values.version) return show(versionLines())
  return command.run(operands, values, spawner)
}

function complaint(error: unknown): string {
  if (error instanceof ClosedPipeError) return ''
  if (error instanceof SchemaError)
    return error.problems.map((problem) => `${formatProblem(problem)}\n`).join('')
  if (error instanceof UsageError) return `${PROGRAM}: ${printable(withoutSecrets(error.message))}\n`
  return `${PROGRAM}: ${causeOf(error).split('\n').map(printable).join('\n')}\n`
}

/** Quicker than to let Node wind down. Standard output has been waited for, and this waits for standard error. */
function leave(status: Status, lastWords = ''): void {
  process.stderr.write(lastWords, () => process.exit(EXIT_CODES[status]))
}

const fail = (error: unknown): void => leave('error', complaint(error))

/** Runs one command line, and ends the process. */
export function run(args: string[], spawner: Spawner | undefined): void {
  // Should the process end before there is a verdict, that must not look like success.
  process.exitCode = EXIT_CODES.error
  process.on('uncaughtException', fail)
  // A failed write is seen by its callback.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})
  // Leaving through `exit` lets unfinished output be removed.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]))
  }
  dispatch(args, spawner).then(leave, fail)
}
