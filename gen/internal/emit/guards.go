package emit

import (
	"fmt"
	"slices"
	"strings"

	"github.com/unitgen/unitgen/gen/internal/goname"
	"github.com/unitgen/unitgen/gen/internal/model"
	"github.com/unitgen/unitgen/gen/internal/reduce"
)

// A Base is a package that the file extends.
type Base struct {
	Path, Name string
	Declares   func(identifier string) bool
	Checksum   uint32              // 0 if it is of the first release
	Facts      map[model.Fact]bool // nil if it is of the first or the second release
	Names      int                 // how many units it defines
}

// guardName is in the compiler's message when a base has changed.
const guardName = "unitgenBaseHasChangedSoRunGoGenerate"

// guards keeps an extension from compiling against a base that has changed what it was made from.
func (e *emitter) guards() {
	if len(e.Bases) > 0 {
		e.requireBases()
	}
	if e.Checksum == 0 {
		return
	}
	if !e.model.Names.IsTaken(goname.Checksum) {
		e.writeText(fmt.Sprintf("// %s lets a package that extends this one notice a change.\nvar %[1]s [%#x]struct{}", goname.Checksum, e.Checksum))
	}
	if !e.model.Names.IsTaken(goname.Facts) && !e.model.Names.IsTaken(goname.FactList) {
		e.listFacts()
	}
}

// wholeFact stands for all of a package's definitions.
func wholeFact(checksum uint32) model.Fact { return model.Fact(fmt.Sprintf("Everything_%x", checksum)) }

// settingsFact stands for the flags that an extension inherits.
func (e *emitter) settingsFact() model.Fact {
	dialect := e.model.DB.Dialect
	return model.Fact(fmt.Sprintf("Flags_%s_product%t_oldstar%t", e.floatName(), dialect.Product, dialect.OldStar))
}

func (e *emitter) listFacts() {
	fmt.Fprintf(&e.body, "\n// %s is for generated code: a package that extends this one names the fields that it was made from.\ntype %[1]s = %s\n", goname.Facts, goname.FactList)
	fmt.Fprintf(&e.body, "\ntype %s struct {\n", goname.FactList)
	facts := append(e.model.Facts(), wholeFact(e.Checksum), e.settingsFact(), e.model.RedefinitionsFact())
	if len(e.Bases) > 0 {
		facts = append(facts, model.ExtendsFact(e.Bases[len(e.Bases)-1].Path))
	}
	e.body.WriteString(factLines(facts, "") + "\t_ byte\n}\n")
}

// factLines writes facts in order, each followed by suffix and a comma, in lines of a readable width.
func factLines(facts []model.Fact, suffix string) string {
	const width = 120
	var text strings.Builder
	lineStart := 0
	for _, fact := range slices.Compact(slices.Sorted(slices.Values(facts))) {
		switch {
		case text.Len() == 0:
			text.WriteString("\t")
		case text.Len()-lineStart+len(fact) > width:
			lineStart = text.Len()
			text.WriteString("\n\t")
		default:
			text.WriteString(" ")
		}
		text.WriteString(string(fact) + suffix + ",")
	}
	return text.String() + "\n"
}

// An assumption is one thing in a base that the file was made from.
type assumption struct {
	fact model.Fact

	// A released base lists no facts, so one of these stands in.
	constant      *model.Constant // one that has the value, if any
	needsChecksum bool            // failing that, the base may not change at all
}

func (e *emitter) assumptions() (all []assumption) {
	all = append(all, assumption{fact: e.settingsFact()})
	for _, entry := range e.model.Assumed(e.used()) {
		all = append(all, assumption{e.model.EntryFact(entry), e.model.InheritedConstant(entry), true})
		for _, fact := range e.model.FurtherFacts(entry) {
			all = append(all, assumption{fact: fact})
		}
	}
	for _, t := range e.model.Types {
		if t.Package != "" && (e.mentioned[member{t.Package, t.Name}] || e.packed != nil && e.packed.TypeRows[t] != 0) {
			all = append(all, assumption{fact: e.model.TypeFact(t)})
		}
	}
	for _, c := range e.model.Counts {
		if c.Package != "" && e.mentioned[member{c.Package, c.Name}] {
			all = append(all, assumption{fact: e.model.CountFact(c), needsChecksum: true})
		}
	}
	// The base's groups of prefixes must keep their positions. If this package adds one, the base may not.
	theirs := e.model.Base.GroupFacts()
	upToEach, noMore := theirs[:len(theirs)-1], theirs[len(theirs)-1]
	if e.packed != nil && len(e.model.GroupFacts()) > len(theirs) {
		all = append(all, assumption{fact: noMore, needsChecksum: true})
	} else if e.packed != nil && len(upToEach) > 0 {
		all = append(all, assumption{fact: upToEach[len(upToEach)-1], needsChecksum: e.model.UsesGroups()})
	}
	return all
}

