# A job for GitHub Actions. The project has h5schema-native among its devDependencies.
name: Check the data
on: [push, pull_request]
permissions:
  contents: read
jobs:
  validate:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with: { lfs: true }
      - uses: actions/setup-node@v5
        with: { node-version: 24 }
      - run: npm ci
      - run: npx h5schema-native validate data --config gate.yaml -o report.xml
      - if: failure()
        uses: actions/upload-artifact@v4
        with: { name: report, path: report.xml }
