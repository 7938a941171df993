// The ways in which one string lists several names.

export interface NameList {
  /** The names in a text, or nothing if `expression` might find others. */
  readonly namesIn: (text: string) => string[] | undefined
  readonly expression: string
}

const separatedBy = (separator: string): NameList => ({
  namesIn: (text) => text.split(separator),
  expression: `self.split('${separator}')`,
})

/** The first that fits all samples is written. */
export const NAME_LISTS: readonly NameList[] = [
  { namesIn: (text) => (/[^\S ]/.test(text) ? undefined : text.split(' ')), expression: 'self.split()' },
  separatedBy(','),
  separatedBy(':'),
  {
    namesIn: (text) => /^[^{]*\{([^{]*)\}$/.exec(text)?.[1]?.split(','),
    expression: "self.split('{')[-1].removesuffix('}').split(',')",
  },
]

/** `isOfDataset`: the string is a dataset's attribute, so the nearest group is two steps up. */
export function namesMembers({ expression }: NameList, isOfDataset: boolean): string {
  return `all(name in ${isOfDataset ? 'parent.parent' : 'parent'} for name in ${expression})`
}
