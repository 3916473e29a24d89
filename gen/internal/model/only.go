package model

import (
	"errors"
	"maps"
	"slices"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/gen/internal/read"
	"github.com/unitgen/unitgen/gen/internal/reduce"
	"github.com/unitgen/unitgen/runtime/expr"
)

// Only returns a model of just the named units, with their other names and what they are defined from, and
// the named types, with their units. A name is a type, a unit, or a unit's Go name. Identifiers stay
// what they are in the whole package.
func (m *Model) Only(names []string) (*Model, error) {
	s := selection{Model: m, entries: map[*reduce.Entry]bool{}, walked: map[*reduce.Entry]bool{}, types: map[*Type]bool{}}
	var prefixed []reduce.Match
	var named []*Constant // those of #unitgen:const
	for _, name := range names {
		if c := m.countNamed(name); c != nil {
			s.keepType(c.Type)
			continue
		}
		for _, c := range m.Constants {
			if c.Uses != nil && (c.Name == name || c.Type == m.byName[name]) {
				named = append(named, c)
				s.keepType(c.Type)
			}
		}
		if slices.ContainsFunc(named, func(c *Constant) bool { return c.Name == name }) {
			if _, isUnit := m.DB.Resolve(name); !isUnit {
				continue
			}
		}
		matches, err := s.find(name)
		if err != nil {
			return nil, err
		}
		for _, match := range matches {
			s.keep(s.byName[name] == nil, match.Entries()...)
			if s.byName[name] == nil && match.Prefix == nil {
				s.keep(false, s.otherNames(match.Unit)...)
			}
		}
		prefixed = append(prefixed, matches...)
	}
	s.keepCurves()
	only := *m
	only.kept = s.entries
	only.Functions = slices.DeleteFunc(slices.Clone(m.Functions), func(f *Function) bool { return !s.entries[f.Entry] })
	only.Constants = slices.DeleteFunc(slices.Clone(m.Constants), func(c *Constant) bool {
		if c.Uses != nil {
			return !slices.Contains(named, c)
		}
		return !slices.ContainsFunc(prefixed, func(match reduce.Match) bool { return s.isConstantOf(c, match) }) && !s.keepsUnprefixed(c)
	})
	for _, c := range only.Constants {
		s.keepType(c.Type)
	}
	only.Types = slices.DeleteFunc(slices.Clone(m.Types), func(t *Type) bool { return !s.types[t] })
	only.Counts = slices.DeleteFunc(slices.Clone(m.Counts), func(c *Count) bool { return !s.types[c.Type] })
	only.byDim = map[*expr.Dimension][]*Type{}
	for _, t := range only.Types {
		if t.Difference == nil && t.Dim != m.DB.Plain {
			only.byDim[t.Dim] = append(only.byDim[t.Dim], t)
		}
	}
	only.kinds = map[*reduce.Entry]*Type{}
	for entry := range s.entries {
		only.kinds[entry] = m.TypeOf(entry)
	}
	return &only, nil
}

// A selection is what [Model.Only] has decided to keep so far.
type selection struct {
	*Model
	entries map[*reduce.Entry]bool
	walked  map[*reduce.Entry]bool // those whose definitions have been followed
	types   map[*Type]bool
}

// otherNames returns the entries that are the same unit under another name: ampere for A.
func (s *selection) otherNames(unit *reduce.Entry) (names []*reduce.Entry) {
	for _, entry := range s.DB.Entries {
		if entry.Kind == read.Unit && !entry.Broken() && Root(entry) == Root(unit) && s.TypeOf(entry) == s.TypeOf(unit) && !s.Names.IsTaken(s.GoName(entry.Match())) {
			names = append(names, entry)
		}
	}
	return names
}

// keepsUnprefixed reports whether c is the constant of a kept unit or prefix, and not of a prefixed unit.
func (s *selection) keepsUnprefixed(c *Constant) bool {
	entries := c.Match.Entries()
	return len(entries) == 1 && s.entries[entries[0]]
}

