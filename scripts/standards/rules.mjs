// Lists the rules of a built-in schema, and writes the page of the manual that shows them.

function* rulesWithin(value, above) {
  if (typeof value !== 'object' || value === null) return
  const own = (key) => (typeof value[key] === 'string' ? value[key] : undefined)
  const around = { source: own('source') ?? above.source, severity: own('severity') ?? above.severity }
  if (own('rule')) yield { rule: value.rule, ...around, message: own('errorMessage'), remedy: own('remedy') }
  for (const [key, inner] of Object.entries(value))
    yield* rulesWithin(inner, key === '$defs' ? { ...around, severity: 'error' } : around)
}

/** In the order of the schema. An id that stands in several places is listed as at the first. */
export function rulesOf(name, schema) {
  const rules = new Map()
  for (const { rule, severity, message, source, remedy } of rulesWithin(schema, { severity: 'error' })) {
    if (!rule.startsWith(`${name}/`)) throw new Error(`the rule ${rule} must begin with ${name}/`)
    if (rules.has(rule)) continue
    if (!message || !source) throw new Error(`the rule ${rule} needs an errorMessage and a source`)
    rules.set(rule, { rule, severity, message, source, ...(remedy && { remedy }) })
  }
  return [...rules.values()]
}

const cell = (text) => text.replace(/[\\|*_<[]/g, '\\$&')

export function pageOf({ title, description, notChecked = [] }, rules) {
  const rows = rules.map(({ rule, severity, source, message, remedy }) => {
    const words = remedy ? `${message.replace(/\.$/, '')}. ${remedy}` : message
    return `| \`${rule}\` | ${severity} | ${cell(source)} | ${cell(words)} |`
  })
  const gaps = notChecked.map((entry) => `- ${cell(entry.what ?? entry)}`)
  return (
    [
      '<!-- Made from standards/ by `npm run build:rules`. -->',
      `# ${title}`,
      description,
      ['| Rule | Severity | Source | What it asks |', '| --- | --- | --- | --- |', ...rows].join('\n'),
      ...(gaps.length > 0 ? ['## Not checked', gaps.join('\n')] : []),
    ]
      .filter(Boolean)
      .join('\n\n') + '\n'
  )
}
