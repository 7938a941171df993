description: One species of particles.
source: openPMD, particle records

let:
  lengths: >-
    [extent(component)[0] for name in self if name != 'particlePatches'
     for component in components(self[name]) if extent(component)]
  # The length on which most components agree, so that the odd one is blamed.
  count: max([lengths.count(length), length] for length in set(lengths))[1] if lengths else None
  directions: list(self['position']) if 'position' in self and not is_component(self['position']) else None

rule: openpmd/species/required
errorMessage: A species must be a group with the records position and positionOffset
type: group
required: [position, positionOffset]
$ref: records.yaml#/$defs/names
allOf: [{ when: is_pic, $ref: pic.yaml#/$defs/species }]
members:
  position: { allOf: [{ $ref: '#/$defs/record' }, { $ref: '#/$defs/coordinates' }] }
  positionOffset: { allOf: [{ $ref: '#/$defs/record' }, { $ref: '#/$defs/coordinates' }] }
  id:
    $ref: '#/$defs/record'
    allOf: [{ rule: openpmd/species/id, errorMessage: id must hold integers, dtype: integer }]
  particlePatches: { $ref: '#/$defs/patches' }
additionalMembers: { $ref: '#/$defs/record' }

$defs:
  record:
    $ref: records.yaml#/$defs/record
    allOf: [{ when: is_pic, $ref: pic.yaml#/$defs/record }]
    if: { assert: is_component(self) }
    then: { $ref: '#/$defs/component' }
    else: { additionalMembers: { $ref: '#/$defs/component' } }

  component:
    source: openPMD, particle records
    $ref: records.yaml#/$defs/component
    allOf:
      - when: count is not None and extent(self) is not None
        rule: openpmd/species/length
        errorMessage: Each component of a species must have an entry for each particle
        assert: extent(self)[:1] == [count]
        found: it has the shape {extent(self)}, and others have {count} entries

  coordinates:
    source: openPMD, particle records
    allOf:
      - when: directions is not None
        rule: openpmd/species/directions
        errorMessage: positionOffset, and the offset and extent of patches, must have the components that position has
        let: { own: '[] if is_component(self) else list(self)' }
        assert: own == directions
        found: it has {own}, and position has {directions}
      - rule: openpmd/species/coordinates
        errorMessage: Coordinates must be numbers
        dtype: number
        additionalMembers: { dtype: number, attrs: [{ name: value, dtype: number }] }

  patches:
    source: openPMD, sub-group for each particle species
    let:
      sizes: self['numParticles']
      starts: self['numParticlesOffset']
      spans: sorted([start, start + size] for start, size in zip(starts, sizes) if size > 0)
    inOrder:
      - rule: openpmd/patches/required
        errorMessage: particlePatches must be a group with numParticles, numParticlesOffset, offset and extent
        type: group
        required: [numParticles, numParticlesOffset, offset, extent]
      - rule: openpmd/patches/counts
        errorMessage: numParticles and numParticlesOffset must be lists of integers that are not negative
        patternMembers:
          'numParticles(Offset)?$':
            { $ref: records.yaml#/$defs/values, dtype: integer, shape: [-1], minimum: 0 }
          '(offset|extent)$':
            $ref: '#/$defs/coordinates'
            attrs: [{ name: unitDimension, $ref: records.yaml#/$defs/dimension }]
            additionalMembers: { $ref: records.yaml#/$defs/component }
        additionalMembers: true
      - rule: openpmd/patches/length
        errorMessage: Each record of particlePatches must have an entry for each patch
        let:
          odd: >-
            [name for name in ['numParticlesOffset', 'offset', 'extent']
             if any(extent(component) != extent(sizes) for component in components(self[name]))]
        assert: odd == []
        found: '{odd[0]} has not the shape {extent(sizes)} of numParticles'
      - when: count is not None and sizes.kind == 'dataset'
        rule: openpmd/patches/total
        errorMessage: The patches together must hold all the particles
        assert: sum(sizes) == count
        found: they hold {sum(sizes)}, and there are {count}
      - when: count is not None and sizes.kind == starts.kind == 'dataset'
        rule: openpmd/patches/tile
        errorMessage: Each patch must begin where another ends, or at 0
        let:
          wrong: >-
            [span[0] for end, span in zip([0] + [span[1] for span in spans], spans) if span[0] != end]
        assert: wrong == []
        found: one begins at {wrong[0]}
    additionalMembers: true
