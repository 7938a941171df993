title: Any HDF5 file
description: It has no rule, so a file is held to integrity alone.

x-standard:
  name: hdf5
  title: HDF5
  # It must be named, or a file of a standard that is not known here would be called valid.
  recognisedBy: 'False'
  lookedFor: nothing
