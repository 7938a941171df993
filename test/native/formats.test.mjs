import t from 'tap'
import { misjudged } from './texts.mjs'

/** Texts without spaces, written as one string. */
const words = (strings) => strings.raw[0].trim().split(/\s+/)
const label = (length) => 'a'.repeat(length)
const UUID = '2eb8aa08-aa98-11ea-b4aa-73b441d16380'
const withEachPlaceOfUuid = (character) => [...UUID].map((_, at) => [...UUID].with(at, character).join(''))

const FORMATS = {
  date: {
    accepts: words`2024-02-29 2000-02-29 0000-01-01 9999-12-31 2023-04-30`,
    rejects: words`2023-02-29 1900-02-29 2023-04-31 2023-00-10 2023-13-01 2023-01-00 2023-1-01 20230101
      2023-01-011 2023-01-01T00:00:00 2023/01/01 2023-W01-1 +023-01-01 2023-01-0৪`,
  },
  time: {
    accepts: words`08:30:06Z 08:30:06z 08:30:06 08:30:06.283185 08:30:06+01:00 08:30:06-0130 23:59:60Z 23:59:60
      15:59:60-08:00 00:29:60+00:30 23:29:60+23:30`,
    rejects: words`24:00:00 08:60:00 08:30:61 08:30 8:30:06 08:30:06. 08:30:06,5 08:30:06+01 08:30:06+24:00
      08:30:06+01:60 08:30:06Z+01:00 22:59:60Z 23:59:60+01:00 08:30:06PST 08:30:06+01::00`,
  },
  'date-time': {
    accepts: [
      '2024-01-15 10:30:00',
      ...words`2024-01-15T10:30:00Z 2024-01-15t10:30:00.5z 2024-01-15T10:30:00+0100 1998-12-31T15:59:60.1-08:00`,
    ],
    rejects: [
      '2024-01-15  10:30:00',
      '2024-01-15T10:30:00 +01:00',
      '2024-01-15T10:30:00Z\n',
      ...words`2024-01-15 2024-01-15T 2024-02-30T10:30:00Z 2024-01-15_10:30:00 2024-01-15T10:30`,
    ],
  },
  duration: {
    accepts: words`P4Y P1M PT1M P0D P2W PT36H P1DT12H P1Y2M3DT4H5M6S P2M3D PT5M6S`,
    rejects: words`P PT P1YT P1 1D PT1D P2S P1D2H P2D1Y P1Y2W P1WT1H P1Y1Y P1Y3D PT1H6S PT0.5S -P1D P২Y`,
  },
  email: {
    accepts: [
      '"joe bloggs"@example.org',
      ...words`a@b joe.bloggs@example.org ~a+b~@example.org "a..b@c"@example.org "a\"b"@example.org
        a@[192.0.2.1] a@[IPv6:::1]`,
    ],
    rejects: [
      'a b@example.org',
      ...words`a @example.org a@ .a@example.org a.@example.org a..b@example.org a@b@example.org a@b=c.org
        a@-b.org a@example..org "a@example.org é@example.org a@[192.0.2.300] a@[::1] a@[192.0.2.1]x`,
    ],
  },
  hostname: {
    accepts: [
      `${label(63)}.org`,
      `${label(49)}.`.repeat(5) + label(3),
      ...words`a 1host a-b.example.org xn--4gbwdl.org`,
    ],
    rejects: [
      `${label(64)}.org`,
      `${label(49)}.`.repeat(5) + label(4),
      ...words`. .a a. a..b -a a- a.-b a_b é.org`,
    ],
  },
  ipv4: {
    accepts: words`0.0.0.0 192.0.2.1 255.255.255.255`,
    rejects: words`256.0.0.1 1.2.3 1.2.3.4.5 1.2.3. 01.2.3.4 1.2.3.1000 0x7f.0.0.1 1.2.3.4/24 1.2.3.২`,
  },
  ipv6: {
    accepts: words`:: ::1 1:: 1::8 1:2:3:4:5:6:7:8 1:2:3:4:5:6:7:: ::2:3:4:5:6:7:8 ABCD:ef01::
      ::ffff:192.0.2.1 1:2:3:4:5:6:192.0.2.1`,
    rejects: words`: ::: 1 :1:: ::1: 1::2::3 1:2:3:4:5:6:7 1:2:3:4:5:6:7:8:9 1:2:3:4:5:6:7:8:: 1::3:4:5:6:7:8:9
      12345:: ::g fe80::1%eth0 ::1/64 192.0.2.1 ::192.0.2 ::192.0.2.01 1:2:3:4:5:6::192.0.2.1 ::192.0.2.1:1`,
  },
  uri: {
    accepts: words`https://u:p@example.org:80/a%20b?c=d/?#e/? urn:isbn:0451450523 mailto:a@example.org file:///a
      a: a+b-c.d:e http://[2001:db8::1]:8/ http://[v1.a:b] http://example.org:`,
    rejects: [
      'http://example.org/a b',
      ...words`a /a //example.org 1a:b :a a,b:c http://example.org/%2 http://example.org/%gg http://example.org/é
        http://example.org:port http://[::1 http://[1] http://a@b@c a:b#c#d a:[b] a:b\c a:<b>`,
    ],
  },
  'uri-reference': {
    accepts: ['', ...words`a /a ../a:b //example.org ?a:b #a:b a@b https://example.org`],
    rejects: ['a b', ...words`:a 1a:b a%20:b \\host #a#b % //a:b`],
  },
  uuid: {
    accepts: [
      UUID,
      UUID.toUpperCase(),
      '00000000-0000-0000-0000-000000000000',
      'ffffffff-ffff-ffff-ffff-ffffffffffff',
    ],
    rejects: [
      ...[UUID.replaceAll('-', ''), UUID.replace('-', '0'), `${UUID}0`, UUID.slice(1), `{${UUID}}`],
      ...['g', 'G', '/', ':', '@', '`', '\x10', '\r'].flatMap(withEachPlaceOfUuid),
      ...withEachPlaceOfUuid('-').filter((text) => text !== UUID),
    ],
  },
  regex: {
    accepts: [
      '',
      ...words`([abc])+\s+$ (?P<n>a)(?P=n)\Z (?i)a{,2} (?<n>a)\k<n> \p{Script=Greek}\cA\u{1F600} [^] \1(a)`,
    ],
    rejects: [
      '\\',
      '('.repeat(100_000),
      ...words`^(abc] a) [a *a a** a{2,1} [z-a] \q \1 (?<n>a)\k<m> (?z) (*FAIL) \p{L`,
    ],
  },
  'json-pointer': {
    accepts: ['', '/a b', ...words`/ // /a/0 /a~0b/~1 /é/%/\ /-`],
    rejects: words`a #/a /~ /~2 /~~0 0/a`,
  },
  units: {
    accepts: ['', 'm s-1', 'days since 2000-01-01', ...words`K degrees_north 1e-3 kg/m^2`],
    rejects: words`furlongz m^ kg//s`,
  },
  json: {
    accepts: [
      ' { "a" : [ 1 , { } , [ ] ] ,\t"b" : null }\r\n',
      '['.repeat(1e6) + ']'.repeat(1e6),
      ...words`0 -0.5e+10 1E2 true false null "" "é\u00e9\n\"\\\/" {"a":{"a":1},"a":2}`,
    ],
    rejects: [
      ...[' ', '1 2', '[1 2]', '"\n"', '['.repeat(1e6)],
      ...words`01 1. .5 +1 - 1e NaN tru truex 'a' "a "\x" "\u12" [1,] [,] [} [1]] {"a"} {"a":} {a:1} {"a":1,} {1} 1,2`,
    ],
  },
}

const cases = Object.entries(FORMATS).map(([format, { accepts, rejects }]) => ({
  schema: { format },
  accepts,
  rejects: accepts.includes('') ? rejects : ['', ...rejects],
}))
misjudged(cases).forEach((wrong, at) => t.strictSame(wrong, [], cases[at].schema.format))
