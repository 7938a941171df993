title: ODIM_H5
description: >-
  EUMETNET OPERA's information model for weather radar, versions 2.0 to 2.4. Sections and tables are numbered as in 2.4.
  An attribute of a what, where or how group holds for all beneath that group's parent, and the most local one counts.

x-standard:
  name: odim
  title: ODIM_H5
  precedence: 45
  recognisedBy: >-
    str(self.attrs.get('Conventions', '')).startswith('ODIM_H5')
    or 'what' in self and str(self['what'].attrs.get('version', '')).startswith('H5rad')
  lookedFor: a Conventions attribute that names ODIM_H5
  version: >-
    str(self.attrs['Conventions']).removeprefix('ODIM_H5/V').replace('_', '.')
    if matches(r'ODIM_H5/V\d', str(self.attrs.get('Conventions', '')))
    else str(self['what'].attrs['version']).removeprefix('H5rad ')
  covers: >-
    not matches(r'ODIM_H5/V(?!2_)\d', str(self.attrs['Conventions'])) if 'Conventions' in self.attrs
    else not str(self['what'].attrs['version']).startswith('H5rad 1')
  coveredVersions: 2.x
  notChecked:
    - the widths of numbers and the padding of strings, in which radars in service differ
    - the attributes of how, other than truth values and arrays with a value for each ray or level
    - projdef against PROJ, and the corners against it
    - palettes, and the contents of legends

functions:
  attributes(group, kind): group[kind].attrs if kind in group else {}
  numbered(group, stem): "[group[name] for name in group if matches(stem + r'\\d+$', name)]"
  # Whether the what, where or how of a group has the attribute, or else that of each of its numbered members.
  states(group, stem, kind, name): >-
    name in attributes(group, kind) or len(numbered(group, stem)) > 0
    and all(name in attributes(member, kind) for member in numbered(group, stem))

let:
  object: str(attributes(self, 'what').get('object', ''))
  edition: version(str(self.attrs.get('Conventions', '')).removeprefix('ODIM_H5').replace('_', '.'))
  is_polar: object in ['PVOL', 'SCAN', 'AZIM', 'ELEV', 'RAY']
  is_map: object in ['IMAGE', 'COMP', 'CVOL']
  file_what: attributes(self, 'what')
  file_where: attributes(self, 'where')

source: ODIM §4
rule: odim/file/members
errorMessage: The file must hold the groups what, where and dataset1
type: group
required: [what, dataset1]
attrs:
  - name: Conventions
    required: true
    rule: odim/file/conventions
    source: ODIM §4.1
    errorMessage: The root must have a Conventions attribute such as ODIM_H5/V2_4
    $ref: odim/attributes.yaml#/$defs/text
    pattern: 'ODIM_H5/V2_\d+$'
members:
  what:
    allOf: [{ $ref: odim/attributes.yaml#/$defs/what }, { $ref: '#/$defs/header' }]
  where:
    allOf: [{ $ref: odim/attributes.yaml#/$defs/where }, { $ref: '#/$defs/place' }]
  how: { $ref: odim/attributes.yaml#/$defs/how }
patternMembers:
  'dataset\d+$': { $ref: odim/dataset.yaml }
additionalMembers: true
allOf:
  - { when: "is_polar or is_map or object == 'VP'", required: [where] }
  - when: object == 'PVOL' and 'dataset1' in self and 'dataset2' not in self
    rule: odim/file/volume-of-one
    source: ODIM §4.2
    severity: warning
    errorMessage: A file of one scan should have the object SCAN, and not PVOL
    assert: len(numbered(self, 'dataset')) > 1
    found: it holds only dataset1

$defs:
  header:
    source: ODIM table 1
    rule: odim/what/required
    errorMessage: The top-level what must have object, version, date, time and source
    attrs:
      - { name: object, required: true }
      - { name: version, required: true }
      - { name: date, required: true }
      - { name: time, required: true }
      - { name: source, required: true }
    allOf:
      - attrs:
          - name: object
            rule: odim/what/object
            source: ODIM table 2
            errorMessage: object must be one of the file objects
            enum: [PVOL, CVOL, SCAN, RAY, AZIM, ELEV, IMAGE, COMP, XSEC, VP, PIC]
          - name: version
            inOrder:
              - rule: odim/what/version
                errorMessage: version must have the form "H5rad M.m"
                pattern: 'H5rad \d+\.\d+$'
                found: it is {self}
              - when: edition != []
                rule: odim/what/version-agrees
                severity: warning
                errorMessage: version should be the one in Conventions
                assert: version(str(self).removeprefix('H5rad')) == edition
                found: "it is {self}, and Conventions is {parent.parent.attrs['Conventions']}"
          - name: source
            source: ODIM table 3
            inOrder:
              - rule: odim/what/source
                errorMessage: source must list identifiers as TYP:VALUE
                pattern: '\s*[A-Za-z]\w*:'
                found: it is {self}
              - when: edition >= version('2.4') and (is_polar or object == 'COMP')
                rule: odim/what/source-identifier
                errorMessage: From version 2.4, source must have NOD for one radar, and ORG for a composite
                assert: "matches('(.*[,; ])?' + ('NOD:' if is_polar else 'ORG:'), str(self))"
                found: it is {self}

  place:
    description: What tells where the whole file lies. Each dataset may state it instead.
    let:
      needed: >-
        ['lon', 'lat', 'height'] if is_polar or object == 'VP'
        else ['projdef', 'LL_lon', 'LL_lat', 'UL_lon', 'UL_lat', 'UR_lon', 'UR_lat', 'LR_lon', 'LR_lat'] if is_map
        else []
      absent: "[name for name in needed if not states(parent, 'dataset', 'where', name)]"
    source: ODIM tables 4, 5 and 7
    rule: odim/where/place
    errorMessage: where must give the lon, lat and height of a radar, or the projdef and four corners of a map
    assert: absent == []
    found: it lacks {absent}
