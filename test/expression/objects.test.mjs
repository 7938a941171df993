// What expressions see of groups, links, attributes and data.
import t from 'tap'
import { writeFiles } from '../support/fixtures.mjs'
import { judge } from './judge.mjs'

const { file } = writeFiles({
  file: `
    g = f.create_group('g')
    g['h/d'], g['soft'], g['gone'], g['é'], g['B'] = [1, 2, 3], h5py.SoftLink('/g/h'), h5py.SoftLink('/no'), 1, 2
    f['n'], f['one'], f['text'], f['flag'], f['t'] = 7, [3], 'größe', True, np.dtype('>i2')
    f['m'] = np.arange(6, dtype='>i2').reshape(2, 3)
    f['column'], f['none'], f['empty'] = [[1], [2]], h5py.Empty('f4'), np.zeros((0, 2))
    f['big'] = np.array([2**53 + 1, 2**64 - 1], 'u8')
    f['floats'] = np.array([0.1, -0.0, np.inf], 'f4')
    f['nan'], f['half'] = [1, np.nan, 2], np.array([0.1], 'f2')
    f['words'] = np.array([b'pear', b'fig', b'\\xe9'], 'S4')
    f['state'] = np.array([0, 5], h5py.enum_dtype({'OFF': 0, 'ON': 5}, 'i2'))
    f['opaque'] = np.void(b'ab')
    f.create_dataset('ragged', (2,), h5py.vlen_dtype('i4'))
    f['ragged'][0], f['ragged'][1] = [1, 2, 3], [4]
    row = [('id', 'i4'), ('at', [('x', 'f8'), ('y', 'f8')]), ('v', 'u1', (2,)), ('to', h5py.ref_dtype)]
    f['table'] = np.array([(1, (0.5, 1), (1, 2), g.ref), (2, (2.5, 3), (3, 4), f['m'].ref)], row)
    f['refs'] = np.array([g.ref, h5py.Reference()], h5py.ref_dtype)
    f.create_dataset('loop', (), h5py.ref_dtype)
    f['loop'][()] = f['loop'].ref
    f.attrs.update({'to': g.ref, 'to_m': f['m'].ref, 'region': f['m'].regionref[0], 'names': ['n', 'one'], 'path': ['g/h']})
    f.attrs['__proto__'] = 1
    f['constructor'] = 2
    f.create_dataset('long', data=np.arange(300_000), chunks=(1000,), compression='gzip')
    f.create_dataset('cube', data=np.arange(60_000).reshape(20, 30, 100), chunks=(7, 7, 7))
    f.create_dataset('sparse', (10**12,), 'i1', chunks=(1000,), fillvalue=9)[5] = 1
  `,
})

