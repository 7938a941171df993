import { describeAssessment } from '../../generate/assessment.js'
import { editSchema } from '../../generate/edit/index.js'
import { type SchemaStyle, serializeSchema, styleFor } from '../../generate/serialize.js'
import { generateSchema, type Input, type Status } from '../../index.js'
import type { Command } from '../command.js'
import { checkStandardInput, discover, skippedNote } from '../discover.js'
import { UsageError } from '../exit.js'
import { choice, type Flag, section, text, toggle } from '../flag.js'
import { isStandardOutput, openOutput } from '../output.js'
import { readPathList } from '../path-list.js'
import { progressBar } from '../progress.js'
import { ABOUT_FLAGS, libraryOptions, READING_FLAGS } from '../shared-flags.js'
import { warn } from '../terminal.js'

const without = (part: string, help: string): Flag<boolean> => toggle({ name: `no-${part}`, help }, false)

const flags = {
  ...section('Output', {
    output: text({
      short: 'o',
      placeholder: 'FILE',
      help: 'Write the schema to FILE; as YAML if it ends in .yaml or .yml',
    }),
    pretty: toggle({ help: 'Lay the JSON out for reading' }),
    title: text({ placeholder: 'TEXT', help: "The schema's title" }),
    id: text({ placeholder: 'URI', help: "The schema's $id" }),
    quiet: toggle({ short: 'q', help: 'Show no warnings, notes or progress' }),
  }),
  ...section('Inference', {
    extend: text({ placeholder: 'SCHEMA', help: 'Widen a generated schema until these files pass too' }),
    ranges: toggle({ help: 'Add the bounds of the numbers found, and finite; reads every value' }),
    storage: toggle({ help: 'Add the layout, chunks and filters of datasets' }),
    exact: toggle({ help: 'Copy the structure literally, as hdf5schema does' }),
    allowAdditional: toggle({ help: 'Let files have members and attributes that the samples lack' }),
    baseOf: choice(['anyOf', 'oneOf'], {
      placeholder: 'KEYWORD',
      help: 'Join alternatives with anyOf (the default) or oneOf',
    }),
    required: without('required', 'Make every member and attribute optional'),
    merge: without('merge', 'Describe files that differ one by one, as alternatives'),
    patterns: without('patterns', 'List numbered, dated and UUID siblings one by one'),
    dimensions: without('dimensions', 'Do not name lengths that vary together'),
    defs: without('defs', 'Write repeated structure out in place'),
    formats: without('formats', 'Do not infer the format of strings'),
    enums: without('enums', 'Do not infer enum'),
    ties: without('ties', 'Do not tie lengths, offsets, indexes and names to other data'),
  }),
  ...READING_FLAGS,
  ...ABOUT_FLAGS,
}

async function findSamples(paths: string[], list: string | undefined, quiet = false): Promise<Input[]> {
  checkStandardInput(paths, list)
  const samples = []
  for await (const found of discover(paths, readPathList(list))) {
    if (found.kind === 'unreadable') throw new UsageError(`${found.path}: ${found.cause}`)
    if (found.kind === 'file') samples.push(found.input)
    else if (found.isSuspect && !quiet) warn(skippedNote(found.path))
  }
  if (samples.length === 0) throw new UsageError('generate needs at least one HDF5 file: generate FILE...')
  return samples
}

/** An extended schema keeps its format, unless the output asks for another. */
function styleAskedFor(path: string | undefined, pretty: boolean): SchemaStyle | undefined {
  const isAsked = isStandardOutput(path) ? pretty : /\.(ya?ml|jsonc?)$/i.test(path)
  return isAsked ? styleFor(path, pretty) : undefined
}

export const generate: Command<typeof flags> = {
  summary: 'Infer a schema from sample files',
  usage: ['generate [options] [FILE, FOLDER or URL]...'],
  flags,
  epilogue: 'Every sample is valid under the schema. Exit status: 0 if it was written, 2 if not.',

  async run(operands, { filesFrom, output: path, pretty = false, quiet, ...rest }, spawner): Promise<Status> {
    const samples = await findSamples(operands, filesFrom, quiet)
    const output = openOutput(path, [...operands, filesFrom ?? ''])
    const bar = progressBar(samples, quiet)
    const onWarning = (message: string): void => {
      bar?.erase()
      if (!quiet) warn(message)
    }
    let notes: string[] = []
    const schema = await generateSchema(samples, {
      ...libraryOptions(rest),
      spawner,
      onProgress: bar?.update,
      onAssessment(assessment) {
        notes = describeAssessment(assessment)
      },
      onWarning,
    }).finally(() => bar?.stop())
    await output.write(
      rest.extend === undefined
        ? serializeSchema(schema, styleFor(path, pretty))
        : editSchema(rest.extend, schema, styleAskedFor(path, pretty), onWarning),
    )
    output.commit()
    if (!quiet) for (const note of notes) process.stderr.write(`${note}\n`)
    return 'valid'
  },
}
