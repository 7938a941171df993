import { compile } from '../../dist/index.js'

/** `/path@attribute.field keyword` */
export function brief({ path, attribute, field, keyword }) {
  return `${path}${attribute === undefined ? '' : `@${attribute}`}${field === undefined ? '' : `.${field}`} ${keyword}`
}

export function reportOn(file, schema, options = {}) {
  return compile(schema, { maxErrors: 0, ...options }).validateSync(file)
}

export function errorsOf(file, schema, options) {
  return reportOn(file, schema, options).errors.map(brief)
}

/** For a file with damage that the rules at hand do not meet. */
export const rulesAlone = {
  reportOn: (file, schema, options) => reportOn(file, schema, { integrity: false, ...options }),
  errorsOf: (file, schema, options) => errorsOf(file, schema, { integrity: false, ...options }),
}

/** A root schema that is about one member, and lets the others be. */
export function only(name, schema, rest = {}) {
  return { members: { [name]: schema }, required: [name], additionalMembers: true, ...rest }
}
