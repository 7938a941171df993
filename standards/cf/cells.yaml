description: Sections 7.2, 7.3 and 7.5. Cell measures, cell methods and anomalies.

functions:
  # In "lat: lon: mean where land (comment)", the pairs are lat with nothing, and lon with the clause.
  clause_words(clause): clause.split('(')[0].split()
  methods_in(parsed): '[word.lower() for name, clause in parsed for word in clause_words(clause)[:1]]'
  methods(v): methods_in(pairs(text(v, 'cell_methods'))) if matches(r'[^\s:()]+:\s', text(v, 'cell_methods')) else []
  word_after(keyword, clause): '[b for a, b in zip(clause_words(clause), clause_words(clause)[1:]) if a.lower() == keyword]'
  intervals(clause): >-
    [each.split(None, 1) for each in clause.split('(', 1)[1][:-1].split('comment:')[0].split('interval:')[1:]]
    if matches(r'[^(]*\(\s*interval:', clause) else []
  is_interval(parts): len(parts) == 2 and matches(r'[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?$', parts[0]) and convertible(parts[1], parts[1])
  is_among(c, names): c.name in names or standard_name(c) in names or 'area' in names and axis_of(c) in ['X', 'Y']
  area_type_variables(v): "{c.name: c for c in named(v, 'coordinates') if standard_name(c) == 'area_type'}"
  strings_in(label): prod(label.shape[:-1] if is_char(label) else label.shape)

