module github.com/unitgen/unitgen/cmd/bench

go 1.26.0

require (
	github.com/dustin/go-humanize v1.1.0
	github.com/unitgen/unitgen v0.0.0
	gonum.org/v1/gonum v0.17.0
	periph.io/x/conn/v3 v3.7.3
)

require (
	github.com/dave/jennifer v1.7.1 // indirect
	golang.org/x/mod v0.43.0 // indirect
	golang.org/x/sync v0.25.0 // indirect
	golang.org/x/tools v0.53.0 // indirect
)

replace github.com/unitgen/unitgen => ../..
