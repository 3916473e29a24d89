module github.com/unitgen/unitgen/cmd/unitvet/golangci

go 1.26.0

require (
	github.com/golangci/plugin-module-register v0.1.2
	github.com/unitgen/unitgen v0.0.0
	golang.org/x/tools v0.53.0
)

replace github.com/unitgen/unitgen => ../../..
