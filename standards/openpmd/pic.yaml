description: The extension ED-PIC, for particle-in-cell codes, which a file claims with the lowest bit of openPMDextension.

functions:
  # Those of the methods that are in use, but lack their parameters.
  unexplained(owner, methods): >-
    [name for name in methods if owner.attrs.get(name, 'none') != 'none' and name + 'Parameters' not in owner.attrs]

$defs:
  meshes:
    source: ED-PIC, mesh based records
    severity: warning
    rule: openpmd/pic/solver
    errorMessage: The group of meshes should name its solver, boundaries, current smoothing and charge correction
    attrs:
      - { name: fieldSolver, required: true, dtype: string }
      - { name: fieldBoundary, required: true, dtype: string }
      - { name: particleBoundary, required: true, dtype: string }
      - { name: currentSmoothing, required: true, dtype: string }
      - { name: chargeCorrection, required: true, dtype: string }
    $ref: '#/$defs/parameters'

  mesh:
    source: ED-PIC, mesh based records
    severity: warning
    rule: openpmd/pic/smoothing
    errorMessage: A mesh should name its fieldSmoothing
    attrs: [{ name: fieldSmoothing, required: true, dtype: string }]
    $ref: '#/$defs/parameters'

  species:
    source: ED-PIC, particle records
    severity: warning
    rule: openpmd/pic/species
    errorMessage: A species should have momentum, charge, mass and weighting, and name its shape and methods
    required: [momentum, charge, mass, weighting]
    attrs:
      - { name: particleShape, required: true, dtype: floating }
      - { name: currentDeposition, required: true, dtype: string }
      - { name: particlePush, required: true, dtype: string }
      - { name: particleInterpolation, required: true, dtype: string }
      - { name: particleSmoothing, required: true, dtype: string }
    $ref: '#/$defs/parameters'

  record:
    source: ED-PIC, particle records
    severity: warning
    rule: openpmd/pic/weighting
    errorMessage: A particle record should have macroWeighted, which is 0 or 1, and a weightingPower
    attrs:
      - { name: macroWeighted, required: true, enum: [0, 1] }
      - { name: weightingPower, required: true, dtype: floating }

  parameters:
    source: ED-PIC
    severity: warning
    rule: openpmd/pic/parameters
    errorMessage: A smoothing or correction other than "none" should have its parameters
    let:
      {
        absent: "unexplained(self, ['currentSmoothing', 'chargeCorrection', 'fieldSmoothing', 'particleSmoothing'])",
      }
    assert: absent == []
    found: "it lacks {absent[0] + 'Parameters'}"
