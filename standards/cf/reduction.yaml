description: Sections 8.1, 8.2 and 8.4. Packing, gathering and quantization.

attrs:
  - namePattern: '(scale_factor|add_offset)$'
    when: is_numeric(self) and (self.name == 'scale_factor' or 'scale_factor' not in parent.attrs)
    source: CF 8.1
    inOrder:
      - rule: cf/packing/same-type
        errorMessage: scale_factor and add_offset must have the same type
        assert: self.dtype == parent.attrs.get('add_offset', self).dtype
        found: they are {self.dtype} and {parent.attrs['add_offset'].dtype}
      - rule: cf/packing/types
        errorMessage: scale_factor and add_offset must be float, for data of bytes or shorts, or double, for bytes, shorts or ints
        when: claimed >= [1, 11]
        assert: self.dtype.kind == 'f' and is_integer(parent) and parent.dtype.itemsize <= self.dtype.itemsize // 2
        found: it is {self.dtype}, and the data {parent.dtype}
      - rule: cf/packing/types-before-1.11
        errorMessage: scale_factor and add_offset must have the type of their variable, or be float or double for data of bytes, shorts or ints
        when: claimed < [1, 11]
        assert: self.dtype == parent.dtype or self.dtype.kind == 'f' and is_integer(parent) and parent.dtype.itemsize <= 4
        found: it is {self.dtype}, and the data {parent.dtype}
      - rule: cf/packing/precision
        severity: warning
        errorMessage: An int should not be unpacked to a float, which has fewer digits
        when: self.dtype.kind == 'f' and is_integer(parent)
        assert: parent.dtype.itemsize < self.dtype.itemsize
        found: it is {self.dtype}, and the data {parent.dtype}
  - namePattern: 'valid_(range|min|max)$'
    rule: cf/packing/valid-range-type
    source: CF 8.1
    errorMessage: The valid range of packed data must have the type in which the data is stored
    when: is_packed(parent) and is_numeric(self) and not has_unsigned_range(parent)
    dtype: { $expr: parent.dtype }

dependentSchemas:
  compress:
    source: CF 8.2
    inOrder:
      - rule: cf/gathering/list-variable
        errorMessage: Only a coordinate variable of integers may have the attribute compress
        assert: is_coordinate(self) and is_integer(self)
        found: it has the type {self.dtype} and the dimensions {self.axes}
      - rule: cf/gathering/no-bounds
        errorMessage: A variable with the attribute compress must have no bounds
        assert: "'bounds' not in self.attrs"
      - rule: cf/gathering/dimensions-exist
        errorMessage: Each name in compress must be a dimension in the file
        assert: absent_dimensions(self, 'compress') == []
        found: there is no {absent_dimensions(self, 'compress')}
      - rule: cf/gathering/range
        errorMessage: Each value must be an index into the compressed dimensions, from 0 to below the product of their sizes
        minimum: 0
        exclusiveMaximum:
          { $expr: "prod([dimension_length(self, name) for name in words(self, 'compress')])" }

  quantization:
    when: claimed >= [1, 12]
    source: CF 8.4
    let:
      container: target(self, 'quantization')
      algorithm: text(container, 'algorithm').lower()
    inOrder:
      - rule: cf/quantization/floats
        errorMessage: Only a variable of floats may be quantized
        dtype: floating
      - rule: cf/quantization/data-only
        errorMessage: A coordinate, a term of a formula or a cell measure must not be quantized
        assert: not is_coordinate(self) and id(self) not in auxiliaries and id(self) not in terms and id(self) not in measures
        found: it is one
      - rule: cf/quantization/container
        errorMessage: quantization must be the name of one variable in the file
        assert: container is not None
        found: there is no {self.attrs['quantization']}
      - rule: cf/quantization/algorithm
        errorMessage: The algorithm of a quantization variable must be bitround, bitgroom, digitround or granular_bitround
        assert: algorithm in ['bitround', 'bitgroom', 'digitround', 'granular_bitround']
        found: that of {container.name} is {algorithm}
      - rule: cf/quantization/implementation
        errorMessage: The implementation of a quantization variable must read "software version number", perhaps with more in brackets
        assert: matches(r'(?s)\S.* version [^\s(]+\s*(\(.*\))?$', text(container, 'implementation'))
        found: that of {container.name} is {text(container, 'implementation')}
      - rule: cf/quantization/bits
        errorMessage: bitround needs quantization_nsb, an integer from 1 to 23 for float and to 52 for double
        when: algorithm == 'bitround'
        attrs:
          - name: quantization_nsb
            required: true
            dtype: integer
            minimum: 1
            maximum: { $expr: 23 if parent.dtype.itemsize == 4 else 52 }
      - rule: cf/quantization/digits
        errorMessage: This algorithm needs quantization_nsd, an integer from 1 to 7 for float and to 15 for double
        when: algorithm != 'bitround'
        attrs:
          - name: quantization_nsd
            required: true
            dtype: integer
            minimum: 1
            maximum: { $expr: 7 if parent.dtype.itemsize == 4 else 15 }
