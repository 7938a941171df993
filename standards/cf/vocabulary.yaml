description: The terms of section 1.3, and the ways in which one variable names another. `v` is a variable.

functions:
  is_text(data): data.dtype.kind in ['S', 'O'] and data.size <= 1
  is_numeric(data): data.dtype.kind in ['i', 'u', 'f']
  is_integer(data): data.dtype.kind in ['i', 'u']
  is_char(data): data.dtype.kind == 'S' and data.dtype.itemsize == 1

  # An attribute of the wrong type is reported once, and is taken to be absent by all other rules.
  text(v, key): str(v.attrs[key]).strip() if key in v.attrs and is_text(v.attrs[key]) else ''
  words(v, key): text(v, key).split()
  numbers(v, key): list(v.attrs[key].flat) if key in v.attrs and is_numeric(v.attrs[key]) else []
  number(v, key, otherwise): (numbers(v, key) + [otherwise])[0]
  repeated(items): '[item for item, following in zip(sorted(items), sorted(items)[1:]) if item == following]'
  last_part(path): path.split('/')[-1]

  if_variable(found): found if found is not None and found.kind == 'dataset' else None
  variable_in(group, name): if_variable(group.find(name)) if name else None
  variable(v, name): variable_in(v.parent, name)
  existing(v, names): '[each for each in [variable(v, name) for name in names] if each is not None]'
  absent(v, names): '[name for name in names if variable(v, name) is None]'
  # In a list of "term: variable", the terms are no names.
  names_in(v, key): >-
    text(v, key).replace(':', ' ').split() if key in ['grid_mapping', 'coordinate_interpolation']
    else [word for word in words(v, key) if not word.endswith(':')]
  named(v, key): existing(v, names_in(v, key))
  target(v, key): variable(v, text(v, key))
  # Many variables of a group have the same attribute, which is then followed once.
  distinct(vs, key): '{[id(v.parent), text(v, key)]: v for v in vs if key in v.attrs}.values()'
  targets(vs, keys): '{id(each) for key in keys for v in distinct(vs, key) for each in named(v, key)}'

  # Aggregation and domain variables are scalars that list their dimensions.
  dimensions(v): >-
    [axis for axis in v.axes if axis is not None] if v.ndim > 0
    else [last_part(name) for name in words(v, 'aggregated_dimensions') + words(v, 'dimensions')]
  # The last dimension of a char variable is the length of its strings.
  spanned(v): dimensions(v)[:-1] if is_char(v) else dimensions(v)
  dimension_length(v, path): >-
    v.parent.dimension(path) if '/' not in path
    else v.parent.get(path[:-len(last_part(path))], v.parent).dimension(last_part(path))
  absent_dimensions(v, key): '[name for name in words(v, key) if dimension_length(v, name) is None]'

  is_coordinate(v): v.ndim == 1 and v.axes == [v.name] and is_numeric(v)
  coordinate_variables(v): '[c for c in existing(v, dimensions(v)) if is_coordinate(c)]'
  coordinates(v): "{id(c): c for c in coordinate_variables(v) + named(v, 'coordinates')}.values()"
  is_container(v): >-
    v.ndim == 0 and any(key in v.attrs for key in
      ['grid_mapping_name', 'geometry_type', 'algorithm', 'tie_point_mapping', 'topology_dimension'])

  # Pairs of a sample dimension and the instance dimension that a count or index variable ties it to.
  ragged_links(vs): >-
    [[text(v, 'sample_dimension'), v.axes[0]] for v in vs if 'sample_dimension' in v.attrs and v.ndim > 0]
    + [[v.axes[0], text(v, 'instance_dimension')] for v in vs if 'instance_dimension' in v.attrs and v.ndim > 0]
  with_instances(names, links): names + [instance for sample, instance in links if sample in names]
  gathered(v): "[name for c in coordinate_variables(v) for name in words(c, 'compress')]"
  # Profiles at stations are ragged twice over.
  reach(v, links): with_instances(with_instances(dimensions(v) + gathered(v), links), links)
  strays(v, key, links): >-
    [other.name for other in named(v, key)
      if any(name not in dimensions(v) and name not in reach(v, links) for name in spanned(other))]

  standard_name(v): (words(v, 'standard_name') + [''])[0]
  is_latitude(v): matches(r'(?i)degrees?(_north|_?N)$', text(v, 'units'))
  is_longitude(v): matches(r'(?i)degrees?(_east|_?E)$', text(v, 'units'))
  is_pressure(v): convertible(text(v, 'units'), 'Pa')
  implied_axis(v): >-
    'Y' if is_latitude(v) else 'X' if is_longitude(v) else 'T' if is_time(v)
    else 'Z' if 'positive' in v.attrs or is_pressure(v) else ''
  axis_by_name(name): >-
    'X' if name in ['longitude', 'grid_longitude', 'projection_x_coordinate']
    else 'Y' if name in ['latitude', 'grid_latitude', 'projection_y_coordinate']
    else 'Z' if name in ['height', 'altitude', 'depth'] else 'T' if name == 'time' else ''
  axis_of(v): text(v, 'axis').upper() or implied_axis(v) or axis_by_name(text(v, 'standard_name'))
