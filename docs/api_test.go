package docs_test

import (
	"cmp"
	"flag"
	goconstant "go/constant"
	"go/types"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/go/packages"
)

var update = flag.Bool("update", false, "add new names to api.txt")

// api.txt lists what has been released. Lines are added to it, and never changed or removed.
func TestAPIOnlyGrows(t *testing.T) {
	data, err := os.ReadFile("api.txt")
	if err != nil {
		t.Fatal(err)
	}
	listed, current := slices.Sorted(strings.Lines(string(data))), exportedAPI(t)
	for _, line := range missing(listed, current) {
		t.Errorf("removed or changed: %s", line)
	}
	added := missing(current, listed)
	if *update {
		all := slices.Sorted(slices.Values(append(listed, added...)))
		if err := os.WriteFile("api.txt", []byte(strings.Join(all, "")), 0o600); err != nil {
			t.Fatal(err)
		}
	} else if len(added) > 0 {
		t.Errorf("if these are to be supported for good, run go test ./docs -run API -update:\n%.2000s", strings.Join(added, ""))
	}
}

// missing returns the lines that a sorted list lacks.
func missing(lines, list []string) []string {
	return slices.DeleteFunc(slices.Clone(lines), func(line string) bool {
		_, found := slices.BinarySearch(list, line)
		return found
	})
}

func exportedAPI(t *testing.T) (lines []string) {
	loaded, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedTypes | packages.NeedImports, Dir: ".."},
		"./definitions", "./gen", "./gen/vet", "./runtime/...", "./generated/...")
	if err != nil || packages.PrintErrors(loaded) > 0 {
		t.Fatal("the packages do not load: ", err)
	}
	for _, pkg := range loaded {
		if strings.Contains(pkg.PkgPath, "/internal/") {
			continue
		}
		qualifier := func(other *types.Package) string {
			// What a package has from an internal one, it has under its own name.
			if other == pkg.Types || strings.Contains(other.Path(), "/internal/") {
				return ""
			}
			return other.Name()
		}
		former := formerNames(pkg.Types)
		add := func(object types.Object, text string) {
			if object.Exported() {
				// In a signature, a type that has been renamed keeps the name that it was listed under.
				name, rest, _ := strings.Cut(text, object.Name()+" ")
				text = name + object.Name() + " " + identifier.ReplaceAllStringFunc(rest, func(word string) string { return cmp.Or(former[word], word) })
				lines = append(lines, pkg.Name+": "+text+"\n")
			}
		}
		for _, name := range pkg.Types.Scope().Names() {
			if strings.HasPrefix(strings.ToLower(name), "unitgen") {
				continue // these change with the definitions, and are for generated code alone
			}
			object := pkg.Types.Scope().Lookup(name)
			text := types.ObjectString(object, qualifier)
			named, isNamed := types.Unalias(object.Type()).(*types.Named)
			_, isType := object.(*types.TypeName)
			// An alias of a type that has moved, or has been renamed, is listed as that type was.
			isOwn := isType && isNamed && qualifier(named.Obj().Pkg()) == ""
			if isOwn && named.TypeParams() == nil {
				text = "type " + name + " " + types.TypeString(named.Underlying(), qualifier)
			}
			text, _, _ = strings.Cut(text, "{")
			if _, ok := object.(*types.Func); ok {
				text = name + " " + types.TypeString(unnamed(object.Type()), qualifier)
			}
			// Generated tables store the runtime's constants. A unit's value may be corrected.
			if constant, ok := object.(*types.Const); ok && pkg.Name != "units" && constant.Val().Kind() == goconstant.Int {
				text += " = " + constant.Val().ExactString()
			}
			add(object, text)
			if isOwn && object.Exported() {
				for _, member := range members(named) {
					add(member, name+"."+member.Name()+" "+types.TypeString(unnamed(member.Type()), qualifier))
				}
			}
		}
	}
	slices.Sort(lines)
	return lines
}

var identifier = regexp.MustCompile(`\w+`)

// formerNames maps each type of a package that has an alias there to that alias.
func formerNames(pkg *types.Package) map[string]string {
	former := map[string]string{}
	for _, name := range pkg.Scope().Names() {
		if alias, ok := pkg.Scope().Lookup(name).Type().(*types.Alias); ok && alias.Obj().Name() == name {
			if named, ok := types.Unalias(alias).(*types.Named); ok && named.Obj().Pkg() == pkg {
				former[named.Obj().Name()] = name
			}
		}
	}
	return former
}

// unnamed takes the names of parameters, which are no part of the promise, out of a function's type.
func unnamed(t types.Type) types.Type {
	signature, ok := t.(*types.Signature)
	if !ok {
		return t
	}
	strip := func(tuple *types.Tuple) *types.Tuple {
		var variables []*types.Var
		for v := range tuple.Variables() {
			variables = append(variables, types.NewParam(0, nil, "", v.Type()))
		}
		return types.NewTuple(variables...)
	}
	return types.NewSignatureType(nil, nil, nil, strip(signature.Params()), strip(signature.Results()), signature.Variadic())
}

func members(named *types.Named) (all []types.Object) {
	for method := range named.Methods() {
		all = append(all, method)
	}
	switch underlying := named.Underlying().(type) {
	case *types.Struct:
		for field := range underlying.Fields() {
			all = append(all, field)
		}
	case *types.Interface:
		for method := range underlying.Methods() {
			all = append(all, method)
		}
	}
	return all
}
