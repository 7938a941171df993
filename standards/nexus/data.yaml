description: An NXdata group, which names a signal and its axes.
source: NXdata

functions:
  is_field(group, name): name in group and group[name].kind == 'dataset'
  signal_of(plot): plot[str(plot.attrs['signal'])]
  axes_of(plot): list(plot.attrs['axes'].flat) if 'axes' in plot.attrs and plot.attrs['axes'].size > 0 else []

attrs:
  - name: signal
    rule: nexus/data/signal
    errorMessage: signal must name one field of the group
    inOrder: [{ dtype: string, minItems: 1, maxItems: 1 }, $ref: '#/$defs/child']
  - name: auxiliary_signals
    when: self.size > 0
    rule: nexus/data/auxiliary-signals
    errorMessage: Each of auxiliary_signals must name a field of the group
    $ref: '#/$defs/child'
  - name: axes
    when: self.size > 0
    rule: nexus/data/axes
    errorMessage: Each of axes must be "." or name a field of the group
    missing: '.'
    $ref: '#/$defs/child'
  - namePattern: '.+_indices\Z'
    rule: nexus/data/indices-name
    severity: warning
    errorMessage: AXISNAME_indices should be named after a field of the group
    assert: self.name.removesuffix('_indices') in parent
    found: there is no {self.name.removesuffix('_indices')}
patternMembers:
  '.+_errors\Z':
    let: { measured: "parent[self.name.removesuffix('_errors')]" }
    allOf:
      # One value may be stored as a scalar or as a list.
      - when: max(self.size, measured.size) > 1
        rule: nexus/data/field-errors
        errorMessage: FIELDNAME_errors must have the dimensions of FIELDNAME
        shape: { $expr: measured.shape }
additionalMembers: true
allOf:
  - { when: signal_of(self).ndim > 0, $ref: '#/$defs/plot' }
  - { when: "'signal' not in self.attrs", $ref: '#/$defs/plotBefore2014' }

$defs:
  child:
    inOrder:
      - { dtype: string }
      - { pattern: '[^/]*\Z', found: '{self} has a path' }
      - refersTo: { type: dataset }

  plot:
    source: NXdata
    attrs:
      - name: axes
        rule: nexus/data/axes-rank
        errorMessage: axes must have one entry for each dimension of the signal, with "." where there is no axis
        assert: self.size == signal_of(parent).ndim
        found: it has {self.size}, and the signal has the shape {signal_of(parent).shape}
      - name: default_slice
        rule: nexus/data/default-slice
        severity: warning
        errorMessage: default_slice should have one entry for each dimension of the signal
        assert: self.size == signal_of(parent).ndim
        found: it has {self.size}, and the signal has the shape {signal_of(parent).shape}
      - {
          namePattern: '.+_indices\Z',
          when: "is_field(parent, self.name.removesuffix('_indices'))",
          $ref: '#/$defs/indices',
        }
    allOf:
      - members:
          errors:
            rule: nexus/data/errors
            errorMessage: errors must have the dimensions of the signal
            shape: { $expr: signal_of(parent).shape }
      - when: "'auxiliary_signals' in self.attrs"
        patternMembers:
          '':
            if: { assert: "self.name in parent.attrs['auxiliary_signals']" }
            then:
              rule: nexus/data/auxiliary-shape
              errorMessage: Each auxiliary signal must have the shape of the signal
              shape: { $expr: signal_of(parent).shape }
      - when: axes_of(self) != [] or any(name.endswith('_indices') for name in self.attrs)
        patternMembers:
          '':
            {
              if: { assert: "self.name in axes_of(parent) or self.name + '_indices' in parent.attrs" },
              then: { $ref: '#/$defs/axis' },
            }

  indices:
    source: NXdata
    let:
      signal: signal_of(parent)
      axes: axes_of(parent)
      axis: parent[self.name.removesuffix('_indices')]
      indices: '[int(index) for index in self.flat]'
    inOrder:
      - rule: nexus/data/indices-array
        errorMessage: Several AXISNAME_indices must be an array of integers, and not a list in one string
        if: { dtype: string }
        then: { pattern: '[^,]*\Z' }
        found: '{self.name} is {self}'
      - rule: nexus/data/indices-type
        severity: warning
        errorMessage: AXISNAME_indices should be of NX_INT
        dtype: integer
      - when: &areNumbers self.dtype.kind in 'iuf' or all(matches(r'-?\d+\Z', index) for index in self)
        rule: nexus/data/indices-range
        errorMessage: AXISNAME_indices must count dimensions of the signal from 0
        assert: all(0 <= index < signal.ndim for index in indices)
        found: '{self.name} is {indices}, and the signal has the shape {signal.shape}'
      - when: *areNumbers
        rule: nexus/data/indices-rank
        errorMessage: AXISNAME_indices must have one index for each dimension of AXISNAME
        assert: self.size in [axis.ndim, max(1, axis.ndim)]
        found: '{self.name} is {indices}, and the axis has the shape {axis.shape}'
      - when: *areNumbers
        rule: nexus/data/indices-places
        errorMessage: AXISNAME_indices must include each place that AXISNAME has in axes
        assert: all(place in indices for place, name in enumerate(axes) if name == axis.name)
        found: '{self.name} is {indices}, and axes is {axes}'

  axis:
    description: An axis spans the dimensions of its indices, or else those of its places in axes.
    source: NXdata
    let:
      signal: signal_of(parent)
      spanned: >-
        [int(index) for index in parent.attrs[self.name + '_indices'].flat] if self.name + '_indices' in parent.attrs
        else [place for place, name in enumerate(axes_of(parent)) if name == self.name]
      points: '[signal.shape[index] for index in spanned]'
    allOf:
      # Faulty indices have rules of their own, and one value may stand for a dimension of one point.
      - when: >-
          all(0 <= index < signal.ndim for index in spanned)
          and (self.ndim == len(spanned) if self.name + '_indices' in parent.attrs else self.ndim > 0 or 1 not in signal.shape)
        rule: nexus/data/axis-length
        errorMessage: An axis must be as long as each dimension of the signal that it spans, or one longer for bin edges
        assert: self.ndim == len(points) and all(0 <= own - needed <= 1 for own, needed in zip(self.shape, points))
        found: it has the shape {self.shape}, and the signal {points} there

  plotBefore2014:
    description: The signal is the field with signal=1, whose own axes attribute is a list divided by colons or commas.
    source: NXdata
    rule: nexus/data/one-signal
    errorMessage: Only one field may have the attribute signal=1
    contains: &oldSignal { type: dataset, attrs: [{ name: signal, enum: [1, '1'] }] }
    minContains: 0
    maxContains: 1
    patternMembers:
      '':
        if: *oldSignal
        then:
          attrs:
            - name: axes
              when: matches(r'[\w.:, ]+\Z', self)
              let:
                plot: parent.parent
                wrong: >-
                  [name for name in str(self).replace(':', ' ').replace(',', ' ').split() if name != '.' and not (
                   is_field(plot, name)
                   and (plot[name].ndim != 1 or any(0 <= len(plot[name]) - points <= 1 for points in parent.shape)))]
              rule: nexus/data/signal-axes
              errorMessage: The axes of the signal must name fields of the group, each as long as its dimension or one longer
              assert: wrong == []
              found: '{wrong[0]} is not'
    allOf:
      - rule: nexus/data/has-signal
        severity: warning
        errorMessage: An NXdata group should name its signal
        assert: any(name in self and 'signal' in self[name].attrs for name in self)
        found: it has no signal attribute