func (e *emitter) requireBases() {
	if e.packed != nil {
		e.writeText("// The base must have the full table. If this does not compile, generate it without -table=names.\n" +
			"type _ = " + e.qualify(e.Bases[len(e.Bases)-1].Path, "Quantity"))
	}
	unlisted, baseModel := e.assumptions(), e.model
	for i, base := range slices.Backward(e.Bases) {
		var facts []model.Fact
		unlisted = slices.DeleteFunc(unlisted, func(a assumption) bool {
			if base.Facts[a.fact] {
				facts = append(facts, a.fact)
			}
			return base.Facts[a.fact]
		})
		if baseModel = baseModel.Base; len(base.Facts) > 0 && i > 0 {
			facts = append(facts, baseModel.RedefinitionsFact())
			if extends := model.ExtendsFact(e.Bases[i-1].Path); base.Facts[extends] {
				facts = append(facts, extends)
			}
		}
		// Any unit that the base gains could depend on one that is redefined here.
		if base.Facts != nil && e.model.Redefines() {
			facts = append(facts, wholeFact(base.Checksum))
		}
		if len(facts) > 0 {
			name := guardName + strings.Repeat("_", len(e.Bases)-1-i) // each base needs a name of its own
			e.writeText("// If this does not compile, the base has changed something that this file was made from. Run go generate.\n" +
				"var _ = " + name + "{\n" + factLines(facts, ": 1") + "}\n\ntype " + name + " = " + e.qualify(base.Path, goname.Facts))
		}
	}
	e.requireReleasedBases(unlisted)
}

// requireReleasedBases guards bases that list no facts. Their constants stand for their
// units, and only the checksum of all their definitions can stand for anything else.
func (e *emitter) requireReleasedBases(assumptions []assumption) {
	var conditions []string
	needsChecksum := e.model.Redefines()
	for _, a := range assumptions {
		if condition := e.hasItsValue(a.constant); condition != "" {
			conditions = append(conditions, condition)
		} else if a.needsChecksum {
			needsChecksum = true
		}
	}
	for _, base := range e.Bases {
		if needsChecksum && base.Facts == nil && base.Checksum != 0 {
			conditions = append(conditions, fmt.Sprintf("len(%s) == %#x", e.qualify(base.Path, goname.Checksum), base.Checksum))
		}
	}
	if len(conditions) > 0 {
		e.writeText("// If this does not compile, the base has changed something that this file was made from. Run go generate.\n" +
			"const unitgenBaseIsTheSame = " + strings.Join(conditions, " && ") + "\n\n" +
			"// A map cannot have one key twice.\nfunc _() { _ = map[bool]string{false: \"\", unitgenBaseIsTheSame: \"" + guardName + "\"} }")
	}
}

// hasItsValue returns the condition that a base's constant has its present type and value, or "" if no base declares it.
func (e *emitter) hasItsValue(c *model.Constant) string {
	if c == nil || !e.baseDeclares(c.Package, c.Name) {
		return ""
	}
	value := literal(c.Value.Number.Float64(), 64)
	if c.Type != nil && e.Float32 {
		value = literal(float64(c.Value.Number.Float32()), 32)
	}
	if c.Type != nil && e.baseDeclares(c.Type.Package, c.Type.Name) {
		value = e.qualify(c.Type.Package, c.Type.Name) + "(" + value + ")"
	}
	return e.qualify(c.Package, c.Name) + " == " + value
}

func (e *emitter) baseDeclares(path, name string) bool {
	return slices.ContainsFunc(e.Bases, func(base Base) bool { return base.Path == path && base.Declares(name) })
}

// used returns the definitions that the file holds values of, beside its own units.
func (e *emitter) used() (entries []*reduce.Entry) {
	if e.packed != nil {
		entries = slices.Clone(e.packed.Uses)
	}
	for _, c := range e.model.Constants {
		if c.Package == "" {
			entries = append(entries, c.Entries()...)
		}
	}
	for _, c := range e.model.Counts {
		if c.Package == "" {
			entries = append(entries, c.Uses...)
		}
	}
	return entries
}
