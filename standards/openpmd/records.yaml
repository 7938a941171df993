description: >-
  What meshes and particles share. A record is one component, or a group of them. A component is a dataset, or an empty
  group that stands for a constant.

functions:
  is_component(record): >-
    record.kind != 'group' or len(record) == 0 or 'value' in record.attrs or 'shape' in record.attrs
  components(record): '[record] if is_component(record) else record.values()'
  # None where a component does not tell.
  extent(component): >-
    component.shape if component.kind == 'dataset'
    else [int(n) for n in component.attrs['shape'].flat]
    if 'shape' in component.attrs and component.attrs['shape'].dtype.kind in 'iu' else None

$defs:
  names:
    source: openPMD, naming conventions
    rule: openpmd/record/name
    errorMessage: The names of records and components must have only letters, digits and underscores
    memberNames: { pattern: '[A-Za-z0-9_]+\Z' }

  record:
    source: openPMD, unit systems and dimensionality
    $ref: '#/$defs/names'
    rule: openpmd/record/required
    errorMessage: A record must have unitDimension and timeOffset
    attrs: [{ name: unitDimension, required: true }, { name: timeOffset, required: true }]
    allOf:
      - attrs:
          - { name: unitDimension, $ref: '#/$defs/dimension' }
          - { name: timeOffset, $ref: '../openpmd.yaml#/$defs/float' }

  dimension:
    source: openPMD, unit systems and dimensionality
    inOrder:
      - $ref: '../openpmd.yaml#/$defs/doubles'
      - rule: openpmd/record/unit-dimension
        errorMessage: unitDimension must have the powers of the seven base measures
        shape: [7]

  component:
    source: openPMD, unit systems and dimensionality
    rule: openpmd/component/unit
    errorMessage: Each component must have unitSI
    attrs: [{ name: unitSI, required: true }]
    $ref: '#/$defs/values'

  values:
    attrs: [{ name: unitSI, $ref: '../openpmd.yaml#/$defs/double' }]
    if: { type: dataset }
    then:
      source: openPMD, scalar, vector and tensor records
      rule: openpmd/component/array
      errorMessage: A component must be an array, if only an empty one
      shape: ['...']
    else:
      source: openPMD, constant record components
      rule: openpmd/component/constant
      errorMessage: A component that is no dataset must be an empty group with one value, and a shape of whole numbers
      type: group
      maxMembers: 0
      attrs:
        - { name: value, required: true, minItems: 1, maxItems: 1 }
        - { name: shape, required: true, dtype: integer, minItems: 1, minimum: 0 }
