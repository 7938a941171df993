// Random expressions of plain values. Most are well typed, and few have brackets, so that precedence is tried too.

// prettier-ignore
const LITERALS = {
  integer: ['0', '1', '2', '3', '7', '10', '255', '1_000', '0x1F', '0o17', '0b101', '9007199254740992', '9007199254740993',
    '18446744073709551617', '123456789012345678901234567890123456789', `1${'0'.repeat(310)}`],
  float: ['0.0', '0.1', '.5', '2.', '1.5', '3.0', '1e3', '1E-5', '1e16', '2.5e-324', '1.7e308', '1e999', '9007199254740992.0',
    "float('nan')", '123456.789', '0.0001'],
  string: ["''", "'a'", "'b'", "'ab'", '"A b"', "' a  b '", "'a,b,,c'", "','", "'größe'", "'É😀z'", "'\\uffee'", "'😀'", "'12'",
    "' -1_0 '", "'1.5e3'", "'-inf'", "'it\\'s'", "r'\\d'", "'\\t\\x41\\101\\n'", "'1_'", "'ΑΣ'"],
  bool: ['True', 'False'],
  list: ['[]', '[1, 2, 3]', "['b', 'a']", '[0.5, 2, True,]', '[[1], [0, 2]]'],
  none: ['None'],
}

// A word in braces stands for an expression of that kind. X and Y are the variables of a loop.
// prettier-ignore
const FORMS = {
  integer: ['{integer} + {integer}', '{integer} - {integer}', '{integer} * {integer}', '{integer} // {integer}',
    '{integer} % {integer}', '-{integer}', '+{bool}', 'len({list})', 'len({string})', 'int({number})', 'int({string})',
    'round({number})', 'round({integer}, {small})', 'len(set({string}))', 'len(set({string}) - set({string}))',
    'dict([[{string}, {integer}], [{string}, {integer}]]).get({string}, {integer})',
    'abs({integer})', '({string}).count({string})', '({list}).count({any})'],
  float: ['{number} / {number}', '{integer} / {integer}', '{float} + {number}', '{number} - {float}', '{float} * {number}',
    '{number} // {float}', '{float} % {number}', '-{float}', 'float({number})', 'float({string})', 'abs({float})',
    'round({float}, {small})'],
  number: ['{integer}', '{float}', '{bool}', 'min({number}, {number})', 'max({number}, {number}, {number})',
    'sum({integer} for X in {list})', 'sum(range({small}), {integer})', 'max({number} for X in {list})'],
  string: ['{string} + {string}', 'str({any})', '({string})[{small}]', '({string})[{small}:{small}]', '({string})[:{small}]',
    '({string}).lower()', '({string}).strip()', '({string}).strip({string})', '({string}).removeprefix({string})',
    '({string}).removesuffix({string})', '({string}).replace({string}, {string})', 'min({string}, {string})', 'max({string})',
    '({string}).upper()', '({string}).join(({string}).split())', "'-'.join(X for X in {string})"],
  bool: ['{number} < {number}', '{number} <= {number} < {number}', '{number} == {number}', '{any} != {any}', '{any} == {any}',
    '{string} >= {string}', '{list} > {list}', '{any} in {list}', '{string} not in {string}', '({any} is None)',
    '({any} is not None)', 'not {any}', 'all({list})', 'any({any} for X in {list} if {any})', 'all({bool} for X in {string})',
    '({string}).startswith({string})', '({string}).endswith({string})', 'set({string}) <= set({string})',
    'set({string}) == set({string})', '{integer} in set([{integer}, {float}, {bool}])'],
  list: ['[{any}, {any}]', '[{number}, {number}, {number}]', '{list} + {list}', '({list})[{small}:]', '({list})[{small}:{small}]',
    'range({small})', 'range({small}, {small}, {small})', 'zip({list}, {string})', '[{any} for X in {list}]',
    '[{any} for X, Y in zip({list}, {list}) if {bool}]', '[{any} for (X, Y) in {list}]', '({string}).split()',
    '({string}).split({string})', '({string}).split(None, {small})', '({string}).split({string}, {small})',
    'sorted({string})', 'sorted([{integer}, {integer}, {integer}], reverse={bool})', 'sorted(set({string}) | set({string}))',
    'sorted(set({string}) & set({string}))', 'enumerate({list})', 'enumerate({string}, {small})', 'list({string})',
    '[[a, b] for a in {string} if {bool} for b in {list}]', 'list(dict(zip({string}, {list})).values())'],
  any: ['{number}', '{string}', '{bool}', '{list}', '{none}', '{any} and {any}', '{any} or {any}', '{any} if {any} else {any}',
    '({list})[{small}]', 'min({list})'],
  none: ['None'],
}

const LEAF_KINDS = { number: ['integer', 'float'], any: Object.keys(LITERALS) }

export function randomExpression(below, depth = 4, kind = 'any', variables = []) {
  const pick = (choices) => choices[below(choices.length)]
  if (kind === 'small') return String(below(9) - 3)
  if (below(40) === 0) kind = 'any'
  if (depth === 0 || below(8) === 0) {
    if (variables.length > 0 && below(3) === 0) return pick(variables)
    return pick(LITERALS[pick(LEAF_KINDS[kind] ?? [kind])])
  }
  const form = pick(FORMS[kind])
  const names = { X: pick(['x', 'y']), Y: 'z' }
  const bound = [...variables, ...(form.match(/[XY]/g) ?? []).map((letter) => names[letter])]
  const [over, filter] = [form.indexOf(' in ', form.indexOf(' for ')), form.indexOf(' if ')]
  const text = form.replace(/[XY]|\{(\w+)\}/g, (letter, inner, at) => {
    if (!inner) return names[letter]
    const isOver = bound.length > variables.length && at > over && (filter < 0 || at < filter)
    return randomExpression(below, depth - 1, inner, isOver ? variables : bound)
  })
  return below(3) === 0 ? `(${text})` : text
}
