# The atlas's policy: its profile, with one rule relaxed for the files that it took in before the guide was written.
profiles: [./profile.yaml]
exclude: ['**/scratch/**']
overrides:
  - { files: 'legacy/**', rules: { atlas/donor: warning } }
