import type { ValidationError } from '../../report/types.js'
import { printable, quote, shorten, withRemedy } from '../../text/printable.js'
import { fillIn } from '../expressions.js'
import { deepestCause } from './closest.js'
import type { Finding, Wording } from './finding.js'
import type { Voice } from './voice.js'
import { voiceFor } from './voice.js'
import { partName, nameOf } from './words.js'

// Causes can nest as deep as groups do, and branch at every level.
const MOST_CAUSES = 20
const MOST_CAUSES_OPENED = 2
const MOST_LEVELS = 3
const LONGEST_WORDS = 1000

/** The similar name is the file's for one that is missing, and otherwise the schema's. */
function hintAt(similar: string, keyword: Finding['keyword']): string {
  const isUnlisted = keyword === 'additionalMembers' || keyword === 'additionalAttrs' || keyword === 'enum'
  return isUnlisted ? `; should it be ${quote(similar)}?` : `; is ${quote(similar)} a misspelling of it?`
}

/** What was found. It names the attribute or field, so that it can stand beneath the path of the object. */
function evidence(wording: Wording, { subject, keyword }: Finding, { isPlain }: Voice): string {
  const part = partName(subject)
  const hint = wording.suggestion === undefined ? '' : hintAt(wording.suggestion, keyword)
  if ('message' in wording) return [part, wording.message].filter(Boolean).join(': ') + hint
  if (wording.says === '') return part
  return `${isPlain ? part || 'it' : nameOf(subject)} ${wording.says}${hint}`
}

function sentence(found: Finding, wording: Wording, voice: Voice): string {
  const { label = {}, subject } = found
  const told = label.found && fillIn(label.found.template, label.found.rule, subject)
  const seen = told ?? evidence(wording, found, voice)
  if (label.errorMessage === undefined) return seen
  const words = shorten(label.errorMessage, LONGEST_WORDS)
  if (!voice.isPlain)
    return `${seen}${wording.suggestion === undefined ? '.' : ''} ${label.remedy === undefined ? words : words.replace(/\.$/, '')}`
  const source = label.source === undefined ? '' : `${label.source}: `
  return `${source}${words.replace(/\.$/, '')}${seen && ` (${seen})`}`
}

export function render(written: Finding, level = 0, voice = voiceFor(written.label)): ValidationError {
  // What could not be read is the news, and not which rule wanted it.
  const found = written.keyword === 'unreadable' ? { ...written, label: undefined } : written
  const { rule, keyword, subject, label } = found
  const wording = found.word(voice)
  const { schemaPath = `${rule.location}/${keyword}`, attribute, field, ...details } = wording
  // In plain words, the other branches on the same object would only repeat the rule, in the schema's terms.
  const causes = (found.causes ?? []).filter(
    (cause) => !voice.isPlain || cause.subject.place !== subject.place,
  )
  const renderCause = (cause: Finding, place: number): ValidationError => {
    const shown = place < MOST_CAUSES_OPENED && level + 1 < MOST_LEVELS ? cause : deepestCause(cause)
    return render(shown, level + 1, voice.isPlain ? voice : undefined)
  }
  return withoutUndefined({
    path: subject.place.path,
    attribute: attribute ?? subject.attributeName,
    field: field ?? (subject.fieldPath.length > 0 ? subject.fieldPath.join('.') : undefined),
    keyword,
    rule: label?.id,
    schemaPath,
    ...details,
    says: undefined,
    message: withRemedy(printable(sentence(found, wording, voice)), label?.remedy),
    errorMessage: label?.errorMessage,
    remedy: label?.remedy,
    causes: causes.length > 0 ? causes.slice(0, MOST_CAUSES).map(renderCause) : undefined,
  })
}

/** So that a report is the same before and after `JSON.stringify`. */
function withoutUndefined(error: ValidationError & { says: undefined }): ValidationError {
  return Object.fromEntries(
    Object.entries(error).filter(([, value]) => value !== undefined),
  ) as unknown as ValidationError
}
