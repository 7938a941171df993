description: Section 8.3 and appendix J. Coordinate subsampling, with the attributes that the text of the conventions names.

functions:
  # For each interpolated dimension: its index variable, its subsampled dimension, and perhaps that of the subareas.
  tie_point_mapping(method): "{name: rest.split() for name, rest in pairs(text(method, 'tie_point_mapping'))}"
  # In "lat: lon: bi_linear", each variable of tie points with the name of its interpolation variable.
  interpolations(v): >-
    [[name, group.split()[-1]] for group in ''.join(word + (' ' if word.endswith(':') else '|') for word in words(v, 'coordinate_interpolation')).split('|')
      for name in group.replace(':', '').split()[:-1]]
  subsampled(v, mapping): '[mapping[name][1] if name in mapping else name for name in dimensions(v)]'
  fits_data(points, v, mapping): >-
    all(name in subsampled(v, mapping) for name in dimensions(points))
    and all(name in dimensions(v) and rest[1] in dimensions(points) for name, rest in mapping.items())
  parameter_terms(name): >-
    {
      'linear': [],
      'bi_linear': [],
      'quadratic': ['w'],
      'quadratic_latitude_longitude': ['ce', 'ca', 'interpolation_subarea_flags'],
      'bi_quadratic_latitude_longitude': ['ce1', 'ca1', 'ce2', 'ca2', 'ce3', 'ca3', 'interpolation_subarea_flags'],
    }.get(name)
  # Neighbouring indices mark a break between two continuous areas.
  subareas(index): sum(1 for a, b in zip(index, index[1:]) if b - a > 1)
  is_tie_point_index(index, length): index[0] == 0 and index[-1] < length and all(a < b for a, b in zip(index, index[1:]))

attrs:
  - name: coordinate_interpolation
    when: claimed >= [1, 9] and is_text(self)
    source: CF 8.3
    let:
      links: '[[variable(parent, name), variable(parent, method)] for name, method in interpolations(parent)]'
    inOrder:
      - rule: cf/subsampling/form
        errorMessage: 'coordinate_interpolation must be a list of "tie_points: interpolation_variable"'
        pattern: '\s*(([^\s:]+:\s+)+[^\s:]+(\s+|$))+$'
        found: it is {self}
      - rule: cf/subsampling/variables-exist
        errorMessage: Each name in coordinate_interpolation must be a variable in the file
        assert: absent(parent, names_in(parent, 'coordinate_interpolation')) == []
        found: there is no {absent(parent, names_in(parent, 'coordinate_interpolation'))}
      - rule: cf/subsampling/mapping-required
        errorMessage: An interpolation variable must have a tie_point_mapping
        assert: all('tie_point_mapping' in method.attrs for points, method in links)
        found: "{[method.name for points, method in links if 'tie_point_mapping' not in method.attrs][0]} has none"
      - rule: cf/subsampling/tie-points
        errorMessage: Tie points must be numeric, and have the dimensions of the data with each interpolated one replaced by its subsampled one
        let:
          wrong: '[points for points, method in links if not is_numeric(points) or not fits_data(points, parent, tie_point_mapping(method))]'
        when: wrong != []
        assert: 'False'
        found: '{wrong[0].name} has the type {wrong[0].dtype} and the dimensions {wrong[0].axes}'
      - rule: cf/subsampling/same-dimensions
        errorMessage: All tie points of one interpolation variable must have the same dimensions
        assert: len({[id(method), sorted(dimensions(points))] for points, method in links}) == len({id(method) for points, method in links})
        found: they have {[points.axes for points, method in links]}
  - name: bounds_tie_points
    rule: cf/subsampling/bounds
    source: CF 8.3
    errorMessage: bounds_tie_points must name a numeric variable with the dimensions of the tie points, and without _FillValue or missing_value
    when: claimed >= [1, 9]
    let:
      edges: target(parent, 'bounds_tie_points')
    assert: >-
      edges is not None and is_numeric(edges) and edges.axes == parent.axes
      and '_FillValue' not in edges.attrs and 'missing_value' not in edges.attrs
    found: it is {self}

dependentSchemas:
  tie_point_mapping:
    when: claimed >= [1, 9]
    source: CF 8.3
    let:
      method: text(self, 'interpolation_name').lower()
      mapping: tie_point_mapping(self)
      indices: '{name: variable(self, rest[0]) for name, rest in mapping.items()}'
      parameters: "{term.lower(): variable(self, name) for term, name in pairs(text(self, 'interpolation_parameters'))}"
    inOrder:
      - rule: cf/subsampling/scalar
        severity: warning
        errorMessage: An interpolation variable should have no dimensions
        shape: []
      - rule: cf/subsampling/method
        errorMessage: An interpolation variable must have either an interpolation_name from appendix J or an interpolation_description
        assert: "'interpolation_name' not in self.attrs if text(self, 'interpolation_description') else parameter_terms(method) is not None"
        found: its interpolation_name is {method}
      - rule: cf/subsampling/precision
        errorMessage: computational_precision must be "32" or "64"
        assert: text(self, 'computational_precision') in ['32', '64']
        found: it is {self.attrs.get('computational_precision', '')}
      - rule: cf/subsampling/mapping
        errorMessage: 'tie_point_mapping must be a list of "dimension: index_variable subsampled_dimension", each perhaps with a subarea dimension, and all in the file'
        assert: >-
          len(mapping) > 0 and all(len(rest) in [2, 3] and indices[name] is not None
            and None not in [dimension_length(self, each) for each in [name] + rest[1:]] for name, rest in mapping.items())
        found: it is {self.attrs['tie_point_mapping']}
      - rule: cf/subsampling/indices
        errorMessage: A tie point index variable must hold integers along its subsampled dimension, which start at 0 and strictly increase within the interpolated one
        let:
          wrong: >-
            [index.name for name, index in indices.items() if not is_integer(index) or index.axes != mapping[name][1:2]
              or index.size == 0 or not is_tie_point_index(index, dimension_length(self, name))]
        assert: wrong == []
        found: '{wrong} does not'
      - rule: cf/subsampling/subareas
        errorMessage: A subarea dimension must be as long as the tie point indices make subareas
        let:
          wrong: '[name for name, rest in mapping.items() if len(rest) == 3 and dimension_length(self, rest[2]) != subareas(indices[name])]'
        assert: wrong == []
        found: the indices of {wrong[0]} make {subareas(indices[wrong[0]])}
      - rule: cf/subsampling/parameters
        errorMessage: 'interpolation_parameters must be pairs "term: variable", with the terms of the method, and variables in the file that span no interpolated dimension'
        assert: >-
          all((method == '' or term in parameter_terms(method)) and v is not None and not any(name in mapping for name in dimensions(v))
            for term, v in parameters.items())
          and ('latitude' not in method or 'interpolation_subarea_flags' in parameters)
        found: it is {text(self, 'interpolation_parameters')}
