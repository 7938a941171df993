description: One group /data/N.
source: openPMD, required attributes for the basePath

let:
  meshes: self.get('./' + paths['meshesPath']) if 'meshesPath' in paths else None
  particles: self.get('./' + paths['particlesPath']) if 'particlesPath' in paths else None

rule: openpmd/iteration/time
errorMessage: An iteration must have time, dt and timeUnitSI
attrs:
  - { name: time, required: true }
  - { name: dt, required: true }
  - { name: timeUnitSI, required: true }

allOf:
  - attrs:
      - { namePattern: '(time|dt)$', $ref: '../openpmd.yaml#/$defs/float' }
      - { name: timeUnitSI, $ref: '../openpmd.yaml#/$defs/double' }
  - when: self.kind == 'group' and not is_1_0
    let:
      {
        absent: "[path for path in paths.values() if './' + path not in self or self['./' + path].kind != 'group']",
      }
    rule: openpmd/iteration/path-exists
    source: openPMD, hierarchy of the data file
    errorMessage: Where meshesPath or particlesPath is set, each iteration must have that group
    assert: absent == []
    found: it has no group {absent[0]}
  - when: self.kind == 'group'
    let:
      unnamed: >-
        [name for name in ['meshes', 'particles']
         if name + 'Path' not in paths and name + '/' not in paths.values() and len(self.get(name, [])) > 0]
    rule: openpmd/iteration/path-set
    source: openPMD, hierarchy of the data file
    errorMessage: A file with meshes or particles must set meshesPath or particlesPath, or readers see none
    assert: unnamed == []
    found: it holds {unnamed[0]}
  - $ref: '#/$defs/way'

$defs:
  way:
    description: Either path may have any number of parts.
    select: >-
      'meshes' if meshes is not None and same(self, meshes)
      else 'particles' if particles is not None and same(self, particles) else None
    selectCases:
      meshes: { $ref: meshes.yaml }
      particles: { additionalMembers: { $ref: species.yaml } }
    selectDefault: { additionalMembers: { $ref: '#/$defs/way' } }
