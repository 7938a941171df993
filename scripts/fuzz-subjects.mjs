// What scripts/fuzz.mjs runs: each subject has a target in native/fuzz, and valid inputs to start from.
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const PATTERNS = [
  String.raw`(?i)^(?P<id>[a-z\d_]{1,8}?)(?:-\w+)*\b(?P=id)?$`,
  String.raw`(?x) (a|\u00e9)+ (?(1)[^\W\n]|\S) (?<!b) \1 \Z # note`,
  String.raw`(?<n>\p{L}\cA\u{1F600})\k<n>(?=[\ud83d\ude00-\u{10ffff}])`,
  String.raw`(?ams)(?>.*?\B)x{,3}+(?#note)\101(?-s:.)`,
]

const FORMATS = {
  date: ['2024-02-29'],
  time: ['23:59:60.5Z', '01:02:03-0130'],
  'date-time': ['1998-12-31T15:59:60.123-08:00'],
  duration: ['P1Y2M3DT4H5M6S', 'P2W'],
  email: ['a.b@example.org', '"a\\" b"@[IPv6:::1]'],
  hostname: ['a-1.example.org'],
  ipv4: ['192.0.2.255'],
  ipv6: ['2001:db8::192.0.2.1', '1:2:3:4:5:6:7:8'],
  uri: ['https://u:p@[2001:db8::1]:80/a%20b?c#d', 'x://[v1.a]'],
  'uri-reference': ['../a:b?c#d', '//example.org'],
  uuid: ['2eb8aa08-aa98-11ea-b4aa-73b441d16380'],
  units: ['kg m-2 s^-1', 'days since 1970-01-01 12:00:00 UTC', 'lg(re 1 mW)', '(1.8 °C²/s) @ 32'],
  regex: PATTERNS,
  'json-pointer': ['/a~0/~1'],
  json: ['{"a": [1.5e-3, true, false, null, {}], "\\u00e9\\n": -0}'],
}

function seedsFrom(script) {
  const path = fileURLToPath(new URL(script, import.meta.url))
  const text = execFileSync(process.env.PYTHON ?? '/usr/bin/python3', ['-B', path], { maxBuffer: 2 ** 26 })
  return JSON.parse(text, (_, value) => (typeof value === 'string' ? Buffer.from(value, 'hex') : value))
}

// Inputs of native/fuzz/mappings.cpp, with a line for each axis.
const MAPPINGS = [
  [
    [1, 1, 0],
    [9, 0, 0, 0, 9],
    [20, 3, 2, 2, 3],
    [0, 20],
  ],
  [
    [2, 3, 0],
    [6, 1, 1, 0, 3],
    [4, 0, 0, 0, 4],
    [5, 2, 0, 0, 1],
    [7, 0, 0, 0, 3],
    [9, 1, 1, 1, 2],
    [1, 4, 0, 7, 2, 5],
  ],
  [
    [1, 1, 0],
    [7, 0, 0, 0, 255],
    [30, 1, 3, 1, 255],
    [2, 20],
  ],
  [
    [1, 1, 3],
    [4, 0, 0, 0, 4],
    [30, 1, 3, 3, 255],
    [2, 20],
  ],
]

const subjectsOf = (target, seedsByName) =>
  Object.entries(seedsByName).map(([name, seeds]) => ({ name, target, seeds }))

export const SUBJECTS = [
  ...subjectsOf('codecs', seedsFrom('fuzz-codecs.py')),
  ...subjectsOf('structures', seedsFrom('fuzz-structures.py')),
  ...subjectsOf('mappings', { 'virtual-mapping': MAPPINGS.map((lines) => Buffer.from(lines.flat())) }),
  ...subjectsOf('formats', FORMATS),
  ...subjectsOf('patterns', { pattern: PATTERNS.map((pattern) => `${pattern}\0ab-c ab`) }),
]
