import { isUtf8 } from 'node:buffer'
import type * as Chardet from 'chardet'
import { Refusal, type Remark } from './remark.js'

const SAVE_AS_UTF8 = 'Save it as UTF-8.'
const BYTES_LOOKED_AT = 2 ** 16

// Over bytes read as Latin-1. Windows-1252 hardly ever holds such a run, unlike ß or É before a closing quote.
const UTF8_SEQUENCE = /[\xc2-\xc5\xce-\xd1][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/

export interface Decoded {
  /** Without a byte-order mark, and with `\n` ending each line. */
  readonly text: string
  /** Bytes do not say which code page they are in, so that guess is never silent. */
  readonly warning?: Remark | undefined
}

/** The few accents in a schema cannot tell one single-byte code page from another, so the commonest is taken. */
function encodingOf(bytes: Buffer): string {
  const guesses = (require('chardet') as typeof Chardet).analyse(bytes.subarray(0, BYTES_LOOKED_AT))
  const isSure = ({ name, confidence }: (typeof guesses)[number]): boolean =>
    name.startsWith('UTF-16') || (confidence === 100 && /^(Shift_JIS|Big5|EUC|GB)/.test(name))
  return guesses.find(isSure)?.name ?? 'Windows-1252'
}

function refuseMixture(bytes: Buffer): void {
  const latin1 = bytes.toString('latin1')
  if (!UTF8_SEQUENCE.test(latin1)) return
  const line = latin1.split('\n').findIndex((text) => !isUtf8(Buffer.from(text, 'latin1'))) + 1
  throw new Refusal(`the file mixes UTF-8 with another encoding, first on line ${line}`, SAVE_AS_UTF8)
}

function decodeAs(encoding: string, bytes: Buffer): string {
  const decoder = new TextDecoder(encoding)
  // Unless they stream, some releases of Node read Windows-1252 as Latin-1.
  const text = decoder.decode(bytes, { stream: true })
  if (text.includes('\0'))
    throw new Refusal('the file is not text in UTF-8, UTF-16 or Windows-1252', SAVE_AS_UTF8)
  if (decoder.decode() !== '') throw new Refusal(`the file is binary, or ${encoding} that is cut short`)
  if (encoding === 'Windows-1252') refuseMixture(bytes)
  return text
}

/** A file's text. Throws a `Refusal`. */
export function decode(bytes: Buffer): Decoded {
  const encoding = isUtf8(bytes) && !bytes.includes(0) ? undefined : encodingOf(bytes)
  const text = (encoding ? decodeAs(encoding, bytes) : bytes.toString())
    .replace(/^\ufeff+/, '')
    .replace(/\r\n?/g, '\n')
  if (!encoding || encoding.startsWith('UTF')) return { text }
  const message = `the file is not UTF-8, so it was read as ${encoding}`
  const suggestion = 'If this character is not the one you wrote, save the file as UTF-8.'
  return { text, warning: { severity: 'warning', message, suggestion, offset: text.search(/[\x80-\uffff]/) } }
}
