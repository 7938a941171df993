description: What goes with the definitions of NXDL, once the importer has read them.

# The kinds of rule that the importer makes. It fills in the words in capitals.
x-kinds:
  source: NXDL
  application:
    required: { rule: nexus/application/required, errorMessage: ITEM is required }
    recommended: { rule: nexus/application/recommended, severity: warning, errorMessage: ITEM is recommended }
    most: { rule: nexus/application/max-occurs, errorMessage: 'The most that there may be of ITEM is COUNT' }
    forbidden: { rule: nexus/application/forbidden, errorMessage: ITEM must not be used, found: it is there }
    group: { rule: nexus/application/group, errorMessage: ITEM must be a group of class CLASS }
    field: { rule: nexus/application/field, errorMessage: ITEM must be a field }
    link: { rule: nexus/application/link, errorMessage: ITEM must lead to a group or field }
    type: { rule: nexus/application/type, errorMessage: ITEM must be of type TYPE }
    dimensions: { rule: nexus/application/dimensions, errorMessage: ITEM must have the dimensions SHAPE }
    enumeration: { rule: nexus/application/enumeration, errorMessage: ITEM must be VALUES }
  base:
    severity: warning
    group: { rule: nexus/base-class/group, errorMessage: ITEM should be a group of class CLASS }
    type: { rule: nexus/base-class/type, errorMessage: ITEM should be of type TYPE }
    dimensions: { rule: nexus/base-class/dimensions, errorMessage: ITEM should have the dimensions SHAPE }
    enumeration: { rule: nexus/base-class/enumeration, errorMessage: ITEM should be VALUES }
  either:
    deprecated:
      {
        rule: nexus/definitions/deprecated,
        severity: warning,
        errorMessage: ITEM is deprecated,
        found: it is in use,
      }
    custom:
      rule: nexus/definitions/custom-value
      severity: warning
      errorMessage: ITEM should be VALUES, unless its attribute MARK is true

# What the values of each type of NXDL are.
x-types:
  NX_CHAR: { dtype: string }
  NX_DATE_TIME: { $ref: '#/$defs/dateTime' }
  ISO8601: { $ref: '#/$defs/dateTime' }
  NX_FLOAT: { dtype: floating }
  NX_INT: { dtype: integer }
  NX_UINT: { inOrder: [{ dtype: integer }, { if: { dtype: signedinteger }, then: { minimum: 0 } }] }
  NX_POSINT: { inOrder: [{ dtype: integer }, { minimum: 1 }] }
  NX_NUMBER: { dtype: [number, compound, complex64, complex128] }
  NX_CHAR_OR_NUMBER: { dtype: [string, number, compound, complex64, complex128] }
  NX_BOOLEAN: { enum: [true, false, 'true', 'false', '1', '0'] }
  NX_BINARY: { dtype: [integer, opaque, string, { vlen: integer }] }
  NX_COMPLEX: { $ref: '#/$defs/complex' }
  NX_CCOMPLEX: { $ref: '#/$defs/complex' }
  NX_PCOMPLEX: { $ref: '#/$defs/complex' }
  NX_QUATERNION: { if: { dtype: floating, shape: ['...', 4] }, else: { dtype: [compound, '(4,)floating'] } }

$defs:
  complex:
    if: { dtype: floating, shape: ['...', 2] }
    else: { dtype: [compound, complex64, complex128, '(2,)floating'] }

  dateTime:
    inOrder:
      - { dtype: string }
      - { anyOf: [{ format: date-time }, { format: date }], found: 'it is {self}' }
      - rule: nexus/definitions/time-of-day
        source: NXDL types
        severity: warning
        errorMessage: An NX_DATE_TIME should have a time as well as a date
        format: date-time

  unknownClass:
    attrs:
      - name: NX_class
        rule: nexus/definitions/unknown-class
        source: NXDL
        severity: warning
        errorMessage: NX_class should name a base class
        assert: 'False'
        found: the definitions lack {self}, so it was not checked

  unknownDefinition:
    when: class_of(self) in ['NXentry', 'NXsubentry']
    additionalMembers: true
    members:
      definition:
        rule: nexus/definitions/unknown-application
        source: NXDL
        severity: warning
        errorMessage: definition should name an application definition
        assert: 'False'
        found: the definitions lack {self}, so it was not checked
