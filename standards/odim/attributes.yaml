description: The types and ranges of attributes, at whichever level they stand. Any may be an array of one element.

$defs:
  text: { dtype: string, minItems: 1, maxItems: 1 }

  group:
    source: ODIM §4
    rule: odim/attribute/group
    errorMessage: what, where and how must be groups
    type: group

  string:
    source: ODIM §3.1
    rule: odim/attribute/string
    errorMessage: This attribute must be one string
    $ref: '#/$defs/text'

  long:
    source: ODIM §3.1
    rule: odim/attribute/long
    errorMessage: This attribute must be one integer
    dtype: integer
    minItems: 1
    maxItems: 1

  double:
    source: ODIM §3.1
    inOrder:
      - {
          rule: odim/attribute/number,
          errorMessage: This attribute must be one number,
          dtype: number,
          minItems: 1,
          maxItems: 1,
        }
      - {
          rule: odim/attribute/double,
          severity: warning,
          errorMessage: This attribute should be a float,
          dtype: floating,
        }

  finite:
    source: ODIM §3.1
    inOrder:
      - $ref: '#/$defs/double'
      - { rule: odim/attribute/finite, errorMessage: This attribute must be a finite number, finite: true }

  what:
    source: ODIM tables 1 and 13
    $ref: '#/$defs/group'
    attrs:
      - { namePattern: '(object|version|source|prodname)$', $ref: '#/$defs/string' }
      - namePattern: '(start|end)?date$'
        inOrder:
          - $ref: '#/$defs/string'
          - rule: odim/what/date
            errorMessage: A date must be a day of the calendar, as YYYYMMDD
            anyOf:
              - pattern: '\d{4}(0[13578]|1[02])(0[1-9]|[12]\d|3[01])\Z'
              - pattern: '\d{4}(0[469]|11)(0[1-9]|[12]\d|30)\Z'
              - pattern: '\d{4}02(0[1-9]|1\d|2[0-8])\Z'
              - { description: In a leap year., pattern: '\d\d([02468][048]|[13579][26])0229\Z' }
            found: '{self.name} is {self}'
      - namePattern: '(start|end)?time$'
        inOrder:
          - $ref: '#/$defs/string'
          - rule: odim/what/time
            errorMessage: A time must be a time of day, as HHmmss
            pattern: '([01]\d|2[0-3])[0-5]\d([0-5]\d|60)\Z'
            found: '{self.name} is {self}'
      - { namePattern: '(nodata|undetect)$', $ref: '#/$defs/double' }
      - { name: offset, $ref: '#/$defs/finite' }
      - name: gain
        inOrder:
          - $ref: '#/$defs/finite'
          - rule: odim/what/gain
            source: ODIM §4.5
            severity: warning
            errorMessage: A gain that is not in use should be 1
            not: { const: 0 }
            found: it is 0, which makes all values equal
      - name: product
        source: ODIM table 14
        inOrder:
          - $ref: '#/$defs/string'
          # Services name Cartesian products of their own.
          - if:
              {
                enum:
                  &products [
                    SCAN,
                    PPI,
                    CAPPI,
                    PCAPPI,
                    ETOP,
                    EBASE,
                    MAX,
                    RR,
                    VIL,
                    SURF,
                    COMP,
                    VP,
                    RHI,
                    XSEC,
                    VSP,
                    HSP,
                    RAY,
                    AZIM,
                    QUAL,
                  ],
              }
            else:
              allOf:
                - when: is_polar
                  <<: &product
                    rule: odim/what/product
                    errorMessage: product must be one of the abbreviations that the table lists
                    enum: *products
                - { when: not is_polar, severity: warning, <<: *product }
      - name: quantity
        inOrder:
          - $ref: '#/$defs/string'
          - rule: odim/what/quantity
            source: ODIM table 16
            severity: warning
            errorMessage: quantity should be one of the identifiers that a version of the table lists
            found: it is {self}
            # prettier-ignore
            enum: [
              TH, TV, DBZH, DBZV, ZDR, UZDR, RHOHV, URHOHV, LDR, ULDR, PHIDP, UPHIDP, PIA, KDP, UKDP, SQI, SQIH, USQIH,
              SQIV, USQIV, SNR, SNRH, SNRV, SNRHC, SNRHX, SNRVC, SNRVX, USNRHC, USNRVC, CCORH, CCORV, CPA, RATE, URATE,
              POR, HI, HP, POH, POSH, MESH, ACRR, HGHT, VIL, VRAD, VRADH, UVRADH, VRADV, UVRADV, VRADDH, VRADDV, WRAD,
              WRADH, UWRADH, WRADV, UWRADV, UWND, VWND, RSHR, ASHR, CSHR, ESHR, OSHR, HSHR, VSHR, TSHR, PSPH, PSPV,
              UPSPH, UPSPV, BRDR, QIND, CLASS, ff, ff_dev, dd, dd_dev, 'n', DBZH_dev, DBZV_dev, dbz, dbz_dev, z, z_dev,
              w, w_dev, div, div_dev, def, def_dev, ad, ad_dev, rhohv, rhohv_dev]

  where:
    source: ODIM tables 4 to 7
    $ref: '#/$defs/group'
    attrs:
      - namePattern: '((LL|UL|UR|LR|start|stop)_)?lat$'
        inOrder:
          - $ref: '#/$defs/double'
          - {
              rule: odim/where/latitude,
              errorMessage: A latitude must lie from -90 to 90,
              minimum: -90,
              maximum: 90,
            }
      - name: lon
        inOrder:
          - $ref: '#/$defs/double'
          - {
              rule: odim/where/longitude,
              errorMessage: The longitude of a radar must lie from -180 to 180,
              minimum: -180,
              maximum: 180,
            }
      - namePattern: '(LL|UL|UR|LR|start|stop)_lon$'
        inOrder:
          - $ref: '#/$defs/double'
          - {
              rule: odim/where/corner,
              errorMessage: The longitude of a corner must lie from -360 to 360,
              minimum: -360,
              maximum: 360,
            }
      - name: elangle
        inOrder:
          - $ref: '#/$defs/double'
          - description: An antenna that points straight up reports a little more or less.
            rule: odim/where/elevation
            errorMessage: elangle must lie from -90 to 90, to the nearest degree
            exclusiveMinimum: -90.5
            exclusiveMaximum: 90.5
      - namePattern: '(nbins|nrays|[xyz]size|levels)$'
        inOrder:
          - $ref: '#/$defs/long'
          - {
              rule: odim/where/count,
              errorMessage: 'A number of bins, rays, pixels or levels must be at least 1',
              minimum: 1,
            }
      - namePattern: '[rxy]scale$'
        inOrder:
          - $ref: '#/$defs/finite'
          - {
              rule: odim/where/scale,
              errorMessage: The size of a bin or pixel must be above 0,
              exclusiveMinimum: 0,
            }
      - { name: a1gate, $ref: '#/$defs/long' }
      - namePattern: '((min|max)?height|rstart|(start|stop)(az|el)|az_angle|range|interval|zstart|zscale)$'
        $ref: '#/$defs/finite'
      - name: projdef
        inOrder:
          - $ref: '#/$defs/string'
          - rule: odim/where/projection
            errorMessage: projdef must be a definition for PROJ, with +proj or +init
            pattern: '(?i).*\b(proj=|init=|epsg:)'
            found: it is {self}

  how:
    source: ODIM §3.1.1
    $ref: '#/$defs/group'
    attrs:
      - namePattern: '(simulated|malfunc|dealiased|VPRCorr|BBC|smoothed_PHIDP)$'
        rule: odim/how/truth
        severity: warning
        errorMessage: A truth value should be the string True or False
        enum: ['True', 'False']
