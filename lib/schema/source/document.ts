import type { Limits } from '../../limits.js'
import { decode } from './decode.js'
import { parseJson } from './json.js'
import { measure, tooDeep } from './measure.js'
import { parsePlainJson } from './plain-json.js'
import { readSchemaBytes } from './read.js'
import { type Parsed, type Places, Refusal, type Remark } from './remark.js'
import { parseYaml } from './yaml.js'

/** One file of a schema, or one object given in place of a file. */
export interface SchemaDocument {
  /** What stands before `#` in its locations: nothing for the main document. */
  readonly name: string
  readonly file?: string
  /** Undefined if it could not be read; `remarks` then says why. */
  value?: unknown
  text?: string
  /** Left out by the fast path, which seldom needs them. */
  places?: Places
  readonly remarks: Remark[]
  /** Its patterns are not put to the addon. */
  hasSoundPatterns?: boolean
}

export type SchemaLimits = Pick<Limits, 'maxSchemaBytes' | 'maxSchemaDepth'>

function isYaml(file: string, text: string): boolean {
  if (/\.ya?ml$/i.test(file)) return true
  return !/\.jsonc?$/i.test(file) && !/^\s*[{[/]/.test(text)
}

function parseWith(parse: (text: string) => Parsed, text: string): Parsed {
  try {
    return parse(text)
  } catch (error) {
    // Both parsers recurse.
    throw error instanceof RangeError ? tooDeep() : error
  }
}

/** Loads the documents of one schema, which share one limit on size. It never throws: see `remarks`. */
export class DocumentLoader {
  readonly documents: SchemaDocument[] = []
  private bytesLeft: number

  constructor(
    private readonly limits: SchemaLimits,
    private readonly hasSoundPatterns = false,
  ) {
    this.bytesLeft = limits.maxSchemaBytes
  }

  fromValue(name: string, value: unknown): SchemaDocument {
    return this.load({ name, remarks: [] }, (document) => {
      if (value === undefined) throw new Refusal('no schema was given')
      this.charge(value)
      document.value = value
    })
  }

  fromFile(name: string, file: string): SchemaDocument {
    return this.load({ name, file, remarks: [] }, (document) => {
      const bytes = readSchemaBytes(file, this.bytesLeft)
      this.bytesLeft -= bytes.length
      const { text, warning } = decode(bytes)
      document.text = text
      if (warning) document.remarks.push(warning)
      document.value = this.parse(document, text, isYaml(file, text))
    })
  }

  /** Unlike the others, it throws a `Refusal`. */
  text(file: string): string {
    const bytes = readSchemaBytes(file, this.bytesLeft)
    this.bytesLeft -= bytes.length
    return decode(bytes).text
  }

  private load(document: SchemaDocument, fill: (document: SchemaDocument) => void): SchemaDocument {
    this.documents.push(document)
    document.hasSoundPatterns = this.hasSoundPatterns
    try {
      fill(document)
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      document.remarks.push({ message: error.message, suggestion: error.suggestion })
      document.text = undefined
    }
    return document
  }

  private parse(document: SchemaDocument, text: string, yaml: boolean): unknown {
    const plain = parsePlainJson(text)
    if (plain && this.charge(plain.value) === plain.keys) return plain.value
    const { value, remarks, places } = parseWith(yaml ? parseYaml : parseJson, text)
    if (value === undefined && remarks.length === 0) throw new Refusal('the file is empty')
    for (const remark of remarks) document.remarks.push(remark)
    document.places = places
    this.charge(value)
    return value
  }

  /** Holds a value to the limits, and returns how many keys it has. */
  private charge(value: unknown): number {
    const { keys, repeatedBytes } = measure(value, this.limits.maxSchemaDepth, this.bytesLeft)
    this.bytesLeft -= repeatedBytes
    return keys
  }
}
