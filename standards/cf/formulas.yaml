description: Section 4.3.3 and appendix D. Parametric vertical coordinates.

functions:
  is_list_of_pairs(v, key): matches(r'(\w+:\s+[^\s:]+(\s+|$))+$', text(v, key))
  terms_of(v): >-
    {term.lower(): variable(v, name) for term, name in pairs(text(v, 'formula_terms'))}
    if is_list_of_pairs(v, 'formula_terms') else {}
  # The terms of each formula, with their units.
  formula(name): >-
    {
      'atmosphere_ln_pressure_coordinate': {'p0': 'Pa', 'lev': '1'},
      'atmosphere_sigma_coordinate': {'sigma': '1', 'ps': 'Pa', 'ptop': 'Pa'},
      'atmosphere_hybrid_sigma_pressure_coordinate': {'a': '1', 'ap': 'Pa', 'b': '1', 'ps': 'Pa', 'p0': 'Pa'},
      'atmosphere_hybrid_sigma_ln_pressure_coordinate': {'eta': '1', 'b': '1', 'ps': 'Pa', 'p0': 'Pa'},
      'atmosphere_hybrid_height_coordinate': {'a': 'm', 'b': '1', 'orog': 'm'},
      'atmosphere_sleve_coordinate': {'a': '1', 'b1': '1', 'b2': '1', 'ztop': 'm', 'zsurf1': 'm', 'zsurf2': 'm'},
      'ocean_sigma_coordinate': {'sigma': '1', 'eta': 'm', 'depth': 'm'},
      'ocean_s_coordinate': {'s': '1', 'eta': 'm', 'depth': 'm', 'a': '1', 'b': '1', 'depth_c': 'm'},
      'ocean_s_coordinate_g1': {'s': '1', 'c': '1', 'eta': 'm', 'depth': 'm', 'depth_c': 'm'},
      'ocean_s_coordinate_g2': {'s': '1', 'c': '1', 'eta': 'm', 'depth': 'm', 'depth_c': 'm'},
      'ocean_sigma_z_coordinate': {'sigma': '1', 'eta': 'm', 'depth': 'm', 'depth_c': 'm', 'nsigma': '1', 'zlev': 'm'},
      'ocean_double_sigma_coordinate': {'sigma': '1', 'depth': 'm', 'z1': 'm', 'z2': 'm', 'a': 'm', 'href': 'm', 'k_c': '1'},
    }.get(name)
  # The standard names that a term may have, their aliases among them, as a pattern.
  names_of_term(name, term): >-
    'sea_surface_(height|elevation)' if term == 'eta' and name.startswith('ocean') else {
      'ps': 'surface_air_pressure$',
      'ptop': 'air_pressure_at_top_of_atmosphere_model$',
      'p0': 'reference_air_pressure_for_atmosphere_vertical_coordinate$',
      'orog': 'surface_(altitude|height_above_geopotential_datum)$',
      'ztop': '(altitude|height_above_geopotential_datum)_at_top_of_atmosphere_model$',
      'depth': 'sea_floor_depth',
      'zlev': 'altitude$|height_above_',
    }.get(term, '')
  computed_names(name): >-
    ['air_pressure'] if matches('atmosphere_.*(pressure|sigma)', name)
    else ['altitude', 'height_above_geopotential_datum'] + (
      ['height_above_reference_ellipsoid', 'height_above_mean_sea_level'] if name.startswith('ocean') else [])
  datums(names): >-
    {datum for name in names for datum in ['geoid', 'geopotential_datum', 'reference_ellipsoid', 'mean_sea_level']
      if datum in name.replace('altitude', 'geoid')}
  gaps_in(v): '[x != x or x in missing_values(v) for x in v.flat]'

