description: Sections 7.1 and 7.4. Cell boundaries, and climatological time.

functions:
  is_gap(x, gap): x == gap or x != x
  is_between(x, a, b, slack): a - slack <= x <= b + slack or b - slack <= x <= a + slack
  is_in_cell(x, a, b, slack, turn): >-
    is_between(x, a, b, slack * abs(x)) or is_between(x + turn, a, b, 0) or is_between(x - turn, a, b, 0)
  inheritable(claimed): >-
    ['axis', 'calendar', 'leap_month', 'leap_year', 'month_lengths', 'positive', 'standard_name', 'units']
    + (['cf_role', 'computed_standard_name', 'long_name', 'units_metadata'] if claimed >= [1, 11] else [])
  # Before CF 1.11 they had only to agree, and so could be spelt in another way.
  agree(key, v, other): >-
    v.attrs[key] == other.attrs[key]
    or key == 'calendar' and calendar(v) == calendar(other)
    or key in ['axis', 'positive'] and text(v, key).lower() == text(other, key).lower()
    or key == 'units' and convertible(text(v, key), text(other, key)) and unit_factor(text(v, key), text(other, key)) == 1
      and implied_axis(v) == implied_axis(other)
  is_copy(key, v, other): key in v.attrs and v.attrs[key] == other.attrs[key] and v.attrs[key].dtype == other.attrs[key].dtype
  is_bounds_of_term(edges, term, vertices): >-
    edges.axes[:-1] == term.axes and edges.shape[-1:] == vertices
    and (target(term, 'bounds') is None or same(edges, target(term, 'bounds')))

attrs:
  - name: bounds
    when: is_text(self)
    source: CF 7.1
    let:
      edges: target(parent, 'bounds')
      is_stored: is_numeric(parent) and all('aggregated_dimensions' not in v.attrs for v in [parent, edges])
      is_horizontal: is_latitude(parent) or is_longitude(parent)
      # The loops below give the number of the first cell at fault, or else this.
      cells: parent.size
      gap: (fill(edges) + [float('nan')])[0]
    inOrder:
      - $ref: '#/$defs/boundaryVariable'
      - rule: cf/bounds/two-vertices
        errorMessage: Each cell of a coordinate variable must have two bounds
        when: is_stored and (is_coordinate(parent) or parent.ndim == 0 and not is_horizontal)
        assert: edges.shape[-1] == 2
        found: '{edges.name} has the shape {edges.shape}'
      - rule: cf/bounds/polygon-vertices
        # An auxiliary coordinate of one dimension may list cells of any shape, and times are intervals in any number.
        errorMessage: The cells of a latitude or longitude of several dimensions must have more than two vertices
        when: claimed >= [1, 12] and parent.ndim > 1 and is_horizontal and is_stored
        assert: edges.shape[-1] > 2
        found: '{edges.name} has the shape {edges.shape}'
      - rule: cf/bounds/unused-vertices-last
        errorMessage: The vertices that a cell does not use must come last
        when: claimed >= [1, 12] and is_stored and (edges.shape[-1] > 2 or '_FillValue' in edges.attrs)
        let:
          first: >-
            min(at if any(is_gap(a, gap) and not is_gap(b, gap) for a, b in zip(cell, cell[1:])) else cells
              for at, cell in enumerate(edges.flat_rows))
        assert: cells == 0 or first == cells
        found: cell {first} of {edges.name} is {edges.flat_rows[first]}
      - rule: cf/bounds/missing-value-attributes
        severity: warning
        errorMessage: Before CF 1.11, a boundary variable should have neither _FillValue nor missing_value
        remedy: "xarray adds _FillValue by default: give the variable encoding={'_FillValue': None}."
        when: claimed < [1, 11]
        assert: "'_FillValue' not in edges.attrs and 'missing_value' not in edges.attrs"
        found: '{edges.name} has one'
      - when: claimed >= [1, 7] and terms_of(parent) != {}
        let:
          own: terms_of(parent)
          theirs: terms_of(edges)
          wrong: >-
            [term for term, v in own.items() if v is not None and theirs[term] is not None and parent.ndim > 0 and not (
              is_bounds_of_term(theirs[term], v, edges.shape[-1:]) if parent.axes[0] in v.axes else same(theirs[term], v))]
        inOrder:
          - rule: cf/bounds/formula-terms
            errorMessage: The boundary variable of a parametric coordinate must have formula_terms, with the same terms
            assert: set(own) == set(theirs)
            found: '{edges.name} has {list(theirs)}, and the coordinate {list(own)}'
          - rule: cf/bounds/formula-variables
            errorMessage: In the formula_terms of a boundary variable, a term that varies along the vertical must name the bounds of its variable, and any other the same variable
            assert: wrong == []
            found: in {edges.name}, {wrong} does not
      - when: is_stored and edges.shape[-1] == 2
        let:
          scale: number(edges, 'scale_factor', 1)
          shift: number(edges, 'add_offset', 0)
          own_scale: number(parent, 'scale_factor', 1)
          own_shift: number(parent, 'add_offset', 0)
          own_gap: (fill(parent) + [float('nan')])[0]
          is_rising: (unpacked(parent, parent[0]) < unpacked(parent, parent[-1])) == (scale > 0)
          # One of the two may have been rounded to single precision.
          slack: 0 if edges.dtype == parent.dtype and not is_packed(parent) else 2e-7
          turn: 360 if is_longitude(parent) else 0
        allOf:
          - rule: cf/bounds/unwritten
            severity: warning
            errorMessage: The bounds of a coordinate variable should have no missing values, such as elements that were never written
            when: is_coordinate(parent)
            assert: all(not is_gap(x, gap) for x in edges.flat)
          - &order
            rule: cf/bounds/order
            errorMessage: The bounds of each cell must be ordered as the coordinates are, increasing or decreasing
            when: claimed >= [1, 12] and is_coordinate(parent) and parent.size > 1
            let:
              first: >-
                min(at if (cell[0] > cell[1] if is_rising else cell[0] < cell[1]) and gap not in cell else cells
                  for at, cell in enumerate(edges))
            assert: first == cells
            found: cell {first} of {edges.name} is {edges[first]}
          - {
              <<: *order,
              when: 'claimed < [1, 12] and is_coordinate(parent) and parent.size > 1',
              severity: warning,
            }
          - rule: cf/bounds/contain-point
            severity: warning
            errorMessage: Each coordinate should lie within its cell, or on its boundary
            let:
              first: >-
                min(cells if is_gap(x, own_gap) or is_gap(cell[0], gap) or is_gap(cell[1], gap)
                  or is_in_cell(x * own_scale + own_shift, cell[0] * scale + shift, cell[1] * scale + shift, slack, turn) else at
                  for at, x, cell in zip(range(cells), parent.flat, edges.flat_rows))
            assert: cells == 0 or first == cells
            found: '{parent.flat[first]} lies outside cell {first} of {edges.name}, {edges.flat_rows[first]}'

  - name: climatology
    when: is_text(self)
    source: CF 7.4
    let:
      edges: target(parent, 'climatology')
    inOrder:
      - rule: cf/climatology/on-time
        errorMessage: Only a time coordinate may have the attribute climatology
        assert: is_time(parent)
        found: its units are {text(parent, 'units')}
      - $ref: '#/$defs/boundaryVariable'
      - rule: cf/climatology/two-vertices
        errorMessage: The last dimension of a climatology variable must have the size 2
        assert: edges.shape[-1:] in [[2], []]
        found: '{edges.name} has the shape {edges.shape}'
      - rule: cf/climatology/no-fill-value
        errorMessage: A climatology variable must have neither _FillValue nor missing_value
        remedy: "xarray adds _FillValue by default: give the variable encoding={'_FillValue': None}."
        assert: "'_FillValue' not in edges.attrs and 'missing_value' not in edges.attrs"
        found: '{edges.name} has one'

