version: "2"
linters:
  default: standard
  enable:
    - depguard
    - errorlint
    - funlen
    - gocognit
    - gocyclo
    - lll
    - nakedret
    - nestif
    - nilerr
    - nolintlint
    - unconvert
    - unparam
    - usetesting
  settings:
    depguard:
      rules:
        size:
          deny:
            - { pkg: html/template, desc: it keeps the linker from dropping unused methods }
            - { pkg: text/template, desc: it keeps the linker from dropping unused methods }
    funlen:
      lines: 60
      statements: 40
    gocognit:
      min-complexity: 20
    gocyclo:
      min-complexity: 15
    lll:
      line-length: 120
      tab-width: 4
    nolintlint:
      require-explanation: true
      require-specific: true
  exclusions:
    rules:
      # These names are deprecated for library users, while the program itself goes on using them.
      - linters: [staticcheck]
        text: "SA1019: .*only riskscope's own program needs this"
formatters:
  enable:
    - goimports
  settings:
    goimports:
      local-prefixes: [riskscope]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