attrs:
  - name: formula_terms
    when: is_text(self)
    source: CF 4.3.3
    let:
      name: standard_name(parent)
      given: '{term: v for term, v in terms_of(parent).items() if v is not None}'
      heights: >-
        [standard_name(v) for term, v in given.items() if term in ['eta', 'depth', 'zlev', 'orog', 'ztop']]
        + words(parent, 'computed_standard_name')
    inOrder:
      - rule: cf/formula/form
        errorMessage: 'formula_terms must be a list of pairs "term: variable"'
        assert: is_list_of_pairs(parent, 'formula_terms')
        found: it is {self}
      - allOf:
          - rule: cf/formula/variables-exist
            errorMessage: Each variable in formula_terms must be in the file
            assert: absent(parent, names_in(parent, 'formula_terms')) == []
            found: there is no {absent(parent, names_in(parent, 'formula_terms'))}
          - rule: cf/formula/on-parametric-coordinate
            errorMessage: Only a coordinate whose standard_name is in appendix D may have formula_terms
            assert: >-
              formula(name) is not None and (is_coordinate(parent) or id(parent) in auxiliaries) or id(parent) in boundaries
            found: its standard_name is {name}
          # The terms of a boundary variable are held against those of its coordinate.
          - when: formula(name) is not None
            allOf:
              - rule: cf/formula/terms
                errorMessage: Each term in formula_terms must be one that appendix D gives for the standard_name
                assert: all(term in formula(name) for term in terms_of(parent))
                found: it has {list(terms_of(parent))}, and the formula has {list(formula(name))}
              - rule: cf/formula/term-names
                errorMessage: Where the variable of a term has a standard_name, it must be the one that appendix D gives
                when: claimed >= [1, 7]
                let:
                  wrong: '[[term, standard_name(v)] for term, v in given.items() if standard_name(v) and not matches(names_of_term(name, term), standard_name(v))]'
                assert: wrong == []
                found: that of {wrong[0][0]} is {wrong[0][1]}
              - rule: cf/formula/one-datum
                source: CF appendix D
                errorMessage: The standard names of the terms and the computed_standard_name must measure height from the same datum
                when: claimed >= [1, 7]
                assert: len(datums(heights)) <= 1
                found: they are {heights}
              - rule: cf/formula/term-units
                errorMessage: The units of each term must be those that appendix D gives, or equivalent
                when: claimed >= [1, 9] and id(parent) not in boundaries
                let:
                  wrong: >-
                    [term for term, v in given.items()
                      if term in formula(name) and not is_level(text(v, 'units')) and not convertible(text(v, 'units') or '1', formula(name)[term])]
                assert: wrong == []
                found: those of {wrong[0]} are {text(given[wrong[0]], 'units')}, not {formula(name)[wrong[0]]}
              - when: name == 'ocean_sigma_z_coordinate' and id(parent) not in boundaries
                $ref: '#/$defs/sigmaOverZ'

  - name: computed_standard_name
    when: claimed >= [1, 7] and is_text(self) and id(parent) not in boundaries
    source: CF 4.3.3
    inOrder:
      - rule: cf/formula/computed-name-alone
        errorMessage: Only a coordinate with formula_terms may have a computed_standard_name
        assert: "'formula_terms' in parent.attrs"
      - rule: cf/formula/computed-name
        errorMessage: computed_standard_name must be one that appendix D gives for the standard_name
        assert: self in computed_names(standard_name(parent))
        found: it is {self}, not one of {computed_names(standard_name(parent))}

allOf:
  - rule: cf/formula/recommended
    source: CF 4.3.3
    severity: warning
    errorMessage: A parametric vertical coordinate should have formula_terms
    when: "'standard_name' in self.attrs and 'formula_terms' not in self.attrs and formula(standard_name(self)) is not None"
    assert: not is_coordinate(self) or id(self) in terms
    found: it is an {standard_name(self)}, and has none

$defs:
  sigmaOverZ:
    source: CF appendix D
    let:
      parts: terms_of(parent)
    allOf:
      - rule: cf/formula/sigma-z-version
        severity: warning
        errorMessage: ocean_sigma_z_coordinate should not be used before CF 1.9, which mended its definition
        assert: claimed >= [1, 9]
        found: the file claims {claims[0]}
      - rule: cf/formula/sigma-z-levels
        errorMessage: At each level, exactly one of the terms sigma and zlev must be missing
        when: claimed >= [1, 9] and 'sigma' in parts and 'zlev' in parts
        assert: gaps_in(parts['sigma']) == [not gap for gap in gaps_in(parts['zlev'])]
        found: sigma is {parts['sigma']}, and zlev is {parts['zlev']}
      - when: claimed >= [1, 9] and 'nsigma' in parts and 'zlev' in parts
        inOrder:
          - rule: cf/formula/nsigma
            errorMessage: nsigma must be the number of levels at which zlev is missing
            assert: parts['nsigma'] == gaps_in(parts['zlev']).count(True)
          - rule: cf/formula/nsigma-deprecated
            severity: warning
            errorMessage: The term nsigma should be left out
            assert: 'False'
