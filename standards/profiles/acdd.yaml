title: ACDD
description: >-
  The Attribute Convention for Data Discovery 1.3. To lack what it highly recommends is an error. To lack what it
  recommends, to write a value in another form, or to state an extent that is not that of the data, is a warning. What it
  only suggests may be absent.

appliesTo: cf
x-profile:
  name: acdd
  title: ACDD 1.3
  notChecked:
    - keywords against their vocabulary, and geospatial_bounds, durations and resolutions against the data

view: netcdf

functions:
  is_blank(v, key): key not in v.attrs or v.attrs[key].size == 0 or is_text(v.attrs[key]) and text(v, key) == ''
  blanks(v, keys): '[key for key in keys if is_blank(v, key)]'
  has_values(v): any(x == x and x not in missing_values(v) and valid_min(v) <= x <= valid_max(v) for x in v.flat)
  points(v): actual_range(v, [min(v), max(v)])
  half_steps(v): '[abs(unpacked(v, a) - unpacked(v, b)) / 2 for a, b in sorted([[v[0], v[1]], [v[-1], v[-2]]])]'
  # An extent may reach to the edges of the cells. Without bounds, those lie halfway between the points.
  cells(v, bounds): >-
    points(bounds[0]) if bounds and is_numeric(bounds[0]) and has_values(bounds[0])
    else [points(v)[0] - half_steps(v)[0], points(v)[1] + half_steps(v)[1]] if is_coordinate(v) and v.size > 1 else points(v)
  # The lower edge, the least and the greatest point, and the upper edge.
  extent(v): sorted(points(v) + cells(v, named(v, 'bounds') + named(v, 'climatology')))
  union(extents): '[min(e[0] for e in extents), min(e[1] for e in extents), max(e[2] for e in extents), max(e[3] for e in extents)]'
  is_extent(low, high, e, slack): >-
    (low is None or e[0] - slack <= low <= e[1] + slack) and (high is None or e[2] - slack <= high <= e[3] + slack)
  # With several variables, such as a nominal and a precise position, the extent may be that of one or of all.
  fits(low, high, extents, slack): extents == [] or any(is_extent(low, high, e, slack) for e in extents + [union(extents)])
  # How far east of a meridian the longitudes lie, for an extent that crosses the end of their range.
  eastings(v, west, scale, shift, gaps): >-
    [min((x * scale + shift - west) % 360 for x in v.flat if x == x and x not in gaps),
      max((x * scale + shift - west) % 360 for x in v.flat if x == x and x not in gaps)]
  turned(v, west, margin): >-
    [west - margin + x for x in eastings(v, west - margin, number(v, 'scale_factor', 1), number(v, 'add_offset', 0), missing_values(v))]
  widened(ends, e): '[ends[0] - (e[1] - e[0]), ends[0], ends[1], ends[1] + (e[3] - e[2])]'
  stated_instant(key, calendar): instant(text(root, key), calendar) if is_datetime(text(root, key)) else None

let:
  variables: "[each for each in self.walk() if each.kind == 'dataset']"
  boundaries: targets(variables, ['bounds', 'climatology'])
  auxiliaries: targets(variables, ['coordinates', 'node_coordinates'])
  helpers: targets(variables, ['grid_mapping', 'formula_terms', 'cell_measures', 'node_count', 'part_node_count', 'interior_ring'])
  positions: >-
    [v for v in variables if is_numeric(v) and (id(v) in auxiliaries or is_coordinate(v)
      or text(v, 'standard_name') in ['latitude', 'longitude', 'time']) and id(v) not in boundaries and axis_of(v) and has_values(v)]

