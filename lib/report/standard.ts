import type { Report, StandardInfo } from './types.js'

/** "nwb 2.7.0". The version comes from the file, so escape it. */
export function standardTitle({ name, version }: StandardInfo): string {
  return version === undefined ? name : `${name} ${version}`
}

export function notCheckedNote({ standard, integrity }: Report): string | undefined {
  const parts = [...(standard?.notChecked ?? [])]
  if (integrity === false) parts.unshift('integrity, so what no rule needs was not read')
  return parts.length > 0 ? `Not checked: ${parts.join('; ')}` : undefined
}
