description: >-
  A transformation is a field, or an NXlog that has the attributes either itself or on its value. Each names the next
  with depends_on.

functions:
  # A relative path means something only in the group where the field was written, which its target attribute names.
  is_borrowed(field): >-
    'target' in field.attrs and field.attrs['target'].dtype.kind in 'SO' and str(field.attrs['target']) in field.parent
    and same(field.parent[str(field.attrs['target'])], field)
    and not same(field.parent[folder_of(str(field.attrs['target']))], field.parent)
  folder_of(path): path.removesuffix(path.split('/')[-1]) + '.'
  has(axis, name): >-
    name in axis.attrs or axis.kind == 'group' and 'value' in axis and name in axis['value'].attrs

$defs:
  field:
    $ref: '#/$defs/motion'
    attrs:
      - name: depends_on
        # A plot holds links to axes that lie elsewhere.
        when: class_of(parent.parent) != 'NXdata' and not is_borrowed(parent)
        if: { assert: "class_of(parent.parent) == 'NXlog' and parent.name == 'value'" }
        then: { $ref: '#/$defs/dependencyOfGroup' }
        else: { $ref: '#/$defs/dependency' }

  log:
    source: NXtransformations
    $ref: '#/$defs/motion'
    allOf:
      - when: "'transformation_type' in self.attrs"
        rule: nexus/transformation/log-value
        errorMessage: An NXlog that stands for a transformation must hold its value, as numbers
        required: [value]
        members: { value: { dtype: number } }

  motion:
    source: NXtransformations
    attrs:
      - name: transformation_type
        allOf:
          - description: Earlier releases had "general" too.
            rule: nexus/transformation/type
            errorMessage: transformation_type must be translation or rotation
            minItems: 1
            maxItems: 1
            enum: [translation, rotation, general]
            found: it is {self}
          - when: self != 'general'
            rule: nexus/transformation/vector-required
            errorMessage: A translation or rotation must have a vector
            assert: has(parent, 'vector') or parent.name == 'value' and 'vector' in parent.parent.attrs
            found: it has none
          - rule: nexus/transformation/number
            errorMessage: A translation or rotation must hold numbers
            assert: parent.kind == 'group' or parent.dtype.kind in 'iuf'
            found: it holds something else
      - name: vector
        when: &isAxis >-
          has(parent, 'transformation_type') or has(parent, 'depends_on') or class_of(parent.parent) == 'NXtransformations'
        inOrder:
          - rule: nexus/transformation/vector
            errorMessage: vector must be three numbers
            dtype: number
            minItems: 3
            maxItems: 3
          - when: "'transformation_type' in parent.attrs"
            rule: nexus/transformation/unit-vector
            severity: warning
            errorMessage: vector should have the length 1
            assert: 0.99 < sum([part * part for part in self.flat]) < 1.01
            found: it is {list(self.flat)}
      - name: offset
        when: *isAxis
        rule: nexus/transformation/offset
        severity: warning
        errorMessage: offset should be three numbers
        dtype: number
        minItems: 3
        maxItems: 3

  axes:
    source: NXtransformations
    patternMembers:
      '':
        if: { link: hard }
        then:
          when: >-
            (self.kind == 'dataset' or class_of(self) == 'NXlog') and not has(self, 'transformation_type')
            and not matches('depends_on$|.*_(end|increment_set|range|range_average|range_total)$', self.name)
          rule: nexus/transformation/direction
          severity: warning
          errorMessage: An axis that does not move should still have a vector
          assert: has(self, 'vector')
          found: it has none

  # An NXlog stands where a field would, so its path starts at the group that holds it. Some start at the log itself.
  dependencyOfGroup:
    if: { assert: "self in (parent if parent.kind == 'group' else parent.parent).parent" }
    then: { $ref: '#/$defs/dependencyFromAbove' }
    else: { $ref: '#/$defs/dependency' }

  dependency:
    source: NXtransformations
    inOrder:
      - &path
        rule: nexus/depends-on/path
        errorMessage: depends_on must be one string
        dtype: string
        minItems: 1
        maxItems: 1
      - &target
        when: self != '.'
        rule: nexus/depends-on/target
        errorMessage: depends_on must be "." or the path of a transformation or coordinate system
        refersTo:
          anyOf:
            - { dtype: number, type: dataset }
            - { type: group, attrs: [{ name: NX_class, required: true, enum: [NXlog, NXcoordinate_system] }] }
      - &ends
        when: self != '.'
        rule: nexus/depends-on/circle
        errorMessage: A chain of depends_on must end at ".", and not lead back into itself
        found: the chain through {self} never ends
        not: { refersTo: { $ref: '#/$defs/endless' } }

  dependencyFromAbove:
    source: NXtransformations
    inOrder:
      - *path
      - { <<: *target, refersFrom: '..' }
      - { <<: *ends, not: { refersFrom: '..', refersTo: { $ref: '#/$defs/endless' } } }

  # A circle of refersTo counts as a match, so only a chain that never ends matches this.
  endless:
    anyOf:
      - { type: dataset, attrs: [{ name: depends_on, required: true, $ref: '#/$defs/goesOn' }] }
      - { type: group, $ref: '#/$defs/endlessLog' }
      - { type: group, required: [value], members: { value: { $ref: '#/$defs/endlessLog' } } }
      - { type: group, required: [depends_on], members: { depends_on: { $ref: '#/$defs/goesOn' } } }

  goesOn: { dtype: string, minItems: 1, not: { const: '.' }, refersTo: { $ref: '#/$defs/endless' } }

  endlessLog:
    attrs:
      - name: depends_on
        required: true
        anyOf:
          - $ref: '#/$defs/goesOn'
          - {
              dtype: string,
              minItems: 1,
              not: { const: '.' },
              refersFrom: '..',
              refersTo: { $ref: '#/$defs/endless' },
            }