allOf:
  - $ref: '#/$defs/group'
  - rule: acdd/global/highly-recommended
    source: ACDD 1.3, highly recommended
    errorMessage: The file must describe itself in these global attributes
    let: { lacking: "blanks(self, ['title', 'summary', 'keywords'])" }
    assert: lacking == []
    found: it lacks {lacking}
  - rule: acdd/global/conventions
    source: ACDD 1.3, highly recommended
    errorMessage: Conventions must list ACDD-1.3
    assert: "'ACDD-1.3' in text(self, 'Conventions').replace(',', ' ').split()"
    found: it is {text(self, 'Conventions')}

  - severity: warning
    source: ACDD 1.3, recommended
    let:
      identity: blanks(self, ['id', 'naming_authority', 'project', 'license', 'standard_name_vocabulary', 'comment'])
      provenance: >-
        blanks(self, ['history', 'source', 'processing_level', 'date_created'])
        + ([] if 'acknowledgment' in self.attrs else blanks(self, ['acknowledgement']))
      people: >-
        blanks(self, ['creator_name', 'creator_email', 'creator_url', 'institution', 'publisher_name', 'publisher_email', 'publisher_url'])
      horizontal: >-
        blanks(self, ['geospatial_bounds', 'geospatial_bounds_crs', 'geospatial_lat_min', 'geospatial_lat_max', 'geospatial_lon_min', 'geospatial_lon_max'])
      vertical: blanks(self, ['geospatial_bounds_vertical_crs', 'geospatial_vertical_min', 'geospatial_vertical_max', 'geospatial_vertical_positive'])
      temporal: blanks(self, ['time_coverage_start', 'time_coverage_end', 'time_coverage_duration', 'time_coverage_resolution'])
    allOf:
      - rule: acdd/recommended/identity
        errorMessage: The file should say what it is, and how it may be used
        assert: identity == []
        found: it lacks {', '.join(identity)}
      - rule: acdd/recommended/provenance
        errorMessage: The file should say how it came about
        assert: provenance == []
        found: it lacks {', '.join(provenance)}
      - rule: acdd/recommended/people
        errorMessage: The file should name its creator and publisher
        assert: people == []
        found: it lacks {', '.join(people)}
      - rule: acdd/recommended/horizontal-extent
        errorMessage: The file should state its horizontal extent
        assert: horizontal == []
        found: it lacks {', '.join(horizontal)}
      - rule: acdd/recommended/vertical-extent
        errorMessage: The file should state its vertical extent
        assert: vertical == []
        found: it lacks {', '.join(vertical)}
      - rule: acdd/recommended/time-coverage
        errorMessage: The file should state the time that it covers
        assert: temporal == []
        found: it lacks {', '.join(temporal)}

  - severity: warning
    source: ACDD 1.3, global attributes
    attrs:
      - name: id
        rule: acdd/form/id
        errorMessage: id should hold no white space
        pattern: '\S*$'
        found: it is {self}
      - namePattern: '(date_(created|issued|modified|metadata_modified)|time_coverage_(start|end))$'
        rule: acdd/form/date
        errorMessage: A date should be written as in ISO 8601, such as 2020-01-31T12:00:00Z
        # A model's calendar may have a 30 February.
        assert: is_text(self) and timestamp(self.replace('-02-30', '-02-28').replace('-02-29', '-02-28') if self.name.startswith('time') else self) is not None
        found: '{self.name} is {self}'
      - namePattern: 'time_coverage_(duration|resolution)$'
        rule: acdd/form/duration
        errorMessage: A duration should be written as in ISO 8601, such as P1DT12H
        pattern: 'P(?=.*\d)(([\d.,]+[YMWD])*(T([\d.,]+[HMS])+)?|\d{4}-?\d\d-?\d\d(T\d\d:?\d\d:?\d\d)?)$'
        found: '{self.name} is {self}'
      - namePattern: 'geospatial_(lat|lon|vertical)_(min|max)$'
        rule: acdd/form/limit
        errorMessage: The limit of an extent should be one number, and for a latitude from -90 to 90
        assert: is_numeric(self) and self.size == 1 and ('lat' not in self.name or -90 <= self <= 90)
        found: '{self.name} is {self}'
      - name: geospatial_bounds
        rule: acdd/form/bounds
        errorMessage: geospatial_bounds should be a geometry in well-known text, such as POLYGON ((40 10, 42 10, 42 12, 40 10))
        pattern: '(?i)\s*((MULTI)?(POINT|LINESTRING|POLYGON)\s*(ZM?|M)?\s*\([-+.,\de\s()]*\d[\s)]*\)|GEOMETRYCOLLECTION\s*\(.*\))\s*$'
        assert: is_balanced(self)
        found: it is {self}
      - name: geospatial_vertical_positive
        rule: acdd/form/positive
        errorMessage: geospatial_vertical_positive should be up or down
        pattern: '(?i)(up|down)$'
        found: it is {self}
      - namePattern: '(creator|publisher)_type$'
        rule: acdd/form/party-type
        errorMessage: The type of a creator or publisher should be person, group, institution or position
        pattern: '(?i)(person|group|institution|position)$'
        found: '{self.name} is {self}'
      - name: Metadata_Conventions
        rule: acdd/form/metadata-conventions
        errorMessage: Metadata_Conventions is deprecated
        remedy: List the conventions in Conventions.
        assert: 'False'

  - severity: warning
    source: ACDD 1.3, global attributes
    let:
      south: number(self, 'geospatial_lat_min', None)
      north: number(self, 'geospatial_lat_max', None)
      latitudes: "[extent(v) for v in positions if is_latitude(v) or standard_name(v) == 'latitude']"
      west: number(self, 'geospatial_lon_min', None)
      east: number(self, 'geospatial_lon_max', None)
      meridians: "[v for v in positions if is_longitude(v) or standard_name(v) == 'longitude']"
      longitudes: '[extent(v) for v in meridians]'
      bottom: number(self, 'geospatial_vertical_min', None)
      top: number(self, 'geospatial_vertical_max', None)
      unit: text(self, 'geospatial_vertical_units') or 'm'
      direction: text(self, 'geospatial_vertical_positive').lower()
      heights: >-
        [sorted(x * (unit_factor(text(v, 'units'), unit) or 1) * (-1 if {direction, text(v, 'positive').lower()} == {'up', 'down'} else 1) for x in extent(v))
          for v in positions if axis_of(v) == 'Z' and 'formula_terms' not in v.attrs]
      clocks: >-
        [v for v in positions if is_time(v) and standard_name(v) in ['time', ''] and is_counted(calendar(v))
          and is_datetime(origin(text(v, 'units'))) and convertible(measure(text(v, 'units')), 's')]
      times: '[[instant_at(v, x) for x in extent(v)] for v in clocks]'
      # Degrees and metres may have been rounded to two places.
      slack: '0.005'
    allOf:
      - rule: acdd/extent/latitude
        errorMessage: geospatial_lat_min and geospatial_lat_max should be those of the data
        when: south is not None or north is not None
        assert: fits(south, north, latitudes, slack)
        found: they are {south} and {north}, but the latitudes reach from {union(latitudes)[1]} to {union(latitudes)[2]}
      - rule: acdd/extent/longitude
        errorMessage: geospatial_lon_min and geospatial_lon_max should be those of the data
        when: west is not None or east is not None
        assert: >-
          fits(west, east, longitudes, slack) or None not in [west, east] and fits(west, east + (360 if east < west else 0),
            [widened(turned(v, west, slack), extent(v)) for v in meridians], slack)
        found: they are {west} and {east}, but the longitudes reach from {union(longitudes)[1]} to {union(longitudes)[2]}
      - rule: acdd/extent/vertical
        errorMessage: geospatial_vertical_min and geospatial_vertical_max should be those of the data
        when: bottom is not None or top is not None
        assert: fits(bottom, top, heights, slack)
        found: they are {bottom} and {top}, but the vertical coordinates reach from {union(heights)[1]} to {union(heights)[2]}
      - rule: acdd/extent/time
        errorMessage: time_coverage_start and time_coverage_end should be those of the data
        when: ('time_coverage_start' in self.attrs or 'time_coverage_end' in self.attrs) and clocks != []
        assert: >-
          fits(stated_instant('time_coverage_start', calendar(clocks[0])), stated_instant('time_coverage_end', calendar(clocks[0])),
            times, 60 if 'T' in text(self, 'time_coverage_start') + text(self, 'time_coverage_end') else 86399)
        found: >-
          they are {text(self, 'time_coverage_start')} and {text(self, 'time_coverage_end')}, but {clocks[0].name} reaches
          over {points(clocks[0])} {text(clocks[0], 'units')}

