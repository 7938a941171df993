description: Chapter 2 and appendix A. Types, names, dimensions and groups.

attrs:
  - namePattern: '(aggregated_data|aggregated_dimensions|ancillary_variables|axis|bounds|calendar|cell_measures|cell_methods|cf_role|climatology|compress|computed_standard_name|coordinate_interpolation|coordinates|flag_meanings|formula_terms|geometry|geometry_type|grid_mapping|instance_dimension|interior_ring|long_name|node_coordinates|node_count|part_node_count|positive|sample_dimension|standard_name|units|units_metadata)$'
    rule: cf/attributes/text
    source: CF appendix A
    errorMessage: This attribute must be one string
    dtype: string
    maxItems: 1
  - namePattern: '(add_offset|scale_factor|standard_error_multiplier|valid_max|valid_min)$'
    rule: cf/attributes/number
    source: CF appendix A
    errorMessage: This attribute must be one number
    dtype: number
    minItems: 1
    maxItems: 1
  - namePattern: '(comment|institution|references|source)$'
    $ref: '#/$defs/description'

allOf:
  - $ref: '#/$defs/anyObject'
  - rule: cf/types/atomic
    source: CF 2.2
    errorMessage: A variable must hold strings, characters, integers, floats or doubles
    dtype: [string, integer, float32, float64]
  - rule: cf/types/enum
    source: CF 2.2
    severity: warning
    errorMessage: CF has no enum types
    remedy: Write integers with flag_values and flag_meanings.
    not: { dtype: enum }
    found: it is of one
  - rule: cf/types/integer-by-version
    source: CF 2.2
    errorMessage: Unsigned and 64-bit integers need CF 1.9 or later
    remedy: "Claim CF-1.9. Or, in xarray, which writes times as int64, give the variable encoding={'dtype': 'float64'} or 'int32'."
    when: claimed < [1, 9] and is_integer(self)
    dtype: [int8, int16, int32]
  - rule: cf/types/string-by-version
    source: CF 2.2
    errorMessage: Variables of type string need CF 1.8 or later
    remedy: "Claim CF-1.8, or write characters: in xarray, with encoding={'dtype': 'S1'}."
    when: claimed < [1, 8] and self.dtype.kind == 'O'
    not: { dtype: string }
    found: the file claims {claims[0]}
  - when: claimed >= [1, 12] and self.dtype.kind in ['S', 'O'] and 'flag_meanings' not in self.attrs
    select: "'characters' if is_char(self) else 'strings'"
    selectCases:
      characters: { characters: { $ref: '#/$defs/unicode' } }
      strings: { if: { dtype: string }, then: { $ref: '#/$defs/unicode' } }
  - rule: cf/names/dimensions
    source: CF 2.3
    severity: warning
    errorMessage: The name of a dimension should begin with a letter, and hold only letters, digits and underscores
    assert: all(matches(r'[A-Za-z][A-Za-z0-9_]*$', name) for name in self.axes if name is not None)
  - rule: cf/dimensions/distinct
    source: CF 2.4
    errorMessage: The dimensions of a variable must all have different names
    assert: self.ndim == 0 or len(set(dimensions(self))) == len(dimensions(self))
    found: they are {self.axes}
  - when: self.ndim > 1
    let:
      order: "''.join(axis_of(c) for c in coordinate_variables(self))"
      places: "''.join('+' if name in [c.name for c in coordinate_variables(self) if axis_of(c)] else '-' for name in spanned(self))"
    allOf:
      - rule: cf/dimensions/order
        source: CF 2.4
        severity: warning
        errorMessage: Dimensions of time and space should come in the order T, Z, Y, X
        assert: matches('T*Z*Y*X*$', order)
        found: '{self.axes} have the order {order}'
      - rule: cf/dimensions/coards-order
        source: CF 2.4
        severity: warning
        errorMessage: In a file that also claims COARDS, other dimensions should come before those of time and space
        assert: not is_coards or '+-' not in places or id(self) in boundaries
        found: they are {self.axes}
  - rule: cf/variables/string-named-as-dimension
    source: CF 2.5
    errorMessage: A variable of strings must not have the name of its only dimension
    when: claimed >= [1, 12] and self.dtype.kind in ['S', 'O']
    assert: spanned(self) != [self.name]
    found: its dimensions are {self.axes}
  - attrs:
      - namePattern: '(ancillary_variables|bounds|cell_measures|climatology|coordinates|formula_terms|grid_mapping)$'
        rule: cf/groups/same-dimension
        source: CF 2.7
        errorMessage: Where a variable of another group has a dimension of the same name, it must be the same dimension
        let:
          own: dict(zip(parent.axes, parent.axis_ids))
          others: '[v for v in named(parent, self.name) if not same(v.parent, parent.parent)]'
          clashes: '[[v.name, name] for v in others for name, scale in zip(v.axes, v.axis_ids) if own.get(name, scale) != scale]'
        assert: clashes == []
        found: '{clashes[0][0]} has another {clashes[0][1]}'

$defs:
  anyObject:
    allOf:
      - attrs:
          # netCDF's own attributes begin with an underscore.
          - namePattern: '(?!(_(FillValue|Unsigned|Encoding|Quantize\w*|ChunkSizes?)|[A-Za-z][A-Za-z0-9_]*)$)'
            rule: cf/names/attributes
            source: CF 2.3
            severity: warning
            errorMessage: The name of an attribute should begin with a letter, and hold only letters, digits and underscores
            assert: 'False'
            found: it is {self.name}
      - when: claimed >= [1, 12]
        attrs:
          - namePattern: '(comment|history|institution|long_name|references|source|title|units)$'
            if: { dtype: string }
            then: { $ref: '#/$defs/unicode' }
          - namePattern: '.*'
            rule: cf/attributes/string-array
            source: CF 2.2
            errorMessage: An attribute must not be an array of strings
            remedy: Join them into one string.
            if: { dtype: string }
            then: { maxItems: 1 }

  group:
    attrs:
      - namePattern: '(comment|history|institution|references|source|title)$'
        $ref: '#/$defs/description'
    allOf:
      - rule: cf/names/variables
        source: CF 2.3
        severity: warning
        errorMessage: A name should begin with a letter, and hold only letters, digits and underscores
        memberNames: { pattern: '[A-Za-z][A-Za-z0-9_]*$' }
      - rule: cf/names/case
        source: CF 2.3
        severity: warning
        errorMessage: No two names should differ only in case
        assert: len({name.lower() for name in self}) == len(self)
        found: more than one is spelt {repeated([name.lower() for name in self])}

  description:
    rule: cf/attributes/description
    source: CF 2.6.2
    errorMessage: title, history, institution, source, references and comment must be strings
    dtype: string

  unicode:
    rule: cf/types/unicode
    source: CF 2.2
    errorMessage: Text must be in UTF-8, and in Unicode's normalization form C
    if: { encoding: ascii }
    else:
      encoding: utf-8
      assert: all(normalized(each) == each for each in self.flat)
