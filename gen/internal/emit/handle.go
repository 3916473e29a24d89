package emit

import (
	"github.com/dave/jennifer/jen"

	"github.com/unitgen/unitgen/gen/internal/model"
)

// handleName is the function, and the method of each type, that hands the runtime the table. No unit
// or type can have this name. Where a package's other files do, the runtime treats it as a released package.
const handleName = "Unitgen_Table"

// packageHandle declares the function through which an extension's table finds this one.
func (e *emitter) packageHandle() {
	if canBeExtended := e.Checksum != 0 && !e.readsNames(); canBeExtended && !e.model.Names.IsTaken(handleName) {
		e.declare(handleName+" is for the generated code of packages that extend this one.",
			jen.Func().Id(handleName).Params().Qual(measurePath, "Handle").Values(jen.Return(table("Handle", jen.Lit(0)))))
	}
}

// typeHandle declares the method through which package quantity finds a type in the table.
func (e *emitter) typeHandle(t *model.Type) {
	e.methodUnlessTaken(t, handleName, "is for package quantity.", jen.Qual(measurePath, "Handle"), table("Handle", typeRow(t)))
}