$defs:
  group:
    additionalMembers:
      select: self.kind
      selectCases:
        group: { $ref: '#/$defs/group' }
        dataset: { $ref: '#/$defs/variable' }

  variable:
    source: ACDD 1.3, variable attributes
    let:
      is_position: (is_coordinate(self) or id(self) in auxiliaries) and axis_of(self) != ''
      is_data: >-
        self.ndim > 0 and is_numeric(self) and not is_coordinate(self)
        and not any(key in self.attrs for key in ['flag_meanings', 'cf_role', 'sample_dimension', 'instance_dimension'])
        and id(self) not in boundaries and id(self) not in auxiliaries and id(self) not in helpers
      lacking: blanks(self, ['long_name', 'standard_name', 'units'])
    allOf:
      - rule: acdd/variable/described
        errorMessage: Data, and coordinates of time and space, must be described by these attributes
        when: lacking != []
        assert: not is_data and not is_position
        found: it lacks {lacking}
      - rule: acdd/variable/content-type
        errorMessage: Data must have a coverage_content_type
        when: "'coverage_content_type' not in self.attrs"
        assert: not is_data
        found: it has none
    attrs:
      - name: coverage_content_type
        rule: acdd/variable/content-type-value
        severity: warning
        errorMessage: coverage_content_type should be one of the codes of ISO 19115-1
        enum:
          - image
          - thematicClassification
          - physicalMeasurement
          - auxiliaryInformation
          - qualityInformation
          - referenceInformation
          - modelResult
          - coordinate