$defs:
  boundaryVariable:
    description: For the attribute bounds or climatology.
    source: CF 7.1 and 7.4
    let:
      boundary: target(parent, self.name)
      repeats: '[key for key in inheritable(claimed) if key in boundary.attrs]'
      differing: >-
        [key for key in repeats if not is_copy(key, parent, boundary)] if claimed >= [1, 11]
        else [key for key in repeats if key in parent.attrs and not agree(key, parent, boundary)]
    inOrder:
      - rule: cf/bounds/exists
        errorMessage: This attribute must be the name of one variable in the file
        assert: boundary is not None
        found: there is no {self}
      - rule: cf/bounds/numeric
        errorMessage: A boundary variable must be numeric
        assert: is_numeric(boundary)
        found: '{boundary.name} has the type {boundary.dtype}'
      - rule: cf/bounds/dimensions
        errorMessage: A boundary variable must have the dimensions of its coordinate, and then one for the vertices
        assert: >-
          dimensions(boundary)[:-1] == dimensions(parent) if any('aggregated_dimensions' in v.attrs for v in [parent, boundary])
          else boundary.ndim == parent.ndim + 1 and boundary.axes[:-1] == parent.axes and boundary.shape[:-1] == parent.shape
        found: '{boundary.name} has {dimensions(boundary)}, and the coordinate {dimensions(parent)}'
      - rule: cf/bounds/attributes-agree
        errorMessage: What a boundary variable inherits, such as units, standard_name and calendar, it may repeat only as its coordinate has it
        assert: differing == []
        found: '{boundary.name} differs in {differing}'
      - rule: cf/bounds/attributes-repeated
        severity: warning
        errorMessage: A boundary variable should not repeat the attributes that it inherits from its coordinate
        when: claimed >= [1, 7] and self.name == 'bounds'
        assert: repeats == []
        found: '{boundary.name} has {repeats}'