const HOLD = {
  'groups and paths': [
    "[n for n in self['g']] == ['B', 'h', 'soft', 'é'] and len(self['g']) == 4",
    "'g/soft/d' in self and 'g/gone' not in self and 'n/x' not in self and '' not in self and 'n/..' not in self",
    "self['g/soft/d'].parent.name == 'soft' and self['g/soft/..'].name == 'g' and self['../../n'] == 7",
    "self['g']['/n'] == 7 and self['g//h/./d/'].name == 'd' and self[self.attrs['path']].name == 'h'",
    "same(self['g/soft'], self['g/h']) and not same(self, self['g']) and self['g/soft'] == self['g/h']",
    "self.get('x') is None and self.get('x', 1) == 1 and self.get('n', 1) == 7",
    "self['g/h'].find('B') == 2 and self['g/h'].find('n') == 7 and self['g/h'].find('g/B') is None",
    "self.name == '/' and parent is None and self['t'].kind == 'datatype' and not not self['g']",
    "self['constructor'] == 2 and self.attrs['__proto__'] == 1 and 'toString' not in self and 'length' not in self.attrs",
  ],
  attributes: [
    "[a for a in self.attrs][:2] == ['__proto__', 'names'] and len(self.attrs) == 6",
    "self.attrs['names'].kind == 'attribute' and self.attrs['names'].name == 'names' and same(self.attrs['names'].parent, self)",
    "self.attrs.get('x', 0) == 0 and self.attrs['names'] == ['n', 'one'] and self.attrs['names'].axes == [None]",
  ],
  'forms of data': [
    "self['m'].shape == [2, 3] and self['m'].ndim == 2 and self['m'].size == 6 and self['n'].shape == []",
    "self['none'].shape is None and self['none'].ndim == self['none'].size == 0",
    "self['m'].dtype == self['t'].dtype == self['state'].dtype != self['big'].dtype",
    "self['text'].dtype == self['words'].dtype and self['flag'].dtype != self['sparse'].dtype",
    "[self[n].dtype.kind for n in ['m', 'big', 'half', 'flag', 'words', 'text', 'table']] == ['i', 'u', 'f', 'b', 'S', 'O', 'V']",
  ],
  'data stands for its value': [
    "self['m'] == [[0, 1, 2], [3, 4, 5]] and self['m'][1] == [3, 4, 5] and self['m'][-1, 0] == 3 and self['m'][1:] == [[3, 4, 5]]",
    "self['one'] + 1 == 4 and self['one'] + [1] == [3, 1] and self['one'] + self['one'] == 6 and self['one'][:] == [3]",
    "self['column'] != [1, 2] and [row + 0 for row in self['column']] == [1, 2]",
    "len(self['text']) == 5 and self['text'][2] == 'ö' and 'g' not in self['text'] and [t for t in self['text']] == ['größe']",
    "self['flag']",
    "not self['empty'] and self['empty'] == [] and sum(self['empty']) == 0",
    "self['big'] == [9007199254740993, 18446744073709551615] and sum(self['big']) == 18455751272964292608",
    "str(self['floats']) == '[0.10000000149011612, -0.0, inf]' and self['half'] == 0.0999755859375",
    "self['words'] == ['pear', 'fig', 'é'] and min(self['words']) == 'fig' and self['state'] == [0, 5]",
    "str([min(self['nan']), max(self['nan']), sum(self['nan'])]) == '[nan, nan, nan]'",
    "self['ragged'] == [[1, 2, 3], [4]] and len(self['ragged'][0]) == 3 and max(self['ragged']) == 4 and 4 in self['ragged']",
  ],
  tables: [
    "self['table']['id'] == [1, 2] and self['table']['at']['y'][1] == 3 and self['table'][0]['at'] == [0.5, 1]",
    "self['table']['v'][1, 0] == 3 and sum(self['table']['v']) == 10 and max(self['table']['at']['x']) == 2.5",
    "[r['to'].name for r in self['table']] == ['g', 'm'] and self['table'][1]['to'][1, 1] == 4",
  ],
  references: [
    "self['refs'][0].parent is None and same(self['refs'][0], self['g']) and self[self['refs'][0]].name == 'g'",
    "self.attrs['to']['h/d'][0] == 1 and self.attrs['to'].get('B') == 2 and self[self.attrs['to']].kind == 'group'",
    "len(self.attrs['to_m']) == 2 and max(self.attrs['to_m']) == 5 and self.attrs['to_m'][1, 1] == 4 and same(self.attrs['region'], self['m'])",
  ],
  'large data': [
    "all(x == i for i, x in zip(range(300000), self['long'])) and self['long'][299990:][-1] == 299999",
    "all(self['long'][i * 7919 % 300000] == i * 7919 % 300000 for i in range(3000))",
    "all(all(all(self['cube'][i, j, k] == 3000 * i + 100 * j + k for k in range(100)) for j in range(30)) for i in range(20))",
    "sum(self['cube'][3]) == sum(range(9000, 12000)) and self['cube'][19][29][60:] == range(59960, 60000)",
    "299999 in self['long'] and 5.0 in self['long'] and 0.5 not in self['long'] and '5' not in self['long']",
    "all((x in self['long']) == (x >= 0) for x in range(-10, 50000))",
    "self['sparse'][5] == 1 and self['sparse'][-1] == 9 and 9 in self['sparse'] and 2 not in self['sparse']",
  ],
}

