version: "2"

linters:
  default: standard
  enable:
    - errorlint
    - gocritic
    - misspell
    - nilerr
    - nilnil
    - nolintlint
    - revive
    - unconvert
    - unparam
  settings:
    misspell:
      ignore-rules: [lenght] # a test's slip
    nolintlint:
      require-explanation: true
      require-specific: true
    revive:
      rules:
        - name: exported
        - name: package-comments
        - name: error-naming
        - name: indent-error-flow
        - name: receiver-naming
        - name: unreachable-code
  exclusions:
    rules:
      # These are copied into generated code, and used there.
      - path: gen/internal/emit/helpers/
        linters: [unused]
      # There 0/0 makes a NaN of either width, and a conversion keeps a processor from fusing two operations.
      - path: gen/internal/emit/helpers/formula.go
        text: dupSubExpr|unnecessary conversion

formatters:
  enable: [gofmt]

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