attrs:
  - name: cell_measures
    when: is_text(self)
    source: CF 7.2
    let:
      unfound: "[name for name in absent(parent, names_in(parent, 'cell_measures')) if name not in words(root, 'external_variables')]"
      # Before there were external_variables, CMIP5 named the other file so.
      is_elsewhere: claimed < [1, 7] and 'associated_files' in parent.attrs
      wrong: >-
        [v for measure, name in pairs(self) for v in existing(parent, [name])
          if not convertible(text(v, 'units'), 'm2' if measure.lower() == 'area' else 'm3')]
    inOrder:
      - rule: cf/measures/form
        errorMessage: 'cell_measures must be a list of pairs, "area: variable" or "volume: variable"'
        pattern: '(?i)\s*((area|volume):\s+[^\s:]+(\s+|$))*$'
        found: it is {self}
      - allOf:
          - &exist
            rule: cf/measures/exist
            errorMessage: Each variable in cell_measures must be in the file, or be named by external_variables
            when: not is_elsewhere
            assert: unfound == []
            found: there is no {unfound}
          - { <<: *exist, when: is_elsewhere, severity: warning }
          - rule: cf/measures/dimensions
            errorMessage: Each dimension of a measure variable must be a dimension of the variable that names it
            assert: strays(parent, 'cell_measures', ragged) == []
            found: "{strays(parent, 'cell_measures', ragged)} has others than {dimensions(parent)}"
          - rule: cf/measures/units
            errorMessage: A measure variable must have units, of area for an area and of volume for a volume
            assert: wrong == []
            found: those of {wrong[0].name} are {text(wrong[0], 'units')}

  - name: cell_methods
    when: is_text(self)
    source: CF 7.3
    let:
      parsed: pairs(self)
      subjects: '[name for name, clause in parsed]'
      all_clauses: '[clause for name, clause in parsed if clause]'
      # Each entry as its names and its clause.
      entries: "zip([names.split() for names in ''.join(name + (':' if clause else ' ') for name, clause in parsed).split(':')], all_clauses)"
      used: methods_in(parsed)
      own: dimensions(parent) + [c.name for c in named(parent, 'coordinates') if spanned(c) == []]
      axes: '[c for c in coordinates(parent) if is_numeric(c) and c.name in own]'
      labels: area_type_variables(parent)
      overs: "[word for clause in all_clauses for word in word_after('over', clause) if word.lower() not in ['days', 'years']]"
      types: "[word for clause in all_clauses for word in word_after('where', clause)] + overs"
    inOrder:
      - rule: cf/methods/form
        errorMessage: 'cell_methods must be a list of "name: method", each perhaps with where, within or over, and a comment in brackets'
        pattern: >-
          (?xi) \s* ( ([^\s:()]+:\s+)+ (anomaly_wrt\s+[^\s:()]+ | (?!anomaly_wrt)\w+)
          (\s+where\s+[^\s:()]+ (\s+over\s+[^\s:()]+)?)? (\s+(within|over)\s+(days|years))?
          (\s*\(([^()]|\([^()]*\))*+\))? (\s+|$) )* $
        found: it is {self}
      - allOf:
          - rule: cf/methods/known
            errorMessage: Each method must be one of those in appendix E
            let:
              unknown: >-
                set(used) - {'point', 'sum', 'anomaly_wrt', 'maximum', 'maximum_absolute_value', 'median',
                  'mid_range', 'minimum', 'minimum_absolute_value', 'mean', 'mean_absolute_value', 'mean_of_upper_decile',
                  'mode', 'range', 'root_mean_square', 'standard_deviation', 'sum_of_squares', 'variance'}
            assert: len(unknown) == 0
            found: '{list(unknown)} is not'
          - rule: cf/methods/names
            errorMessage: A method must apply to a dimension or scalar coordinate of the variable, to area, or to a standard name
            let:
              unknown: "[name for name in subjects if name not in own + ['area'] and name not in table('standard_names')]"
            assert: table('standard_names') is None or unknown == []
            found: '{unknown} is none of these'
          - rule: cf/methods/once
            errorMessage: A dimension must stand only once in cell_methods, unless it is climatological time
            let:
              plain: >-
                [name for names, clause in entries for name in names
                  if name in own and not matches(r'(?i)anomaly_wrt|[^(]*\b(within|over)\s+(days|years)\b', clause)]
              twice: "[name for name in repeated(plain) if all('climatology' not in c.attrs for c in existing(parent, [name]))]"
            assert: len(subjects) < 2 or twice == []
            found: '{twice} stands more often'
          - rule: cf/methods/area-type
            errorMessage: What follows where or over must be an area type, or a coordinate whose standard_name is area_type
            when: types != [] and table('area_types') is not None
            assert: all(word in labels or word in table('area_types') for word in types)
          - rule: cf/methods/over-one-type
            errorMessage: A variable that follows over must hold a single area type
            assert: all(strings_in(labels[word]) == 1 for word in overs if word in labels)
            found: '{overs} holds more'
          - rule: cf/methods/interval
            errorMessage: An interval must be a number and a unit that UDUNITS knows, and any further text must follow "comment:"
            assert: all(is_interval(parts) for clause in all_clauses for parts in intervals(clause))
            found: it is {self}
          - rule: cf/methods/interval-count
            errorMessage: A method must have one interval at most, or one for each of its names
            assert: all(len(intervals(clause)) in [0, 1, len(names)] for names, clause in entries)
            found: it is {self}
          - rule: cf/methods/bounds
            severity: warning
            errorMessage: A coordinate that cell_methods names should have bounds or climatology, unless the method is point
            let:
              reduced: "[name for names, clause in entries if not matches('(?i)point|anomaly', clause) for name in names]"
              bare: "[c.name for c in axes if c.name in reduced and 'bounds' not in c.attrs and 'climatology' not in c.attrs]"
            assert: bare == []
            found: '{bare} has neither'
          - rule: cf/methods/each-axis
            severity: warning
            errorMessage: cell_methods should have an entry for each coordinate of time or space
            let:
              omitted: '[c.name for c in axes if not is_among(c, subjects) and axis_of(c)]'
            assert: omitted == []
            found: it has none for {omitted}
      - when: "'anomaly_wrt' in used"
        source: CF 7.5
        let:
          norm_names: "[word for clause in all_clauses for word in word_after('anomaly_wrt', clause)]"
          norms: existing(parent, norm_names)
          anomaly_axes: existing(parent, [name for names, clause in entries if clause.startswith('anomaly_wrt') for name in names])
          quantities: "{standard_name(v) for v in [parent] + norms} - {''}"
        inOrder:
          - rule: cf/anomaly/norm
            errorMessage: The norm after anomaly_wrt must be one of the ancillary_variables
            assert: all(name in words(parent, 'ancillary_variables') for name in norm_names)
            found: '{norm_names} is not'
          - rule: cf/anomaly/coordinate-names
            errorMessage: Each coordinate along which an anomaly is taken must have a standard_name
            assert: all('standard_name' in c.attrs for c in anomaly_axes)
            found: "{[c.name for c in anomaly_axes if 'standard_name' not in c.attrs]} has none"
          - rule: cf/anomaly/standard-name
            errorMessage: An anomaly and its norm must have the same standard_name, if any, and it must not end in _anomaly
            assert: len(quantities) <= 1 and not any(name.endswith('_anomaly') for name in quantities)
            found: they have {list(quantities)}
          - rule: cf/anomaly/norm-methods
            errorMessage: A norm must have cell_methods of its own
            assert: all('cell_methods' in norm.attrs for norm in norms)
            found: "{[norm.name for norm in norms if 'cell_methods' not in norm.attrs]} has none"

  - name: select
    rule: cf/anomaly/select
    source: CF 7.5
    errorMessage: select must name a climatological time coordinate, and its variable must hold indices into that
    when: claimed >= [1, 13]
    let: { times: "target(parent, 'select')" }
    assert: >-
      times is not None and 'climatology' in times.attrs and is_integer(parent) and 0 <= min(parent) and max(parent) < times.size
    found: it is {self}
