# Tables, and those of intervals.
functions:
  holds_just(data, pair): >-
    data.flat[0] in pair and all(value in pair for value in data.flat) and all(value in data for value in pair)

source: DANDI
types:
  DynamicTable:
    let: { defined: "declared(self, 'nwb-fields')" }
    members:
      id:
        rule: dandi/ids-unique
        errorMessage: The ids of the rows must be unique
        uniqueItems: true
    patternMembers:
      '':
        severity: warning
        when: is_column(self) and self.size > 0
        allOf:
          - rule: dandi/column-binary-capability
            errorMessage: A column of two opposite values should be stored as booleans
            let:
              pairs_held: >-
                [pair for pair in [[0, 1], ['yes', 'no'], ['y', 'n'], ['true', 'false'], ['t', 'f'], ['hit', 'miss']]
                if holds_just(self, pair)]
            when: >-
              self.dtype.itemsize > 1 and self.dtype.kind in 'iufSO' and self.name not in defined
              and not is_a(self, 'DynamicTableRegion')
            assert: pairs_held == []
            found: it holds only {pairs_held[0][0]} and {pairs_held[0][1]}
          - rule: dandi/table-values-for-dict
            errorMessage: A cell should not hold a dictionary as text
            if: { dtype: string }
            then: { not: { pattern: '(?:.*\n)*?[^{\n]*\{.[^:\n]*:.[^}\n]*\}' } }
            remedy: Give each of its keys a column.
          - rule: dandi/col-not-nan
            errorMessage: A column that holds nothing but NaN should be left out
            when: self.dtype.kind == 'f'
            assert: has_number(self)
            found: all its {self.size} values are
          - rule: dandi/table-time-columns-are-not-negative
            errorMessage: A column of times should not be negative
            when: is_numeric(self) and self.name.endswith('_time')
            missing: NaN
            minimum: 0
    allOf:
      - rule: dandi/empty-table
        severity: warning
        errorMessage: A table should have rows
        when: self['id'].ndim == 1
        assert: len(self['id']) > 0
        found: it has none
      - rule: dandi/single-row
        severity: warning
        errorMessage: A table should have more than one row, or be stored as another type
        when: self['id'].size == 1
        assert: is_a(self, 'Units') or self.name == 'electrodes'
        found: it has one

  DynamicTableRegion:
    rule: dandi/dynamic-table-region-data-validity
    errorMessage: Each value must be a row of the table that it refers to, counted from 0
    when: is_numeric(self) and self.attrs['table']['id'].ndim == 1
    minimum: 0
    exclusiveMaximum: { $expr: "len(self.attrs['table']['id'])" }

  SweepTable:
    rule: dandi/sweeptable-deprecated
    severity: warning
    errorMessage: From NWB 2.4 on, an IntracellularRecordingsTable should take the place of a SweepTable
    assert: version(self['/'].attrs.get('nwb_version', '2.0')) < version('2.4')
    found: the file is of version {self['/'].attrs['nwb_version']}

  TimeIntervals:
    members:
      start_time:
        when: self.ndim == 1 and is_numeric(self)
        allOf:
          - rule: dandi/time-interval-time-columns
            severity: warning
            errorMessage: The intervals should be in the order of start_time
            missing: NaN
            sorted: increasing
          - rule: dandi/time-intervals-start-time-not-constant
            errorMessage: The intervals must not all start at the same time
            when: len(self) > 1
            assert: any(start != self[0] for start in self)
            found: all {len(self)} start at {self[0]} s
            remedy: Count each time from the start of the session.
      stop_time:
        rule: dandi/time-intervals-stop-after-start
        severity: warning
        errorMessage: An interval should not stop before it starts
        when: self.ndim == 1 and self.shape == parent['start_time'].shape and is_numeric(self)
        assert: not any(stop < start for start, stop in zip(parent['start_time'], self))
        found: >-
          row {min(row for row, start, stop in zip(range(len(self)), parent['start_time'], self) if stop < start)} does
    allOf:
      - rule: dandi/time-intervals-duration
        errorMessage: The times of a table of intervals must span a year at most
        let:
          named: "[self[name] for name in self if name.endswith('_time') and name in self]"
          times: '[each for each in named if is_column(each) and is_numeric(each) and has_number(each)]'
          span: max(latest(each) for each in times) - min(earliest(each) for each in times)
        when: times != []
        assert: not span > year()
        found: they span {span} s
        remedy: Check that they are in seconds.