// isConstantOf reports whether c is the constant for match, under any spelling: Kilometer for km.
func (s *selection) isConstantOf(c *Constant, match reduce.Match) bool {
	return c.Name == s.GoName(match) || samePrefixed(c.Match, match)
}

func samePrefixed(a, b reduce.Match) bool {
	return a.Prefix != nil && a.Unit != nil && b.Prefix != nil && b.Unit != nil &&
		Root(a.Prefix) == Root(b.Prefix) && Root(a.Unit) == Root(b.Unit)
}

// PrefixedName returns the constant that a prefixed unit has under another spelling, or "".
func (m *Model) PrefixedName(match reduce.Match) string {
	for _, c := range m.Constants {
		if samePrefixed(c.Match, match) {
			return c.Name
		}
	}
	return ""
}

// Root follows definitions that are only another name, as metre is for m, and returns the last.
func Root(entry *reduce.Entry) *reduce.Entry {
	for range 16 { // real chains are short, and a very long one must not make this slow
		if entry.Alias != nil {
			entry = entry.Alias
		}
	}
	return entry
}

// find returns the units that a name selects. If it names a type, that type is kept too.
func (s *selection) find(name string) (matches []reduce.Match, err error) {
	if t := s.byName[name]; t != nil {
		s.keepType(t)
		for _, entry := range s.DB.Entries {
			if !entry.Broken() && entry.Kind != read.List && s.TypeOf(entry) != nil && s.TypeOf(entry).Dim == t.Dim && s.types[s.TypeOf(entry)] {
				matches = append(matches, entry.Match())
			}
		}
		for _, c := range s.Constants {
			if c.Uses == nil && c.Type != nil && (c.Type == t || c.Type == t.Difference) {
				matches = append(matches, c.Match)
			}
		}
		return matches, nil
	}
	for match, goName := range s.Names.All() {
		if goName == name {
			matches = append(matches, match)
		}
	}
	if list := s.DB.LookupList(name); list != nil {
		matches = append(matches, list.Match())
	}
	if match, ok := s.DB.Resolve(name); ok {
		matches = append(matches, match)
	}
	switch {
	case len(matches) == 0:
		hint := expr.Closest(name, maps.Keys(s.byName))
		if hint == "" {
			hint = s.DB.Suggest(name)
		}
		return nil, errors.New("no unit or type is named " + diag.Quote(name) + diag.Hint(hint))
	case slices.ContainsFunc(matches, reduce.Match.Broken):
		return nil, errors.New(diag.Quote(name) + " is left out for an error")
	}
	return matches, nil
}

// keep keeps entries, their types and the functions that they call. If deep, it also keeps all that they are defined from.
func (s *selection) keep(deep bool, queue ...*reduce.Entry) {
	for ; len(queue) > 0; queue = queue[1:] {
		entry := queue[0]
		if s.entries[entry] && (!deep || s.walked[entry]) {
			continue
		}
		s.entries[entry], s.walked[entry] = true, deep
		for _, used := range entry.Uses {
			if deep || entry.Function != nil && used.Function != nil {
				queue = append(queue, used)
			}
		}
		if scale := s.degrees[entry]; scale != nil {
			queue = append(queue, scale)
		}
		s.keepType(s.TypeOf(entry))
		if entry.Function != nil {
			for _, t := range s.paramTypes(entry.Function) {
				s.keepType(t)
			}
		}
	}
}

func (s *selection) keepType(t *Type) {
	if t == nil || s.types[t] {
		return
	}
	s.types[t] = true
	s.keepType(t.Point)
	s.keepType(t.Difference)
	for _, term := range t.Dim.Terms() {
		s.keep(false, s.DB.Primitive(term.Primitive))
	}
	// Without its scale, a point's °C would become a difference.
	for _, spelling := range t.AllSpellings() {
		if scale := s.degrees[spelling.Unit]; scale != nil && t.Difference != nil {
			s.keep(false, scale)
		}
	}
}

// IsSubset reports whether the model is from [Model.Only].
func (m *Model) IsSubset() bool { return m.kept != nil }