for (const [title, sources] of Object.entries(HOLD)) {
  t.test(title, async (t) => {
    for (const source of sources) {
      t.equal(judge(file, source), 'holds', source)
      t.equal(judge(file, source, { fastPaths: false }), 'holds', 'through libhdf5 too')
    }
  })
}

t.test('a failure names the part, and says why', async (t) => {
  const cases = {
    "1 + len(self['nope']) > 0": `self['nope'] cannot be evaluated: there is no member "nope"`,
    "self.attrs['x']": 'there is no attribute "x"',
    "self['m'][2] == 0": 'the index 2 is out of range for a length of 2',
    "self['m'][0, 0, 0]": '3 indexes are too many for data of shape [2, 3]',
    "self['table']['x']": 'there is no field "x"',
    "self['none'] == 0": 'null dataspace has no value',
    "self['opaque'] == 0": 'opaque data has no value',
    "self['refs'][1].name": 'the reference is null',
    "self['m'].dtype == 'i2'": 'a dtype compares only with another',
    "self['g'].shape": 'a group has no .shape',
    "len(self['n'])": 'an integer has no length',
    "min(self['empty'])": 'no values',
    "all(1 / x for x in self['m'][0])": '1 / x cannot be evaluated for x = 0: it divides by zero',
    "self['n']": "self['n'] gives 7, not True",
  }
  for (const [source, words] of Object.entries(cases)) {
    t.match(judge(file, source), /^assert: /, source)
    t.match(judge(file, source), words)
  }
})

t.test('a false assertion shows the values that mattered', async (t) => {
  const cases = {
    "self['n'] > 0 and self['m'][1, 2] == len(self['long'])":
      ": self['m'][1, 2] is 5, and len(self['long']) is 300000",
    "0 < self['n'] < self['one']": ": self['n'] is 7, and self['one'] is [3]",
    "all(self[n].ndim == 0 for n in self.attrs['names'])": ' for n = "one" at [1]: self[n].ndim is 1',
    "not any(x > 3 for x in self['long'])": ' for x = 4 at [4] (and 299995 more)',
    "'units' in self.attrs": ': there is no attribute "units"',
    "self['text'].startswith('x')": `: self['text'] is "größe"`,
    "self['long'] == []": ": self['long'] is [0, 1, 2, 3, 4, 5, 6, 7, … 300000 in all]",
  }
  for (const [source, facts] of Object.entries(cases))
    t.equal(judge(file, source), `assert: ${source} is False${facts}`)
})

t.test('what passes a limit is unreadable', async (t) => {
  const cases = [
    ['len(list(range(10000000000))) > 0', 'items'],
    ["self['sparse'][:] + [] == []", 'items'],
    ['all(x >= 0 for x in range(10000000000))', 'items'],
    ["all(str(i) + str(x) for i, x in enumerate(self['sparse']))", 'steps'],
    ['[[a for b in range(900)] for a in range(900)] == []', 'items', { maxExpressionItems: 1000 }],
    ['all(all(a + b >= 0 for b in range(900)) for a in range(900))', 'steps', { maxExpressionSteps: 10_000 }],
    [`${'[x * x for x in '.repeat(40)}[3]${']'.repeat(40)} == []`, 'steps'],
    [`${'[x + x for x in '.repeat(40)}['ab']${']'.repeat(40)} == []`, 'items'],
    ["self['loop'] == 1", 'depth'],
  ]
  for (const [source, limit, limits] of cases) {
    t.match(judge(file, source, { limits }), new RegExp(`^unreadable: .*--max-expression-${limit}`), source)
  }
  const dropped = 'all([a, a] < [a, a + 1] for a in range(900))'
  t.equal(
    judge(file, dropped, { limits: { maxExpressionItems: 1000 } }),
    'holds',
    'what a turn drops does not count',
  )
})
