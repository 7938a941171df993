import { existsSync, statSync } from 'node:fs'
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { referableSchema, releasedSchema } from '../built-in-schemas.js'
import { quote } from '../text/printable.js'
import type { Schema } from './keywords/index.js'
import { didYouMean } from './language/advice.js'
import type { DocumentLoader, SchemaDocument } from './source/document.js'
import { stepsOf } from './source/pointer.js'
import { Refusal } from './source/remark.js'
import { valueAt } from './source/values.js'
import { cached } from '../cached.js'
import type { Vocabulary } from './graph.js'

/** The path or `file:` URL of a schema file, or the schema itself. */
export type SchemaSource = string | URL | Schema

const BUILT_IN = 'h5schema:'

// Two letters at least, since `C:` begins a path.
const HAS_SCHEME = /^[a-z][a-z\d+.-]+:/i

/** Undoes `%xx`, and leaves alone a `%` that begins no such escape. */
export function percentDecode(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString())
}

function pathOf(url: string | URL): string | undefined {
  if (!/^file:/i.test(String(url))) return undefined
  try {
    return fileURLToPath(url)
  } catch {
    return undefined
  }
}

/** Only the caller may name a pipe or a device: a `$ref` to one could wait for ever. */
function requireFile(file: string, written: string, from: SchemaDocument): void {
  if (!existsSync(file)) {
    const name = written.replace(/^\/?\$defs\//, '')
    const isDefinition = valueAt(from.value, ['$defs', name]) !== undefined
    const suggestion = isDefinition ? `Did you mean ${quote(`#/$defs/${name}`)}?` : undefined
    throw new Refusal(`the schema file "${file}" does not exist`, suggestion)
  }
  if (!statSync(file).isFile()) throw new Refusal(`"${file}" is not a regular file`)
}

const withoutEmptyFragment = (id: string): string => id.replace(/#$/, '')

/** Finds the documents of a schema: the main one, those registered by `$id`, built-in ones and files. Each is loaded once. */
export class Library {
  readonly main: SchemaDocument
  private readonly registered: Map<string, SchemaSource>
  private readonly byId = new Map<string, SchemaDocument>()
  private readonly vocabularies = new Map<string, Vocabulary>()
  private readonly released = new Map<string, SchemaDocument>()
  private readonly byPath = new Map<string, SchemaDocument>()

  constructor(
    private readonly loader: DocumentLoader,
    source: SchemaSource,
    schemas: Readonly<Record<string, SchemaSource>> = {},
  ) {
    this.registered = new Map(
      Object.entries(schemas).map(([id, schema]) => [withoutEmptyFragment(id), schema]),
    )
    this.main = this.open('', source)
  }

  /** The document that the part of a `$ref` before `#` names. Throws a `Refusal` if there is none. */
  find(address: string, pointer: string, from: SchemaDocument): SchemaDocument {
    if (address === '') return from
    const released =
      pointer !== '' && address.startsWith(BUILT_IN) && releasedSchema(address.slice(BUILT_IN.length))
    if (released && !this.registered.has(address) && valueAt(released, stepsOf(pointer)) !== undefined)
      return cached(this.released, address, () => this.loader.fromValue(address, released))
    const ownId = valueAt(from.value, ['$id'])
    const base = typeof ownId === 'string' ? withoutEmptyFragment(ownId) : from.name
    const absolute = URL.canParse(address, base) ? new URL(address, base).href : address
    const known = this.withId(absolute) ?? this.withId(address)
    if (known) return known
    if (address.startsWith(BUILT_IN)) return this.builtIn(address)
    if (!HAS_SCHEME.test(address)) return this.beside(from, percentDecode(address))
    if (address === base) return from
    const path = pathOf(address)
    if (path !== undefined) return this.beside(from, path)
    throw new Refusal(
      `no schema is registered as ${quote(address)}, and schemas are never fetched from a network`,
      didYouMean(address, this.registered.keys()) ??
        'Refer to a copy by its path, or pass it in the option "schemas".',
    )
  }

  /** The entries of a text file that a schema names. Throws a `Refusal` if it cannot be read. */
  vocabulary(path: string, from: SchemaDocument): Vocabulary {
    const file = isAbsolute(path) ? path : join(dirname(from.file ?? '.'), path)
    return cached(this.vocabularies, resolve(file), () => {
      if (!existsSync(file)) throw new Refusal(`the file "${file}" does not exist`)
      if (!statSync(file).isFile()) throw new Refusal(`"${file}" is not a regular file`)
      const entries = this.loader
        .text(file)
        .trim()
        .replace(/\s{2,}|\r/g, (blanks) => (/[\r\n]/.test(blanks) ? '\n' : blanks))
      if (entries === '') throw new Refusal(`"${file}" has no entries`)
      return { file: path, entries }
    })
  }

  private withId(id: string): SchemaDocument | undefined {
    const source = this.registered.get(id)
    if (source !== undefined && !this.byId.has(id)) this.byId.set(id, this.open(id, source))
    return this.byId.get(id)
  }

  private builtIn(address: string): SchemaDocument {
    const found = referableSchema(address.slice(BUILT_IN.length))
    if ('refusal' in found) throw new Refusal(`${quote(address)}: ${found.refusal}`, found.suggestion)
    const document = this.loader.fromValue(address, found.schema)
    this.byId.set(address, document)
    return document
  }

  private beside(from: SchemaDocument, path: string): SchemaDocument {
    const file = isAbsolute(path) ? path : join(dirname(from.file ?? '.'), path)
    if (!this.byPath.has(resolve(file))) requireFile(file, path, from)
    return this.open(relative(dirname(this.main.file ?? '.'), file).replaceAll(sep, '/'), file)
  }

  private open(name: string, source: SchemaSource): SchemaDocument {
    if (typeof source !== 'string' && !(source instanceof URL)) return this.loader.fromValue(name, source)
    const file = pathOf(source) ?? String(source)
    const document = this.byPath.get(resolve(file)) ?? this.loader.fromFile(name, file)
    this.byPath.set(resolve(file), document)
    return document
  }
}
