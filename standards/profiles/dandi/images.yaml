# Optical physiology and images.
functions:
  is_absolute(path): matches(r'([A-Za-z]:)?[/\\]', path)

source: DANDI
types:
  RoiResponseSeries:
    members:
      data:
        rule: dandi/roi-response-series-dims
        errorMessage: Data of two dimensions must have a column for each of rois
        when: self.ndim == 2 and parent['rois'].ndim == 1
        assert: self.shape[1] == len(parent['rois'])
        found: it has shape {self.shape}, for {len(parent['rois'])} regions
      rois:
        rule: dandi/roi-response-series-link-to-plane-segmentation
        severity: warning
        errorMessage: rois should refer to a PlaneSegmentation
        let: { target: "parent[self.attrs['table']]" }
        when: is_a(target, 'DynamicTable')
        assert: is_a(target, 'PlaneSegmentation')
        found: it refers to {target.name}

  OpticalChannel:
    members:
      emission_lambda:
        rule: dandi/emission-lambda-in-nm
        severity: warning
        errorMessage: The wavelength of emission should be in nanometres
        missing: NaN
        minimum: 10

  ImagingPlane:
    members:
      excitation_lambda:
        rule: dandi/excitation-lambda-in-nm
        severity: warning
        errorMessage: The wavelength of excitation should be in nanometres
        missing: NaN
        minimum: 10

  PlaneSegmentation:
    members:
      reference_images:
        patternMembers:
          '':
            rule: dandi/plane-segmentation-image-mask-shape-against-ref-images
            severity: warning
            errorMessage: A frame of each reference image should have the shape of an image_mask
            let:
              frame: self['data'].shape[1:]
              mask: parent.parent['image_mask'].shape[1:]
            when: frame != [] and mask != [] and 'external_file' not in self
            assert: frame == mask
            found: a frame has {frame}, and a mask {mask}

  ImageSeries:
    members:
      external_file:
        when: self.dtype.kind in 'SO'
        allOf:
          - rule: dandi/image-series-external-file-valid
            errorMessage: Each external file must exist, counted from the folder of the NWB file
            assert: all(is_absolute(path) or outside_file(path) != False for path in self.flat)
          - rule: dandi/image-series-external-file-relative
            severity: warning
            errorMessage: The path of an external file should be relative to the NWB file
            assert: all(not is_absolute(path) for path in self.flat)
      data:
        rule: dandi/image-series-data-size
        severity: warning
        errorMessage: A video of more than 20 GB should be kept in an external file
        when: bytes_of(self) > 20e9 and not is_a(parent, 'TwoPhotonSeries')
        assert: self.stored_size <= 20e9
        found: it takes {round(self.stored_size / 1e9)} GB

  Images:
    severity: warning
    let:
      {
        images: "sum(is_a(self[name], 'Image') or is_a(self[name], 'BaseImage') for name in self if name in self)",
      }
    members:
      order_of_images:
        when: self.ndim == 1
        allOf:
          - rule: dandi/order-of-images-unique
            errorMessage: order_of_images should list each image once
            let: { distinct: 'len({id(image) for image in self})' }
            when: distinct > 0
            assert: distinct == len(self)
            found: its {len(self)} entries lead to {distinct} of them
          - rule: dandi/order-of-images-len
            errorMessage: order_of_images should have as many entries as there are images
            assert: len(self) == images
            found: it has {len(self)}, for {images}

  IndexSeries:
    rule: dandi/index-series-points-to-image
    severity: warning
    errorMessage: An IndexSeries should link to an Images group, as indexed_images
    assert: "'indexed_timeseries' not in self"
    found: it has indexed_timeseries
