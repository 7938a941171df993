title: openPMD
description: >-
  The standard for particle and mesh data, versions 1.0 and 1.1. What its extension ED-PIC asks is a warning, since
  simulation codes claim it and leave parts out.

x-standard:
  name: openpmd
  title: openPMD
  precedence: 46
  recognisedBy: "'openPMD' in self.attrs or 'basePath' in self.attrs and 'iterationEncoding' in self.attrs"
  lookedFor: an openPMD attribute
  version: self.attrs.get('openPMD')
  covers: not matches(r'(?!1\.)\d+\.\d+', str(self.attrs['openPMD']))
  coveredVersions: 1.x
  notChecked:
    - the other files of a series that has a file for each iteration
    - that ids are unique, and that particles lie within their patches
    - extensions other than ED-PIC, and its lists of algorithms

let:
  is_1_0: version(str(self.attrs.get('openPMD', '1.1'))) < version('1.1')
  is_pic: self.attrs.get('openPMDextension', 0) % 2 == 1
  paths: "{name: str(self.attrs[name]) for name in ['meshesPath', 'particlesPath'] if name in self.attrs}"

source: openPMD, hierarchy of the data file
rule: openpmd/root/iterations
errorMessage: The iterations must be groups in the group /data, each named by its number
type: group
required: [data]
members:
  data:
    type: group
    memberNames: { pattern: '[0-9]+\Z' }
    patternMembers:
      '[0-9]+\Z': { type: group, $ref: openpmd/iteration.yaml }
    additionalMembers: true
additionalMembers: true

allOf:
  - rule: openpmd/root/required
    errorMessage: The root must have openPMD, openPMDextension, basePath, iterationEncoding and iterationFormat
    attrs:
      - { name: openPMD, required: true }
      - { name: openPMDextension, required: true }
      - { name: basePath, required: true }
      - { name: iterationEncoding, required: true }
      - { name: iterationFormat, required: true }
  - rule: openpmd/root/recommended
    severity: warning
    errorMessage: The root should have author, software, softwareVersion and date
    attrs:
      - { name: author, required: true }
      - { name: software, required: true }
      - { name: softwareVersion, required: true }
      - { name: date, required: true }

attrs:
  - name: openPMD
    inOrder:
      - $ref: '#/$defs/string'
      - rule: openpmd/root/version
        errorMessage: openPMD must be a version of the form MAJOR.MINOR.REVISION
        pattern: '\d+\.\d+\.\d+\Z'
        found: it is {self}
  - name: openPMDextension
    rule: openpmd/root/extension
    errorMessage: openPMDextension must be a bit mask, which is one integer that is not negative
    inOrder: [{ dtype: integer, minItems: 1, maxItems: 1 }, { minimum: 0 }]
  - name: basePath
    inOrder:
      - $ref: '#/$defs/string'
      - { rule: openpmd/root/base-path, errorMessage: 'basePath must be /data/%T/', const: /data/%T/ }
  - namePattern: '(meshes|particles)Path$'
    inOrder:
      - $ref: '#/$defs/string'
      - rule: openpmd/root/relative-path
        errorMessage: meshesPath and particlesPath must be relative to the iteration
        pattern: '(?!/)'
        found: '{self.name} is {self}'
      - when: not is_1_0
        <<: &slash
          rule: openpmd/root/path-ends
          errorMessage: The path of a group must end in a slash
          pattern: '.*/\Z'
          found: '{self.name} is {self}'
      - { when: is_1_0, severity: warning, <<: *slash }
  - name: iterationEncoding
    source: openPMD, iterations and time series
    inOrder:
      - $ref: '#/$defs/string'
      - {
          rule: openpmd/root/encoding,
          errorMessage: iterationEncoding must be fileBased or groupBased,
          enum: [fileBased, groupBased],
        }
  - name: iterationFormat
    source: openPMD, iterations and time series
    inOrder:
      - $ref: '#/$defs/string'
      - when: parent.attrs['iterationEncoding'] == 'groupBased'
        rule: openpmd/root/group-format
        errorMessage: In a groupBased file, iterationFormat must be /data/%T/, as basePath is
        const: /data/%T/
      - when: parent.attrs['iterationEncoding'] == 'fileBased'
        rule: openpmd/root/file-format
        errorMessage: In a fileBased series, iterationFormat must have %T for the iteration
        pattern: '.*%\d*T'
        found: it is {self}
  - name: date
    inOrder:
      - $ref: '#/$defs/string'
      - rule: openpmd/root/date
        severity: warning
        errorMessage: date should have the form YYYY-MM-DD HH:mm:ss tz, as in 2015-12-02 17:48:42 +0100
        pattern: '\d{4}-\d\d-\d\d \d\d:\d\d:\d\d [+-]\d{4}\Z'
        found: it is {self}
  - { namePattern: '(author|software(Version|Dependencies)?|machine|comment)$', $ref: '#/$defs/string' }

$defs:
  strings:
    source: openPMD, conventions
    inOrder:
      - { rule: openpmd/type/string, errorMessage: This attribute must be text, dtype: string }
      - rule: openpmd/type/fixed-length
        severity: warning
        errorMessage: Strings should be of fixed length
        stringKind: fixed
        remedy: With h5py, write np.bytes_(text).

  one:
    source: openPMD, conventions
    rule: openpmd/type/single
    errorMessage: This attribute must be a single value
    minItems: 1
    maxItems: 1

  floats:
    source: openPMD, conventions
    inOrder:
      - {
          rule: openpmd/type/number,
          errorMessage: This attribute must hold finite numbers,
          dtype: number,
          finite: true,
        }
      - {
          rule: openpmd/type/float,
          severity: warning,
          errorMessage: This attribute should hold floats,
          dtype: floating,
        }

  doubles:
    source: openPMD, conventions
    $ref: '#/$defs/floats'
    if: { dtype: floating }
    then:
      rule: openpmd/type/float64
      severity: warning
      errorMessage: Units and their powers should be floats of 64 bits
      dtype: float64

  string: { inOrder: [{ $ref: '#/$defs/strings' }, { $ref: '#/$defs/one' }] }
  float: { inOrder: [{ $ref: '#/$defs/floats' }, { $ref: '#/$defs/one' }] }
  double: { inOrder: [{ $ref: '#/$defs/doubles' }, { $ref: '#/$defs/one' }] }
