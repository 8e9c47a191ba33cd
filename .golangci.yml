version: "2"
linters:
  default: standard
  enable:
    - errorlint
    - nilerr
    - nolintlint
    - unconvert
    - unparam
    - usetesting
  settings:
    nolintlint:
      require-explanation: true
      require-specific: true
formatters:
  enable:
    - goimports
  settings:
    goimports:
      local-prefixes: [riskscope]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
