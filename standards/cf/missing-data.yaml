description: Section 2.5.1. Missing data, and the valid and actual ranges.

functions:
  # What netCDF puts where nothing was written. Bytes have no such value.
  default_fill(v): >-
    [9.969209968386869e36] if v.dtype.kind == 'f'
    else {'i2': [-32767], 'i4': [-2147483647], 'i8': [-9223372036854775806], 'u2': [65535], 'u4': [4294967295],
      'u8': [18446744073709551614]}.get(v.dtype.kind + str(v.dtype.itemsize), [])
  fill(v): numbers(v, '_FillValue') or default_fill(v)
  missing_values(v): fill(v) + numbers(v, 'missing_value') + ([float('nan')] if v.dtype.kind == 'f' else [])

  # netCDF's guide has two ways to keep unsigned numbers in a signed type: _Unsigned, and a valid range beyond the type.
  type_span(v): '{1: 256, 2: 65536, 4: 4294967296}.get(v.dtype.itemsize, 18446744073709551616)'
  has_unsigned_range(v): >-
    v.dtype.kind == 'i' and v.dtype.itemsize <= 2 and any(
      is_integer(v.attrs[key]) and type_span(v) // 2 <= max(v.attrs[key]) < type_span(v) and min(v.attrs[key]) >= 0
      for key in ['valid_range', 'valid_max'] if numbers(v, key))
  # What is added to a negative number to give the one that it stands for.
  wrap(v): >-
    type_span(v) if v.dtype.kind == 'i' and (text(v, '_Unsigned').lower() == 'true' or has_unsigned_range(v)) else 0
  unwrapped(x, by): x + by if x < 0 else x

  valid_min(v): unwrapped((numbers(v, 'valid_range') + numbers(v, 'valid_min') + [float('-inf')])[0], wrap(v))
  valid_max(v): unwrapped(([float('inf')] + numbers(v, 'valid_max') + numbers(v, 'valid_range'))[-1], wrap(v))
  is_packed(v): "'scale_factor' in v.attrs or 'add_offset' in v.attrs"
  unpacked(v, x): x * number(v, 'scale_factor', 1) + number(v, 'add_offset', 0)

  extremes_between(v, low, high, by, gaps): >-
    [min(unwrapped(x, by) for x in v.flat if low <= unwrapped(x, by) <= high and x not in gaps),
      max(unwrapped(x, by) for x in v.flat if low <= unwrapped(x, by) <= high and x not in gaps)]
  # `ends` are the least and greatest stored values. Only if these will not do is the data read again.
  valid_extremes(v, ends): >-
    ends if all(valid_min(v) <= x <= valid_max(v) and x not in missing_values(v) and unwrapped(x, wrap(v)) == x for x in ends)
    else extremes_between(v, valid_min(v), valid_max(v), wrap(v), missing_values(v))
  actual_range(v, ends): sorted(unpacked(v, x) for x in valid_extremes(v, ends))

attrs:
  - name: _FillValue
    inOrder:
      - rule: cf/missing/fill-type
        source: CF 2.5.1
        errorMessage: _FillValue must be one value of the type of its variable
        dtype: { $expr: parent.dtype }
        maxItems: 1
      - rule: cf/missing/fill-within-range
        source: CF 2.5.1
        severity: warning
        errorMessage: _FillValue should lie outside the valid range
        when: is_numeric(self) and any(key in parent.attrs for key in ['valid_range', 'valid_min', 'valid_max'])
        assert: not valid_min(parent) <= unwrapped(self, wrap(parent)) <= valid_max(parent)
        found: '{self} lies between {valid_min(parent)} and {valid_max(parent)}'
  - name: missing_value
    inOrder:
      - rule: cf/missing/value-type
        source: CF 2.5.1
        errorMessage: missing_value must have the type of its variable
        dtype: { $expr: parent.dtype }
      - rule: cf/missing/value-differs-from-fill
        source: CF 2.5.1
        severity: warning
        errorMessage: missing_value and _FillValue should be equal
        when: numbers(parent, '_FillValue') != []
        assert: any(x == fill(parent)[0] or x != x and fill(parent)[0] != fill(parent)[0] for x in self.flat)
        found: they are {self} and {fill(parent)[0]}
  - name: valid_range
    inOrder:
      - rule: cf/valid-range/alone
        source: CF 2.5.1
        errorMessage: valid_range must not stand beside valid_min or valid_max
        assert: "'valid_min' not in parent.attrs and 'valid_max' not in parent.attrs"
      - rule: cf/valid-range/form
        source: CF 2.5.1
        errorMessage: valid_range must be two numbers, the least and the greatest valid value
        assert: is_numeric(self) and self.size == 2 and valid_min(parent) <= valid_max(parent)
        found: it is {self}

dependentSchemas:
  actual_range:
    when: claimed >= [1, 7] and is_numeric(self)
    missing: { $expr: missing_values(self) }
    let:
      stated: numbers(self, 'actual_range')
      actual: actual_range(self, [min(self), max(self)])
      # The writer may have unpacked in single precision.
      slack: 1e-6 * (max(abs(x) for x in actual) + abs(number(self, 'add_offset', 0))) if is_packed(self) else 0
    inOrder:
      - rule: cf/actual-range/type
        source: CF 2.5.1
        errorMessage: actual_range must be two values in the type of the variable, or of its scale_factor and add_offset
        attrs:
          - name: actual_range
            dtype: { $expr: "parent.attrs.get('scale_factor', parent.attrs.get('add_offset', parent)).dtype" }
            shape: [2]
      - when: "'aggregated_dimensions' not in self.attrs"
        inOrder:
          - rule: cf/actual-range/no-data
            source: CF 2.5.1
            errorMessage: A variable whose values are all missing must not have an actual_range
            contains: { minimum: { $expr: "float('-inf')" } }
            found: it is {stated}
          - rule: cf/actual-range/extremes
            source: CF 2.5.1
            errorMessage: actual_range must be the least and the greatest value, unpacked, that is neither missing nor outside the valid range
            assert: >-
              all(a == b or abs(a - b) <= slack or not is_packed(self) and unwrapped(a, wrap(self)) == b
                for a, b in zip(stated, actual))
            found: it is {stated}, but the data has {actual}
