# What the prose says of tables and their columns. Each entry is given to the type of its name, and to its subtypes.
functions:
  targets(table, link): >-
    [id(table[name].attrs[link]) for name in table if name in table and link in table[name].attrs]
  is_beside_target(index): same(index.parent.get(index.name.removesuffix('_index'), index), index.attrs['target'])
  is_column(object): >-
    is_a(object, 'VectorData') and not is_a(object, 'VectorIndex')

$defs:
  DynamicTable:
    source: NWB DynamicTable
    let:
      listed: set(self.attrs['colnames'])
      indexes: targets(self, 'target')
      indexed: set(indexes)
      elements: set(targets(self, 'elements'))
      held: '{id(self[name]) for name in self if name in self}'
    attrs:
      - name: colnames
        when: self.dtype.kind in 'SO'
        allOf:
          - rule: nwb/table/colnames-exist
            errorMessage: Each name in colnames must be a column of the table, and not an index or id
            let: { wrong: '[name for name in self if not (name in parent and is_column(parent[name]))]' }
            assert: wrong == []
            found: 'these are not: {wrong}'
          - rule: nwb/table/colnames-unique
            errorMessage: colnames must name each column once
            uniqueItems: true
    members:
      id:
        rule: nwb/table/ids-unique
        errorMessage: The ids of the rows must be unique
        uniqueItems: true
    patternMembers:
      '':
        allOf:
          - rule: nwb/table/column-length
            errorMessage: Each column, or its index, must have as many rows as id
            when: >-
              parent['id'].ndim == 1 and self.shape[:1] != parent['id'].shape
              and (is_a(self, 'VectorData') or is_a(self, 'VectorIndex'))
              and id(self) not in indexed and id(self) not in elements
            shape: [{ $expr: "len(parent['id'])" }, '...']
          - rule: nwb/table/column-listed
            severity: warning
            errorMessage: colnames should name each column
            when: is_column(self) and self.name not in listed
            assert: id(self) in elements
            found: it lacks {self.name}
          - rule: nwb/table/index-target
            errorMessage: The target of an index must be in the same table
            when: is_a(self, 'VectorIndex') and not is_beside_target(self)
            assert: id(self.attrs['target']) in held
            found: it is {parent[self.attrs['target']].name}, of another group
    allOf:
      - rule: nwb/table/one-index
        errorMessage: A column must not have two indexes
        when: len(indexes) > 1
        assert: len(indexed) == len(indexes)
        found: there are {len(indexes)} indexes for {len(indexed)} of the columns

  AlignedDynamicTable:
    source: NWB AlignedDynamicTable
    attrs:
      - name: categories
        rule: nwb/aligned-table/categories-exist
        errorMessage: Each name in categories must be a DynamicTable in the group
        when: self.dtype.kind in 'SO'
        assert: all(name in parent and is_a(parent[name], 'DynamicTable') for name in self)
    patternMembers:
      '':
        when: is_a(self, 'DynamicTable')
        allOf:
          - rule: nwb/aligned-table/category-listed
            errorMessage: categories must name each table in the group
            when: "'categories' in parent.attrs"
            assert: self.name in parent.attrs['categories']
            found: it lacks {self.name}
          - rule: nwb/aligned-table/not-nested
            errorMessage: A category must not be an AlignedDynamicTable itself, or PyNWB cannot read the file
            assert: not is_a(self, 'AlignedDynamicTable')
          - rule: nwb/aligned-table/rows
            errorMessage: Each category must have as many rows as the table
            when: self['id'].ndim == 1 and parent['id'].ndim == 1
            assert: len(self['id']) == len(parent['id'])
            found: it has {len(self['id'])}, and the table {len(parent['id'])}

  VectorIndex:
    source: NWB VectorIndex
    when: self.dtype.kind in 'iuf' and self.ndim == 1 and parent[self.attrs['target']].ndim > 0
    let: { target: "self.attrs['target']" }
    allOf:
      - rule: nwb/index/within-target
        errorMessage: Each value is the end of a row, and must lie within the target
        minimum: 0
        maximum: { $expr: len(target) }
      - rule: nwb/index/increasing
        errorMessage: Each row begins where the last one ends, so the values must not decrease
        sorted: increasing
      - rule: nwb/index/reaches-end
        severity: warning
        errorMessage: The last row should end where the target does
        assert: self.size == 0 or self[-1] >= len(target)
        found: it ends at {self[-1]}, of {len(target)}
      - rule: nwb/index/name
        severity: warning
        errorMessage: An index should have the name of its target, followed by _index
        assert: self.name.endswith('_index') and is_beside_target(self)
        found: the target is {parent[target].name}

  DynamicTableRegion:
    rule: nwb/region/within-table
    source: NWB DynamicTableRegion
    errorMessage: Each value must be a row of the table that it refers to, counted from 0
    when: self.dtype.kind in 'iuf' and self.attrs['table']['id'].ndim == 1
    minimum: 0
    exclusiveMaximum: { $expr: "len(self.attrs['table']['id'])" }

  EnumData:
    rule: nwb/enum/within-elements
    source: NWB EnumData
    errorMessage: Each value must be the index of one of the elements, counted from 0
    when: self.dtype.kind in 'iuf' and parent[self.attrs['elements']].ndim > 0
    minimum: 0
    exclusiveMaximum: { $expr: "len(self.attrs['elements'])" }

  CSRMatrix:
    source: NWB CSRMatrix
    when: self.attrs['shape'].size == 2 and self['indices'].ndim == 1
    members:
      data:
        rule: nwb/sparse/data-length
        errorMessage: data must be as long as indices
        shape: { $expr: "parent['indices'].shape" }
      indices:
        rule: nwb/sparse/indices
        errorMessage: Each index must be a column of the matrix
        exclusiveMaximum: { $expr: "parent.attrs['shape'][1]" }
      indptr:
        rule: nwb/sparse/indptr
        errorMessage: indptr must rise from 0 to the number of values, with one entry more than there are rows
        shape: [{ $expr: "parent.attrs['shape'][0] + 1" }]
        sorted: increasing
        assert: self[0] == 0 and self[-1] == len(parent['indices'])

  TimeIntervals:
    members:
      stop_time:
        rule: nwb/intervals/stop-after-start
        source: NWB TimeIntervals
        severity: warning
        errorMessage: An interval should not stop before it starts
        when: self.ndim == 1 and self.shape == parent['start_time'].shape and self.dtype.kind in 'iuf'
        assert: not any(stop < start for start, stop in zip(parent['start_time'], self))
        found: >-
          row {min(row for row, start, stop in zip(range(len(self)), parent['start_time'], self) if stop < start)} does

  TimeSeriesReferenceVectorData:
    rule: nwb/series-reference/within-series
    source: NWB TimeSeriesReferenceVectorData
    errorMessage: idx_start and count must select samples that the TimeSeries has, or both be -1
    when: self.ndim == 1 and self.dtype.kind == 'V'
    assert: >-
      all(start == count == -1 or start >= 0 and count >= 0 and start + count <= samples(series)
      for start, count, series in zip(self['idx_start'], self['count'], self['timeseries']))

  IntracellularRecordingsTable:
    rule: nwb/icephys/stimulus-or-response
    source: NWB IntracellularRecordingsTable
    errorMessage: Each recording must have a stimulus or a response
    let:
      stimuli: self['stimuli/stimulus']['count']
      responses: self['responses/response']['count']
    when: len(stimuli) == len(responses)
    assert: all(stimulus >= 0 or response >= 0 for stimulus, response in zip(stimuli, responses))

  PlaneSegmentation:
    rule: nwb/ophys/masks
    source: NWB PlaneSegmentation
    errorMessage: The regions must have an image_mask, a pixel_mask or a voxel_mask
    when: len(self['id']) > 0
    assert: "'image_mask' in self or 'pixel_mask' in self or 'voxel_mask' in self"
    found: the table has none of them
