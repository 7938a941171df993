# The frame of NWB's schema. The importer writes a schema for each type of a specification, with the rules of `x-kinds`,
# and makes it a case of `object`. The parts in nwb/ hold what only the specification's prose says.
description: >-
  The rules nwb/spec/… apply the specification that a file caches, extensions included: in a finding, the words in
  capitals are filled in from it. The other rules come from its prose, and from what PyNWB needs to read a file. A rule
  for a type holds for its subtypes too.
x-standard:
  name: nwb
  title: NWB
  precedence: 10
  needsDefinitions: true
  typeAttribute: neurodata_type
  recognisedBy: "'nwb_version' in self.attrs or 'neurodata_type' in self.attrs or 'nwb_version' in self"
  lookedFor: an nwb_version or neurodata_type attribute
  version: "self['/'].attrs.get('nwb_version', self['/'].get('nwb_version'))"
  covers: >-
    not any(v.removeprefix('NWB-').startswith('1.')
    for v in self['/'].attrs.get('nwb_version', self['/'].get('nwb_version')))
  coveredVersions: NWB 2.0 and later
  notChecked:
    - rules that extensions give only in prose
    - whether two objects share an object_id
    - best practices, except with --profile dandi

x-kinds:
  kind:
    rule: nwb/spec/kind
    source: NWB specification language, groups and datasets
    errorMessage: The object must be a KIND
  type:
    rule: nwb/spec/type
    source: NWB specification language, neurodata_type_inc and target_type
    errorMessage: The object must be of type TYPE, or of a subtype
  namespace:
    rule: nwb/spec/namespace
    source: NWB storage, namespace
    errorMessage: The namespace must be one that defines or includes the type, which is from NAMESPACE
  name:
    rule: nwb/spec/name
    source: NWB specification language, name
    severity: warning
    errorMessage: An object of this type should be named NAME
  member:
    rule: nwb/spec/required-member
    source: NWB specification language, quantity
    errorMessage: Each required group, dataset and link must be present
  quantity:
    rule: nwb/spec/quantity
    source: NWB specification language, quantity
    errorMessage: The group must hold as many objects of each type as the specification asks
  linkable:
    rule: nwb/spec/linkable
    source: NWB specification language, linkable
    errorMessage: The object must be stored in its place, and not be a link
  misplaced:
    rule: nwb/spec/misplaced
    source: NWB specification language, groups and datasets
    errorMessage: The group holds objects of type TYPE, and readers drop any other
    found: it is of type {self}
    remedy: Move it to a group that takes its type.
  unexpected:
    rule: nwb/spec/unexpected
    source: NWB format, extra fields
    severity: warning
    errorMessage: The group has no place for this object, so readers ignore it
    found: it is of type {self}
    remedy: Move it to a group that takes its type, or declare it in an extension.
  attribute:
    rule: nwb/spec/required-attribute
    source: NWB specification language, required
    errorMessage: Each required attribute must be present
  dtype:
    rule: nwb/spec/dtype
    source: NWB specification language, dtype
    errorMessage: The values must be DTYPE
  reference:
    rule: nwb/spec/reference
    source: NWB specification language, reference dtype
    errorMessage: The values must be references to objects of type TYPE
  shape:
    rule: nwb/spec/shape
    source: NWB specification language, shape
    errorMessage: The shape must be SHAPE
    found: it has shape {self.shape}
  scalar:
    rule: nwb/spec/scalar
    source: NWB specification language, shape
    errorMessage: There must be a single value, stored as a scalar
  looseScalar:
    rule: nwb/spec/scalar-advised
    source: NWB specification language, shape
    severity: warning
    errorMessage: With no shape in the specification, the value should be stored as a scalar
  value:
    rule: nwb/spec/value
    source: NWB specification language, value
    errorMessage: The value is fixed, and must be VALUE
  remark:
    rule: nwb/spec/value-advised
    source: NWB specification language, value
    severity: warning
    errorMessage: The value should be VALUE

let:
  shown: "{id(each['indexed_timeseries']) for each in objects('IndexSeries') if 'indexed_timeseries' in each}"
allOf:
  - rule: nwb/file/root-type
    source: NWB NWBFile
    errorMessage: The root group must be of type NWBFile
    when: self.name == '/'
    assert: "'neurodata_type' in self.attrs and is_a(self, 'NWBFile')"
    found: its neurodata_type is {self.attrs['neurodata_type']}
  - $ref: '#/$defs/object'

$defs:
  object:
    select: "self.attrs.get('neurodata_type')"
    selectCases: {}
    selectDefault:
      attrs:
        - name: neurodata_type
          rule: nwb/object/known-type
          source: NWB storage, neurodata_type
          errorMessage: neurodata_type must name a type of the specification
          assert: 'False'
          found: it is {self}
          remedy: If it is of an extension that the file does not cache, name that with --definitions.
    additionalMembers: true
    patternMembers:
      '':
        # The target of a soft link is checked where it lies.
        if: { link: soft }
        then:
          rule: nwb/object/link-target
          source: NWB storage, links
          errorMessage: A link must lead to a group or dataset
          assert: self.kind != 'datatype'
        else: { $ref: '#/$defs/object' }

  typed:
    attrs:
      - name: neurodata_type
        rule: nwb/object/type-scalar
        source: NWB storage, neurodata_type
        errorMessage: neurodata_type must be stored as a scalar
        shape: []

  # From NWB 2.1 on. PyNWB and MatNWB read and validate files without it.
  identified:
    attrs:
      - name: object_id
        rule: nwb/object/id
        source: NWB storage, object_id
        severity: warning
        errorMessage: An object with a neurodata_type should have an object_id, which is one string
        required: true
        dtype: string
        shape: []

  # For the members of a group that takes objects by their type.
  untyped:
    when: "'neurodata_type' not in self.attrs"
    inOrder:
      - rule: nwb/object/type-lost
        source: NWB storage, neurodata_type
        errorMessage: An object with a namespace or an object_id must have a neurodata_type, or readers drop it
        assert: "'namespace' not in self.attrs and 'object_id' not in self.attrs"
        found: it has none
      - rule: nwb/object/untyped-data
        source: NWB storage, neurodata_type
        errorMessage: A series or table must have a neurodata_type, or readers drop it
        when: self.kind == 'group' and parent.name != 'general'
        assert: "not ('timestamps' in self or 'starting_time' in self or 'colnames' in self.attrs)"
        found: it has none
      - rule: nwb/object/untyped-group
        source: NWB format, extra fields
        severity: warning
        errorMessage: A group among typed objects should have a neurodata_type, or readers ignore it
        assert: self.kind != 'group' or parent.name == 'general'
        found: it has none
        remedy: Keep data of a free form in /analysis or /scratch.

  isodatetime:
    rule: nwb/spec/date
    errorMessage: The values must be dates, or dates and times, in the extended form of ISO 8601
    source: NWB isodatetime
    anyOf:
      - { format: date-time, pattern: '\S+\Z' }
      - { format: date }
