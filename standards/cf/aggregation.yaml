description: Section 2.8. Aggregation variables.

functions:
  valid_sizes(row, gaps): '[size for size in row if size not in gaps]'
  is_nowhere_empty(v): all(each not in ['', text(v, '_FillValue'), text(v, 'missing_value')] for each in v.flat)

dependentSchemas:
  aggregated_dimensions:
    when: claimed >= [1, 13]
    source: CF 2.8
    let:
      lengths: "[dimension_length(self, name) for name in words(self, 'aggregated_dimensions')]"
      features: "{feature: variable(self, name) for feature, name in pairs(text(self, 'aggregated_data'))}"
      sizes: "[valid_sizes(row, missing_values(features['map'])) for row in features['map']] if lengths else []"
      fragments: features.get('uris', features.get('unique_values'))
      identifiers: features['identifiers']
    inOrder:
      - rule: cf/aggregation/scalar
        errorMessage: An aggregation variable must be a scalar
        shape: []
      - rule: cf/aggregation/container
        severity: warning
        errorMessage: A variable that only holds attributes, such as a grid mapping, should not be an aggregation variable
        assert: not is_container(self) and 'dimensions' not in self.attrs
        found: it has aggregated_dimensions
      - rule: cf/aggregation/dimensions-exist
        errorMessage: Each name in aggregated_dimensions must be a dimension in the file
        assert: None not in lengths
        found: there is no {absent_dimensions(self, 'aggregated_dimensions')}
      - rule: cf/aggregation/features
        errorMessage: aggregated_data must have the features map, uris and identifiers, or else map and unique_values
        assert: sorted(features) in [['identifiers', 'map', 'uris'], ['map', 'unique_values']]
        found: it is {text(self, 'aggregated_data')}
      - rule: cf/aggregation/variables-exist
        errorMessage: Each feature in aggregated_data must name one variable in the file
        assert: all(each is not None for each in features.values())
        found: it is {text(self, 'aggregated_data')}
      - rule: cf/aggregation/map-form
        errorMessage: The map must hold integers, in one row for each aggregated dimension, or be a scalar 1 if there is none
        assert:
          - is_integer(features['map'])
          - features['map'].shape[:-1] == [len(lengths)] if lengths else features['map'].ndim == 0 and features['map'] == 1
      - rule: cf/aggregation/map-sums
        errorMessage: Each row of the map must add up to the size of its aggregated dimension
        assert: '[sum(row) for row in sizes] == lengths'
        found: the sums are {[sum(row) for row in sizes]}, and the sizes {lengths}
      - rule: cf/aggregation/fragments-shape
        errorMessage: uris or unique_values must have one dimension for each row of the map, as long as that has valid values
        assert: (fragments.shape[:-1] if is_char(fragments) else fragments.shape) == [len(row) for row in sizes]
        found: its shape is {fragments.shape}, and the rows have {[len(row) for row in sizes]}
      - rule: cf/aggregation/uris
        errorMessage: uris must hold strings, each an absolute URI or a relative path, and none missing
        when: "'uris' in features and not is_char(fragments)"
        assert: all(matches('[^/#]', uri) for uri in fragments.flat) and is_nowhere_empty(fragments)
      - rule: cf/aggregation/identifiers
        errorMessage: identifiers must be a scalar or have the dimensions of uris, and none may be missing
        when: "'uris' in features"
        assert:
          - spanned(identifiers) in [[], spanned(fragments)]
          - is_char(identifiers) or is_nowhere_empty(identifiers)
          - not is_numeric(identifiers) or all(each not in identifiers for each in missing_values(identifiers))
