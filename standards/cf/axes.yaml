description: Sections 4 to 4.3.2. Axes, latitude, longitude and the vertical.

attrs:
  - name: axis
    when: is_text(self)
    source: CF 4
    inOrder:
      - rule: cf/axis/value
        errorMessage: axis must be X, Y, Z or T
        assert: self.upper() in ['X', 'Y', 'Z', 'T']
        found: it is {self}
      - rule: cf/axis/fits-units
        errorMessage: axis must agree with units and positive, as Y for latitude, X for longitude, T for time, and Z for pressure or with positive
        assert: implied_axis(parent) in ['', self.upper()]
        found: it is {self}, but they imply {implied_axis(parent)}
      - rule: cf/axis/on-coordinate
        errorMessage: Only a coordinate may have an axis
        remedy: If it is one, list it in the coordinates attribute of its data.
        assert: >-
          parent.axes[:1] == [parent.name] or id(parent) in auxiliaries or id(parent) in boundaries
          or id(parent) in nodes or id(parent) in terms
        found: it is no coordinate variable, and no variable names it as a coordinate
  - name: positive
    when: is_text(self)
    source: CF 4.3
    let:
      implied: "{'depth': 'down', 'height': 'up', 'altitude': 'up'}.get(text(parent, 'standard_name'), self.lower())"
    inOrder:
      - rule: cf/vertical/positive-value
        errorMessage: positive must be up or down
        assert: self.lower() in ['up', 'down']
        found: it is {self}
      - rule: cf/vertical/positive-fits-name
        severity: warning
        errorMessage: positive should agree with the standard name
        assert: self.lower() == implied
        found: it is {self}, but {standard_name(parent)} implies {implied}

allOf:
  - when: text(self, 'standard_name') in ['latitude', 'longitude'] and ('units' in self.attrs or id(self) not in boundaries)
    source: CF 4.1 and 4.2
    let:
      is_directed: is_latitude(self) if standard_name(self) == 'latitude' else is_longitude(self)
    inOrder:
      - rule: cf/horizontal/units
        errorMessage: A latitude must have the units degrees_north, and a longitude degrees_east
        assert: is_directed or text(self, 'units') in ['degree', 'degrees'] or power_of(self) > 1
        found: the units of this {standard_name(self)} are {text(self, 'units')}
      - rule: cf/horizontal/plain-degrees
        severity: warning
        errorMessage: Plain degrees are for a rotated grid, and do not identify a true latitude or longitude
        remedy: Write degrees_north or degrees_east.
        assert: is_directed or power_of(self) > 1
        found: the units of this {standard_name(self)} are {text(self, 'units')}

  - when: >-
      (text(self, 'axis').upper() == 'Z' or axis_by_name(text(self, 'standard_name')) == 'Z')
      and is_numeric(self) and (is_coordinate(self) or id(self) in auxiliaries)
    allOf:
      - rule: cf/vertical/positive-required
        source: CF 4.3
        errorMessage: A vertical coordinate must have the attribute positive, up or down, unless its units are a pressure
        when: implied_axis(self) == ''
        assert: "'positive' in self.attrs"
        found: its units are {text(self, 'units')}
      - rule: cf/vertical/units
        source: CF 4.3.1
        errorMessage: A height, altitude or depth must have units
        # With the table, section 3.1 says so.
        when: axis_by_name(text(self, 'standard_name')) == 'Z' and table('standard_names') is None
        assert: "'units' in self.attrs"
