// The faults of standards/shared/sparse.yaml, for each standard that takes it in.

/** The matrix at `path` has at least two lines, the first of them with two entries, and no line of 9. */
export function sparseFaults(standard, path) {
  const [data, indices, indptr] = ['data', 'indices', 'indptr'].map((name) => `${path}/${name}`)
  return [
    [`del f['${indptr}']`, 'members', path],
    [`retype('${data}', 'S3')`, 'data-type', data],
    [`retype('${indices}', 'f8')`, 'index-type', indices],
    [`replace('${indptr}', [[0]])`, 'index-type', indptr],
    [`shorten('${indices}')`, 'indices-length', indices],
    [`shorten('${indptr}')`, 'indptr-length', indptr],
    [`f['${indptr}'][0] = 1`, 'indptr-ends', indptr, /goes from 1/],
    [`f['${indptr}'][-1] += 1`, 'indptr-ends', indptr],
    [`f['${indptr}'][1] = 9`, 'indptr-order', indptr],
    [`f['${indices}'][0] = 9`, 'index-range', indices, /9 at \[0\]/],
    [`f['${indices}'][0] = -1`, 'index-range', indices],
  ].map(([change, rule, ...rest]) => [change, `${standard}/sparse/${rule}`, ...rest])
}
