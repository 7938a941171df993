import t from 'tap'
import { fuzz } from './fuzz.mjs'
import { outcome, parsed, SEED } from './support.mjs'

// The text, the part that is pointed at, and what is said.
const MISTAKES = [
  ['len(self) >', '', /ends where a value is expected/],
  ['len(slef)', 'slef', /unknown name.*Did you mean "self"/],
  ['len(categories)', 'categories', /parent\['categories'\]/],
  ['self == true', 'true', /Did you mean "True"/],
  ['all(x for x in []) and x', 'x', /unknown name/],
  ['[x for x in x]', 'x', /unknown name/],
  ['self.shpae', 'shpae', /Did you mean "shape"/],
  ['lenn(self)', 'lenn', /Did you mean "len"/],
  ["self.name.startwith('a')", 'startwith', /Did you mean "startswith"/],
  ['self.shape()', 'shape', /is a property/],
  ['self.lower', 'lower', /is a method/],
  ['len', 'len', /is a function/],
  ['len(self, 2)', 'len', /takes 1 argument, not 2/],
  ['min()', 'min', /at least 1 argument/],
  ['self.size = 1', '=', /Write "=="/],
  ['self && root', '&&', /Write "and"/],
  ['2 ** 8', '**', /no power/],
  ["self in ('a', 'b')", ',', /no tuples/],
  ['self is root', 'root', /only None/],
  ['self[::2]', ':', /no step/],
  ["{'a': 1, 'b'}", '}', /expected ":"/],
  ['sorted(self, key=1)', '=', /Arguments have no names/],
  ["self['a]", "'", /never closed/],
  ["'\\x4'", '\\x', /names no character/],
  ['012', '012', /not a number/],
  ['1j', '1j', /not a number/],
  ['lambda: 1', 'lambda', /expected a value/],
  ...['constructor', '__proto__', 'toString'].flatMap((name) => [
    [name, name, /unknown name/],
    [`${name}()`, name, /unknown function/],
    [`self.${name}`, name, /unknown property/],
    [`self.${name}()`, name, /unknown method/],
  ]),
]

t.test('a mistake is located, with advice', async (t) => {
  for (const [source, part, words] of MISTAKES) {
    const { start, end, message, suggestion } = parsed(source).mistake
    t.equal(source.slice(start, end), part, source)
    t.match(`${message}. ${suggestion}`, words)
  }
})

t.test("JavaScript's own names are names like any other", async (t) => {
  t.same(outcome('[__proto__ + constructor for __proto__, constructor in [[1, 2]]]'), { value: [3] })
  for (const source of ["'a'['length']", "[]['constructor']", "(1)['__proto__']"])
    t.ok(outcome(source).failure, source)
})

t.test('nesting has a limit', async (t) => {
  const nestings = [
    (n) => `${'('.repeat(n)}1${')'.repeat(n)}`,
    (n) => `${'-'.repeat(n)}1`,
    (n) => `1${' + 1'.repeat(n)}`,
  ]
  for (const nest of nestings) {
    t.ok(parsed(nest(90)).expression)
    t.match(parsed(nest(100_000)).mistake.message, '--max-expression-depth')
  }
  t.same(outcome(`1${' and 2'.repeat(5000)}`), { value: 2 }, 'a long series is flat')
})

t.test('it is known how much of the path an expression can see', async (t) => {
  const cases = {
    "self[-1] == len(self['a/b']) + self.attrs[root.name]": 0,
    "root['a/../b'].parent.name + self['/x'].name": 0,
    "self.name == 'a'": 1,
    "'x' in parent": 1,
    "self.get('../x')": 1,
    'parent.name': 2,
    "'../x' in parent": 2,
    '[g.parent for g in [root, parent]]': 2,
    "self[self.attrs['signal']]": 'all',
    "self.find('x')": 'all',
  }
  for (const [source, links] of Object.entries(cases))
    t.equal(parsed(source).expression.linksSeen, links, source)
})

t.test('mangled text is a mistake, or can be evaluated', async (t) => {
  const { mistake, failure, holds } = fuzz(SEED, (round) => round < 10_000)
  t.ok(mistake > 1000 && failure > 300 && holds > 10)
})
