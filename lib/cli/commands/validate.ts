import { extname } from 'node:path'
import {
  compile,
  compileStandard,
  formatProblem,
  type Report,
  type ReportFormat,
  type Status,
} from '../../index.js'
import { REPORT_FORMATS } from '../../report/formatter.js'
import { ReportWriter } from '../../report/index.js'
import type { Summary } from '../../report/summary.js'
import { STANDARD_NAMES } from '../../standards/names.js'
import { printable } from '../../text/printable.js'
import type { Command } from '../command.js'
import { UsageError } from '../exit.js'
import { choice, count, list, section, text, toggle } from '../flag.js'
import { gatherWrites } from '../gather.js'
import { isStandardOutput, openOutput, type Output } from '../output.js'
import { type ProgressBar, progressBar } from '../progress.js'
import { ABOUT_FLAGS, ALLOW_UNKNOWN_KEYWORDS, libraryOptions, READING_FLAGS } from '../shared-flags.js'
import { statsOf } from '../sniff.js'
import { reportsOf, splitOperands } from './validate-inputs.js'

const FORMAT_BY_EXTENSION: Record<string, ReportFormat> = {
  '.json': 'json',
  '.ndjson': 'ndjson',
  '.jsonl': 'ndjson',
  '.xml': 'junit',
  '.html': 'html',
  '.htm': 'html',
  '.csv': 'csv',
}

const flags = {
  ...section('Checking', {
    schema: text({
      short: 's',
      placeholder: 'SCHEMA',
      help: 'The schema; every argument is then a file, or a folder to search',
    }),
    standard: text({
      placeholder: 'NAME',
      help: `With no schema: ${STANDARD_NAMES.join(', ')} (default: by each file's content)`,
    }),
    definitions: list({
      placeholder: 'DIR',
      help: "A folder with NWB's or NeXus's own definitions, or CF's tables; may repeat",
    }),
    maxErrors: count(0, { help: 'Stop after N errors in a file; 0 for all (default 100)' }),
    allowAdditional: toggle({ help: 'Accept members and attributes that the schema does not list' }),
    integrity: toggle(
      { name: 'no-integrity', help: 'Read only what the rules need, and not the whole file' },
      false,
    ),
    allowUnknownKeywords: ALLOW_UNKNOWN_KEYWORDS,
    jobs: count(1, { short: 'j', help: 'Files at once (default: the number of cores)' }),
  }),
  ...section('Policy', {
    profiles: list({
      name: 'profile',
      placeholder: 'NAME|FILE',
      help: 'A further schema, applied beside the standard or schema; may repeat',
    }),
    ignore: list({ placeholder: 'GLOB', help: 'Waive the rules that match; may repeat' }),
    strict: toggle({ help: 'Make every warning an error' }),
    exclude: list({ placeholder: 'GLOB', help: "Leave files out of a folder's search; may repeat" }),
    config: text({ placeholder: 'FILE', help: 'All of these and more, in JSON or YAML' }),
  }),
  ...section('Report', {
    format: choice(REPORT_FORMATS, {
      placeholder: 'FORMAT',
      help: `${REPORT_FORMATS.join(', ')} (default: by the extension of --output, or text)`,
    }),
    output: text({ short: 'o', placeholder: 'FILE', help: 'Write the report to FILE' }),
    verbose: toggle({ short: 'v', help: 'Fold nothing, and show every cause and schema location' }),
    quiet: toggle({ short: 'q', help: 'Show nothing but errors' }),
  }),
  ...READING_FLAGS,
  ...ABOUT_FLAGS,
}

async function writeReports(
  reports: AsyncIterable<Report>,
  writer: ReportWriter,
  output: Output,
  bar: ProgressBar | undefined,
): Promise<void> {
  const send: Output['write'] = (lines) => {
    if (output.isTerminal) bar?.erase()
    return output.write(lines)
  }
  await gatherWrites(send, async (write) => {
    for await (const report of reports) {
      bar?.finish(report.file)
      const piece = writer.add(report)
      if (piece !== '') await write(piece)
    }
  }).finally(() => bar?.stop())
  if (writer.summary.files === 0)
    throw new UsageError('there is nothing to validate: the list of files is empty')
  for (const piece of writer.end()) await output.write(piece)
  output.commit()
}

/** A text report closes with its own summary. Any other gets it on standard error, out of a parser's way. */
function summarise(summary: Summary, format: ReportFormat, path: string | undefined): void {
  if (!isStandardOutput(path))
    process.stderr.write(`${summary.toString()}; the report is in ${printable(path)}\n`)
  else if (format !== 'text' && summary.files > 1) process.stderr.write(`${summary.toString()}\n`)
}

export const validate: Command<typeof flags> = {
  summary: 'Check HDF5 files against their standard, or a schema',
  usage: [
    'validate [options] [FILE, FOLDER or URL]...',
    'validate [options] FILE... SCHEMA',
    'validate [options] -s SCHEMA [FILE, FOLDER or URL]...',
  ],
  flags,
  epilogue:
    'Exit status: 0 if every file is valid, 1 if one is invalid, 2 if something could not be checked.',

  async run(operands, values, spawner): Promise<Status> {
    const { schema, filesFrom, output: path, format: chosen, verbose, quiet, ...forLibrary } = values
    const { standard, allowUnknownKeywords, ...rest } = forLibrary
    if (verbose && quiet) throw new UsageError('--verbose and --quiet cannot be used together')
    const inputs = splitOperands(operands, {
      schema,
      filesFrom,
      wantsStandard: standard !== undefined,
    })
    const odd = rest.definitions?.find((folder) => !statsOf(folder)?.isDirectory())
    if (odd !== undefined) throw new UsageError(`--definitions takes a folder, and ${odd} is not one`)
    // A configuration may add standards, which only the library can tell.
    if (standard !== undefined && rest.config === undefined)
      choice(STANDARD_NAMES, flags.standard).read(standard, '--standard', undefined)
    const format = chosen ?? FORMAT_BY_EXTENSION[extname(path ?? '').toLowerCase()] ?? 'text'
    const options = { ...libraryOptions(rest), spawner }
    const validator =
      inputs.schema === undefined
        ? compileStandard(standard, options)
        : compile(inputs.schema, { ...options, allowUnknownKeywords })
    if (!quiet) validator.warnings.forEach((problem) => process.stderr.write(`${formatProblem(problem)}\n`))

    const output = openOutput(path, [
      inputs.schema ?? '',
      ...inputs.paths,
      filesFrom ?? '',
      rest.config ?? '',
      ...(rest.profiles ?? []),
    ])
    const color = output.isTerminal && !process.env.NO_COLOR
    const [first = '', second] = inputs.paths
    const isOfMany =
      (second ?? filesFrom) !== undefined || first.endsWith('/') || statsOf(first)?.isDirectory()
    const writer = new ReportWriter({ format, verbose, quiet, color, isOfMany, schemaName: inputs.schema })
    const bar = progressBar(filesFrom === undefined ? inputs.paths : undefined, quiet)
    const reports = reportsOf({ ...inputs, exclude: (file) => validator.excludes(file) }, (paths) =>
      validator.validateMany(paths, { ordered: format !== 'ndjson', onProgress: bar?.update }),
    )
    await writeReports(reports, writer, output, bar)
    if (!quiet) summarise(writer.summary, format, path)
    return writer.summary.status
  },
}
