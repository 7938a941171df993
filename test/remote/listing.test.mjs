import t from 'tap'
import { searchPrefix } from '../../dist/remote.js'
import { scratchFolder } from '../support/fixtures.mjs'
import { collect } from '../pool/faults.mjs'
import { serveFolder } from './server.mjs'
import './support.mjs'

const server = await serveFolder(scratchFolder())
process.env.AWS_ENDPOINT_URL = server.origin
t.teardown(server.close)

const page = (keys, more = '') =>
  `<ListBucketResult>${more}${keys.map((key) => `<Contents><Key>${key}</Key><Size>9</Size></Contents>`).join('')}</ListBucketResult>`
const goesOn = (token) =>
  `<IsTruncated>true</IsTruncated><NextContinuationToken>${token}</NextContinuationToken>`

async function search(pages, exclude) {
  server.reset((_request, response) => response.end(pages.shift()))
  const settings = { signal: new AbortController().signal, silenceMs: 10_000 }
  const found = await collect(searchPrefix(new URL('s3://bucket/p/'), settings, exclude))
  return found.map(({ name, content }) => (content instanceof URL ? name : `${name}: ${content.message}`))
}

t.test(
  'pages are followed, also past an empty or a broken one, and keys are unescaped only if they are escaped',
  async (t) => {
    const pages = [
      page(['p/a+b%2B.h5', 'p/sub.h5/'], `<EncodingType>url</EncodingType>${goesOn('a/+=')}`),
      page([], goesOn('b')),
      '<ListBucketResult><Cont',
      page(['p/c+&amp;%41.h5', 'p/scratch.h5']),
    ]
    t.strictSame(await search(pages, (name) => name.includes('scratch')), [
      's3://bucket/p/a b+.h5',
      's3://bucket/p/c+&%41.h5',
    ])
    t.match(server.requests[1].url, 'continuation-token=a%2F%2B%3D&')
  },
)

t.test('a list that cannot be had whole is no success', async (t) => {
  t.strictSame(await search([page(['p/a.h5'], goesOn('a')), page([], goesOn('a'))]), [
    's3://bucket/p/a.h5',
    's3://bucket/p/: the server does not go on with its list of keys',
  ])
  t.match(await search(['<html/>']), [/no list of keys/])
  t.match(await search([page([])]), [/there is no HDF5 file under this prefix/])
  t.match(await search([page(['p/../a.h5'])]), [/a key with the part \. or \.\. cannot be read/])
})
