# The file as a whole, and its subject.
functions:
  is_given(group, path): path in group and any(text != '' for text in group[path])
  is_duration(text): >-
    matches('P(?=.)(#Y)?(#M)?(#W)?(#D)?(T(?=.)(#H)?(#M)?(#S)?)?\\Z'.replace('#', r'[0-9]+(\.[0-9]+)?'), text)
  amounts(text): "''.join(letter + ' ' if letter in 'YMWDHS' else letter for letter in text).split()"
  total(text, seconds): sum(float(amount[:-1]) * seconds[amount[-1]] for amount in amounts(text))
  seconds_of(duration): >-
    total(duration[1:].split('T')[0], {'Y': year(), 'M': year() / 12, 'W': 604800, 'D': 86400})
    + total((duration + 'T').split('T')[1], {'H': 3600, 'M': 60, 'S': 1})

source: DANDI
types:
  NWBFile:
    members:
      session_start_time:
        when: timestamp(self) is not None
        allOf:
          - rule: dandi/session-start-time-old-date
            severity: warning
            errorMessage: The session should start after 1 January 1980; an earlier time is likely to be a default
            assert: timestamp(self) > timestamp('1980-01-01T00:00:00Z')
            found: it is {self}
          - rule: dandi/session-start-time-future-date
            errorMessage: The session must not start in the future
            assert: timestamp(self) < now()
            found: it is {self}
      general:
        severity: warning
        members:
          experimenter:
            rule: dandi/experimenter-form
            errorMessage: Each experimenter should be named as "Surname, Given names"
            pattern: '[\w .''-]+,\s+[\w .''-]+\Z'
          related_publications:
            rule: dandi/doi-publications
            errorMessage: Each publication should begin with "doi:", "https://doi.org/" or "http://dx.doi.org/"
            pattern: 'doi:|https://doi\.org/|http://dx\.doi\.org/'
    allOf:
      - rule: dandi/experimenter-exists
        severity: warning
        errorMessage: /general/experimenter should name who did the experiment
        assert: is_given(self, 'general/experimenter')
        found: it is absent or empty
      - rule: dandi/experiment-description
        severity: warning
        errorMessage: /general/experiment_description should describe the experiment
        assert: is_given(self, 'general/experiment_description')
        found: it is absent or empty
      - rule: dandi/institution
        severity: warning
        errorMessage: /general/institution should say where the experiment was done
        assert: is_given(self, 'general/institution')
        found: it is absent or empty
      - rule: dandi/keywords
        severity: warning
        errorMessage: /general/keywords should give terms to search by
        assert: is_given(self, 'general/keywords')
        found: it is absent or empty
      - rule: dandi/subject-exists
        errorMessage: The file must describe its subject, in /general/subject
        assert: "'general/subject' in self"
        found: it is absent

  ProcessingModule:
    rule: dandi/processing-module-name
    severity: warning
    errorMessage: A processing module should be named behavior, ecephys, icephys, misc, ogen, ophys or retinotopy
    assert: self.name in ['behavior', 'ecephys', 'icephys', 'misc', 'ogen', 'ophys', 'retinotopy']

  Subject:
    when: not str(self.get('subject_id', '')).startswith('protein')
    let:
      is_worm: self.get('species') in ['Caenorhabditis elegans', 'C. elegans']
      ages: self['age'].split('/')
    allOf:
      - rule: dandi/subject-id-exists
        errorMessage: The subject must have a subject_id
        assert: "'subject_id' in self"
      - rule: dandi/subject-age
        errorMessage: >-
          The subject must have a date_of_birth, or an age that is an ISO 8601 duration such as "P90D", or a range such
          as "P90D/P120D" or "P90D/"
        assert: >-
          len(ages) <= 2 and is_duration(ages[0]) and (ages[-1] == '' or is_duration(ages[-1]))
          if 'age' in self else 'date_of_birth' in self
        found: its age is {self['age']}
      - rule: dandi/subject-proper-age-range
        errorMessage: A range of ages must go from the lower to the higher
        when: len(ages) == 2 and is_duration(ages[0]) and is_duration(ages[1])
        assert: seconds_of(ages[0]) < seconds_of(ages[1])
        found: its age is {self['age']}
      - rule: dandi/subject-sex
        errorMessage: The subject's sex must be M, F, O (other) or U (unknown); for C. elegans, XO or XX
        assert: self['sex'] in (['XO', 'XX'] if is_worm else ['M', 'F', 'O', 'U'])
        found: it is {self['sex']}
      - rule: dandi/subject-species-exists
        errorMessage: The subject must have a species
        assert: is_given(self, 'species')
        found: it is absent or empty
      - rule: dandi/subject-species-form
        errorMessage: >-
          The species must be a Latin binomial such as "Mus musculus", or a link such as
          "http://purl.obolibrary.org/obo/NCBITaxon_10090"
        when: is_given(self, 'species')
        assert: >-
          matches(r'([A-Z][a-z]* [a-z]+|http://purl\.obolibrary\.org/obo/NCBITaxon_[0-9]+)\Z', self['species'])
        found: it is {self['species']}
