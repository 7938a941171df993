import type { Report } from './types.js'

/** What a file was checked against: "nwb 2.7.0, dandi". Part of it comes from the file, so escape it. */
export function checkedAgainst({ standard, profiles = [] }: Report): string {
  const title = [standard?.name, standard?.version].filter(Boolean).join(' ')
  return [title, ...profiles].filter(Boolean).join(', ')
}

/** What the verdict says nothing of, and the tables that it rests on, each under its heading. */
export function notesOn({ standard, integrity }: Report): [heading: string, parts: string[]][] {
  const gaps = [...(standard?.notChecked ?? [])]
  if (integrity === false) gaps.unshift('integrity, so what no rule needs was not read')
  const tables = (standard?.tables ?? []).map(({ name, version }) =>
    version ? `${name}, version ${version}` : name,
  )
  return Object.entries({ Tables: tables, 'Not checked': gaps }).filter(([, parts]) => parts.length > 0)
}

export const noteLine = ([heading, parts]: readonly [string, Iterable<string>]): string =>
  `${heading}: ${[...parts].join('; ')}`
