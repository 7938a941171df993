description: The group that meshesPath names.
source: openPMD, mesh based records

$ref: records.yaml#/$defs/names
allOf: [{ when: is_pic and len(self) > 0, $ref: pic.yaml#/$defs/meshes }]
additionalMembers: { $ref: '#/$defs/mesh' }

$defs:
  mesh:
    source: openPMD, mesh based records
    let:
      has_modes: self.attrs.get('geometry') == 'thetaMode'
      axes: self.attrs['axisLabels'].size if 'axisLabels' in self.attrs else None
    $ref: records.yaml#/$defs/record
    allOf:
      - rule: openpmd/mesh/required
        errorMessage: >-
          A mesh must have geometry, axisLabels, gridSpacing, gridGlobalOffset, gridUnitSI and, with more than one axis,
          dataOrder
        attrs:
          - { name: geometry, required: true }
          - { name: axisLabels, required: true }
          - { name: gridSpacing, required: true }
          - { name: gridGlobalOffset, required: true }
          - { name: gridUnitSI, required: true }
        allOf: [{ when: axes != 1, attrs: [{ name: dataOrder, required: true }] }]
      - when: has_modes
        rule: openpmd/mesh/geometry-parameters
        errorMessage: A thetaMode mesh must have geometryParameters
        attrs: [{ name: geometryParameters, required: true }]
      - { when: is_pic, $ref: pic.yaml#/$defs/mesh }
    attrs:
      - name: geometry
        inOrder:
          - $ref: '../openpmd.yaml#/$defs/string'
          - description: openPMD-api writes the name of another geometry after a colon.
            rule: openpmd/mesh/geometry
            errorMessage: geometry must be cartesian, thetaMode, cylindrical, spherical or other
            pattern: '(cartesian|thetaMode|cylindrical|spherical|other(:.*)?)\Z'
            found: it is {self}
      - { name: geometryParameters, $ref: '../openpmd.yaml#/$defs/string' }
      - name: dataOrder
        inOrder:
          - $ref: '../openpmd.yaml#/$defs/string'
          - { rule: openpmd/mesh/data-order, errorMessage: dataOrder must be C or F, enum: [C, F] }
      - name: axisLabels
        inOrder:
          - $ref: '../openpmd.yaml#/$defs/strings'
          - {
              rule: openpmd/mesh/axis-labels,
              errorMessage: Each axis must have a label of its own,
              uniqueItems: true,
            }
      - namePattern: 'grid(Spacing|GlobalOffset)$'
        inOrder:
          - $ref: '../openpmd.yaml#/$defs/floats'
          - when: axes is not None
            rule: openpmd/mesh/grid
            errorMessage: gridSpacing and gridGlobalOffset must have a value for each of axisLabels
            assert: self.size == axes
            found: '{self.name} has {self.size} for {axes} axes'
      - { name: gridUnitSI, $ref: '../openpmd.yaml#/$defs/double' }
    if: { assert: is_component(self) }
    then: { $ref: '#/$defs/mesh/$defs/component' }
    else: { additionalMembers: { $ref: '#/$defs/mesh/$defs/component' } }

    $defs:
      component:
        source: openPMD, mesh based records
        $ref: records.yaml#/$defs/component
        attrs:
          - name: position
            required: true
            rule: openpmd/mesh/position
            errorMessage: Each component must have a position within the cell, from 0 to below 1
            inOrder:
              - $ref: '../openpmd.yaml#/$defs/floats'
              - { minimum: 0, exclusiveMaximum: 1 }
              - when: axes is not None
                rule: openpmd/mesh/position-length
                errorMessage: position must have a value for each of axisLabels
                assert: self.size == axes or has_modes and self.size in [2, 3]
                found: it has {self.size} for {axes} axes
        allOf:
          - when: axes is not None and extent(self) is not None
            rule: openpmd/mesh/rank
            errorMessage: A component must have a dimension for each of axisLabels, and three in thetaMode
            assert: len(extent(self)) == (3 if has_modes else axes)
            found: it has the shape {extent(self)} for {axes} axes
