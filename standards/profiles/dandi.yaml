# The parts in dandi/ hold the rules, by the type that they are about.
description: >-
  What the DANDI archive asks of an NWB file. Each id is the name of a check of nwbinspector, and the errors are those
  that it ranks as critical under DANDI's configuration. A rule for a type holds for its subtypes too, and covers every
  element. A year is 31,557,600 seconds.
appliesTo: nwb
x-profile:
  name: dandi
  title: DANDI
  notChecked:
    - terms of the Allen Common Coordinate Framework
    - whether an external_file exists, unless --allow-external names its folder
  replaces:
    dandi/timestamps-match-first-dimension: nwb/series/timestamps-length
    dandi/ids-unique: nwb/table/ids-unique
    dandi/dynamic-table-region-data-validity: nwb/region/within-table
    dandi/time-intervals-stop-after-start: nwb/intervals/stop-after-start
    dandi/electrical-series-dims: nwb/ecephys/channels
    dandi/roi-response-series-dims: nwb/ophys/rois
    dandi/spatial-series-dims: nwb/spec/shape
    dandi/compass-direction-unit: nwb/behavior/compass-unit
    dandi/order-of-images-unique: nwb/images/order-unique
    dandi/order-of-images-len: nwb/images/order-length

functions:
  year(): '31557600'
  is_numeric(data): data.dtype.kind in 'iuf'
  # The names that the specification gives for the object's type, in one of the importer's tables.
  declared(object, what): >-
    [name for name in table(what).get(str(object.attrs['neurodata_type']), '').split('\n') if name != '']
  has_number(data): any(value == value for value in data.flat)
  earliest(data): min(value for value in data.flat if value == value)
  latest(data): max(value for value in data.flat if value == value)

allOf:
  - $ref: dandi/session.yaml
  - $ref: dandi/objects.yaml
  - $ref: dandi/series.yaml
  - $ref: dandi/tables.yaml
  - $ref: dandi/physiology.yaml
  - $ref: dandi/images.yaml
