description: Section 7.6, which was 7.5 before CF 1.13. Points, lines and polygons.

functions:
  # Twice the area of a ring, which is positive if it runs anticlockwise. It is measured from the first node, to keep its precision.
  ring_area(xs, ys, x0, y0): >-
    sum((xa - x0) * (yb - y0) - (xb - x0) * (ya - y0) for xa, ya, xb, yb in zip(xs, ys, xs[1:], ys[1:]))
  winding(x, y, start, stop): ring_area(list(x[start:stop]), list(y[start:stop]), x[start], y[start])

attrs:
  - name: geometry
    when: claimed >= [1, 8] and is_text(self)
    source: CF 7.6
    let:
      container: target(parent, 'geometry')
      counted: (named(container, 'node_count') + named(container, 'node_coordinates'))[0]
      lacking: "[key for key in ['grid_mapping', 'coordinates'] if key in container.attrs and key not in parent.attrs]"
    inOrder:
      - rule: cf/geometry/container
        errorMessage: geometry must name a variable in the file that has geometry_type and node_coordinates
        assert: container is not None and 'geometry_type' in container.attrs and 'node_coordinates' in container.attrs
        found: it is {self}
      - rule: cf/geometry/instance-dimension
        errorMessage: One dimension of the variable must be that of node_count, or without one, that of the points
        when: counted.size > 1 and ('node_count' in container.attrs or text(container, 'geometry_type').lower() == 'point')
        assert: counted.axes[0] in reach(parent, ragged)
        found: it has {dimensions(parent)}, and {counted.name} has {counted.axes}
      - rule: cf/geometry/shared-attributes
        errorMessage: A container may have grid_mapping and coordinates only if its data variables have them too
        assert: lacking == []
        found: this one lacks {lacking}
  - name: nodes
    when: claimed >= [1, 8]
    source: CF 7.6
    let:
      node: target(parent, 'nodes')
    inOrder:
      - rule: cf/geometry/nodes
        errorMessage: nodes must name a node coordinate variable in the file
        assert: node is not None and id(node) in nodes
        found: it is {self}
      - rule: cf/geometry/nodes-mapping
        errorMessage: A coordinate and its nodes must have the same grid mapping
        when: "'grid_mapping' in parent.attrs and 'grid_mapping' in node.attrs"
        assert: text(parent, 'grid_mapping') == text(node, 'grid_mapping')
        found: they have {text(parent, 'grid_mapping')} and {text(node, 'grid_mapping')}

dependentSchemas:
  geometry_type:
    when: claimed >= [1, 8] and 'node_coordinates' in self.attrs
    source: CF 7.6
    let:
      shape: text(self, 'geometry_type').lower()
      wanted: "words(self, 'node_coordinates') + [text(self, key) for key in ['node_count', 'part_node_count', 'interior_ring'] if key in self.attrs]"
      points: named(self, 'node_coordinates')
      by_axis: "{text(v, 'axis').upper(): v for v in points}"
      counts: "[v for v in named(self, 'node_count') + named(self, 'part_node_count') if v.size > 0]"
      fewest: "{'point': 0, 'line': 2, 'polygon': 3}[shape]"
      rings: target(self, 'interior_ring')
      stops: accumulate(counts[-1].flat) if counts else [points[0].size]
      holes: '[0 for stop in stops] if rings is None else rings'
    inOrder:
      - rule: cf/geometry/type
        errorMessage: geometry_type must be point, line or polygon
        assert: shape in ['point', 'line', 'polygon']
        found: it is {self.attrs['geometry_type']}
      - rule: cf/geometry/variables-exist
        errorMessage: Each variable that a geometry container names must be in the file
        assert: points != [] and absent(self, wanted) == []
        found: there is no {absent(self, wanted)}
      - rule: cf/geometry/node-axes
        errorMessage: Each node coordinate must have an axis of its own, X, Y or Z
        assert: len(set(by_axis) & {'X', 'Y', 'Z'}) == len(points)
        found: they have {[text(v, 'axis') for v in points]}
      - rule: cf/geometry/node-dimension
        errorMessage: All node coordinates must have the same single dimension
        assert: all(v.ndim == 1 and v.axes == points[0].axes and v.size == points[0].size for v in points)
        found: they have {[v.axes for v in points]}
      - rule: cf/geometry/counts
        errorMessage: node_count and part_node_count must be integers that each add up to the number of nodes
        assert: all(is_integer(v) and sum(v) == points[0].size for v in counts)
        found: they add up to {[sum(v) for v in counts]}, and there are {points[0].size}
      - rule: cf/geometry/fewest-nodes
        errorMessage: A line must have at least two nodes, and a polygon three
        assert: min([min(v) for v in counts] or [points[0].size or fewest]) >= fewest
        found: a {shape} has {min([min(v) for v in counts] or [points[0].size])}
      - when: rings is not None
        inOrder:
          - rule: cf/geometry/rings-need-parts
            errorMessage: A container with interior_ring must have part_node_count
            assert: "'part_node_count' in self.attrs"
          - rule: cf/geometry/interior-ring
            errorMessage: interior_ring must hold 0 or 1 for each part, along the dimension of part_node_count
            assert:
              - rings.axes == target(self, 'part_node_count').axes
              - all(ring in [0, 1] for ring in rings.flat)
      - rule: cf/geometry/winding
        errorMessage: The outer ring of a polygon must run anticlockwise, and a hole clockwise
        when: shape == 'polygon' and 'X' in by_axis and 'Y' in by_axis and points[0].size > 0
        let:
          reversed: >-
            [part for part, start, stop, hole in zip(range(len(stops)), [0] + stops, stops, holes)
              if winding(by_axis['X'], by_axis['Y'], start, stop) * (1 if hole else -1) > 0]
        assert: reversed == []
        found: the parts {reversed}, counted from 0, run the other way
