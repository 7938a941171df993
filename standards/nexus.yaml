title: NeXus
description: >-
  The rules of the NeXus manual and of its base classes NXroot, NXdata and NXtransformations, which need no definitions.
  Those under nexus/application and nexus/base-class come from the definitions that --definitions names, and their
  words in capitals stand for what a definition gives.

x-standard:
  name: nexus
  title: NeXus
  precedence: 90
  typeAttribute: NX_class
  recognisedBy: >-
    'NX_class' in self.attrs or 'NeXus_version' in self.attrs
    or any(name in self and 'NX_class' in self[name].attrs for name in self)
  lookedFor: an NX_class attribute on the root or on one of its members
  version: "self['/'].attrs.get('NeXus_release')"
  notChecked:
    - the application definitions and base classes of NXDL (name a checkout with --definitions)
    - units

functions:
  class_of(object): object.attrs.get('NX_class')

$ref: '#/$defs/group'
allOf:
  - when: self.name == '/'
    rule: nexus/root/entry
    source: NXroot
    errorMessage: A NeXus file must have an NXentry group
    found: it has none
    contains: { type: group, attrs: [{ name: NX_class, const: NXentry }] }

$defs:
  group:
    source: NeXus design
    attrs:
      - name: NX_class
        rule: nexus/group/class
        errorMessage: NX_class must be one string, the name of a class
        dtype: string
        minItems: 1
        maxItems: 1
    # Nothing in an NXcollection is validated.
    if: { attrs: [{ name: NX_class, const: NXcollection }] }
    else:
      allOf:
        - $ref: '#/$defs/links'
        - $ref: '#/$defs/nxdl'
        - $ref: '#/$defs/byClass'
        - rule: nexus/name/characters
          source: NeXus naming conventions
          severity: warning
          errorMessage: Names should have only letters, digits, underscores and inner dots
          memberNames: { pattern: '(?!\.)[A-Za-z0-9_.]+(?<!\.)\Z' }
        - rule: nexus/name/length
          source: NeXus naming conventions
          severity: warning
          errorMessage: Names should have at most 63 characters
          memberNames: { maxLength: 63 }
      patternMembers:
        '':
          # The target of a soft link is checked where it lies.
          if: { link: soft }
          then:
            rule: nexus/link/target
            severity: warning
            errorMessage: A link should lead to a group or field
            assert: self.kind != 'datatype'
          else:
            select: self.kind
            selectCases:
              group: { $ref: '#/$defs/group' }
              dataset: { $ref: nexus/transformations.yaml#/$defs/field }

  # The importer adds the classes that extend these.
  byClass:
    select: class_of(self)
    selectCases:
      NXdata: { $ref: nexus/data.yaml }
      NXlog: { $ref: nexus/transformations.yaml#/$defs/log }
      NXtransformations: { $ref: nexus/transformations.yaml#/$defs/axes }

  # The importer puts the definitions here.
  nxdl: true

  links:
    source: NXobject
    attrs:
      - name: default
        inOrder:
          - rule: nexus/default/child
            errorMessage: The default attribute must be the name of a child that is a NeXus group
            inOrder:
              - { dtype: string, minItems: 1, maxItems: 1 }
              - { pattern: '(?!\.\.?\Z)[^/]*\Z', found: '{self} is a path' }
              - refersTo: { type: group, attrs: [{ name: NX_class }] }
          # With no default of its own, a reader takes any NXdata of the group. A class that extends NXdata has a signal.
          - rule: nexus/default/plottable
            errorMessage: The default attribute must lead to data that can be plotted, such as an NXdata group
            let: { child: 'parent[self]' }
            assert: >-
              class_of(child) in ['NXentry', 'NXdata', 'NXlog', 'NXmonitor', 'NXevent_data']
              or 'default' in child.attrs or 'signal' in child.attrs
              or any(name in child and class_of(child[name]) == 'NXdata' for name in child)
            found: '{self} holds none'
      - { name: depends_on, $ref: nexus/transformations.yaml#/$defs/dependencyOfGroup }
    members:
      depends_on: { when: not is_borrowed(self), $ref: nexus/transformations.yaml#/$defs/dependency }
    additionalMembers: true
