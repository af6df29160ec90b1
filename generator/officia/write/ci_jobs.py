"""The CI jobs that ``officia init`` writes: validate each change, and show what it changes."""

_INSTALL = 'pip install "officia[fast] @ git+https://git.example.org/officia.git"'

_GITHUB = f"""\
# Validates every change to the tables, and shows how it differs from the newest release.
name: Headings
on: [push, pull_request]
permissions:
  contents: read
jobs:
  headings:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      # Put in the address of your copy of Officia.
      - run: {_INSTALL}
      - run: officia validate . --format github
      - run: mkdir -p releases
      - run: officia diff releases .
"""

_GITLAB = f"""\
# Validates every change to the tables, and shows how it differs from the newest release.
headings:
  image: python:3.12
  script:
    # Put in the address of your copy of Officia.
    - {_INSTALL}
    - officia validate . -o report.xml
    - mkdir -p releases
    - officia diff releases .
  artifacts:
    when: always
    reports:
      junit: report.xml
"""

CI_JOBS = {
    "github": (".github/workflows/headings.yml", _GITHUB),
    "gitlab": (".gitlab-ci.yml", _GITLAB),
}
"""By service, the job's path in a repository whose top folder holds the tables, and its text."""
