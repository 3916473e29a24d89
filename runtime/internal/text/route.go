package text

import (
	"github.com/unitgen/unitgen/runtime/expr"
	"github.com/unitgen/unitgen/runtime/internal/chars"
	"github.com/unitgen/unitgen/runtime/internal/convert"
	"github.com/unitgen/unitgen/runtime/internal/exact2"
	"github.com/unitgen/unitgen/runtime/internal/fault"
	"github.com/unitgen/unitgen/runtime/internal/table"
)

// ReadRoute reads the two units of a conversion. If they are expressions that conform,
// they mean just that. Otherwise they are people's text, and each settles the other.
func ReadRoute(t *table.Table, route *convert.Route, from, to string) *fault.Error {
	if !t.Conventions.Declared {
		return readStrictRoute(t, route, from, to)
	}
	route.Table = t
	fromErr, toErr := readFormally(t, &route.From, from), readFormally(t, &route.To, to)
	switch {
	case isHopeless(fromErr):
		return fromErr
	case toErr != nil && IsList(t, to):
		return severalNumbers(to)
	case isHopeless(toErr):
		return toErr
	case fromErr != nil || toErr != nil || !route.Conforms():
		s := settling{route: *route, from: from, to: to, fromErr: fromErr, toErr: toErr}
		if err := s.settle(); err != nil {
			return err
		}
		*route = s.route
	}
	route.To.Bridge(t, &route.From)
	return route.Check(from, to)
}

// readStrictRoute is ReadRoute for a database that does not say how people write, and so keeps to the format's own language.
func readStrictRoute(t *table.Table, route *convert.Route, from, to string) *fault.Error {
	route.Table = t
	if err := readStrictly(t, &route.From, from); err != nil {
		return err
	}
	if err := readStrictly(t, &route.To, to); err != nil && IsList(t, to) {
		return severalNumbers(to)
	} else if err != nil {
		return err
	}
	route.To.Bridge(t, &route.From)
	return route.Check(from, to)
}

func severalNumbers(list string) *fault.Error {
	return fault.New(fault.Syntax, "a unit list gives several numbers; use ConvertList").In(list)
}

// isHopeless reports whether an expression failed in a way that no other reading should hide.
func isHopeless(err *fault.Error) bool { return err != nil && (err.Final || err.Kind == fault.Range) }

// unitOrQuantity reads one side of a conversion as people's text.
func (r *reader) unitOrQuantity(u *unit, text string) *fault.Error {
	text = chars.TrimBlanks(text)
	_, unsigned := chars.CutSign(text)
	_, afterHemisphere := cutHemisphere(text)
	isReciprocal := chars.HasPrefix(text, "1/") && !startsAmount(text[len("1/"):])
	if !r.isPeriod(text) && (isReciprocal || !startsAmount(unsigned) && (!startsAmount(afterHemisphere) || !r.wantsAngle())) {
		return r.unit(u, text)
	}
	err := r.quantity(u, text)
	// In an expression, a scale that has a name such as °F is a function and takes parentheses.
	if err == nil && u.word.Unit.Is(table.EntryFunction) {
		if fn := u.word.Unit.Function(); fn.Table.Type(int(fn.Type)).IsPoint() {
			return fault.New(fault.Syntax, "a nonlinear unit takes its number in parentheses")
		}
	}
	return err
}

func (r *reader) wantsAngle() bool {
	return len(r.goal.Dim.Terms()) > 0 && expr.Conforms(r.goal.Dim.Terms(), nil)
}

// A settling is the search for a way to read two texts so that one converts to the other.
type settling struct {
	route          convert.Route // as read so far
	from, to       string
	fromErr, toErr *fault.Error // why a text is no expression

	found   []convert.Route
	refusal *fault.Error // a reading was found and refused
}

func (s *settling) settle() *fault.Error {
	fromErr, toErr := s.fromErr, s.toErr
	if s.toErr == nil {
		fromErr = s.settleOne(true)
	}
	if s.fromErr == nil {
		toErr = s.settleOne(false)
	}
	if len(s.found) == 0 && s.refusal == nil {
		// Whatever is reported, it is about what the texts say as people's text.
		fromErr, toErr = s.readAlone(&s.route.From, s.from, fromErr), s.readAlone(&s.route.To, s.to, toErr)
		if fromErr == nil && toErr == nil && s.route.Conforms() {
			return nil
		}
		s.settleBoth()
	}
	switch {
	case len(s.found) > 1:
		t := s.route.Table
		return fault.New(fault.UnknownUnit, "ambiguous: "+fault.Quote(s.from)+" and "+fault.Quote(s.to)+" could both be "+
			t.Describe(&s.found[0].To.Dim)+", or both "+t.Describe(&s.found[1].To.Dim))
	case len(s.found) == 1:
		s.route = s.found[0]
	case s.refusal != nil:
		return s.refusal
	case fromErr != nil:
		return fromErr
	}
	if len(s.found) == 0 {
		return toErr
	}
	return nil
}

// settleOne reads one text like the other side, which is known. It returns the error
// of that text as an expression, with a suggestion that fits that side.
func (s *settling) settleOne(isFrom bool) *fault.Error {
	route := s.route
	end, other, text, formal := &route.To, &route.From, s.to, s.toErr
	if isFrom {
		end, other, text, formal = other, end, s.from, s.fromErr
	}
	r := reader{table: s.route.Table}
	r.wantLike(other)
	var u unit
	switch err := r.unitOrQuantity(&u, text); {
	case err == nil:
		*end = u.Unit
		s.add(&route)
	case isHopeless(err):
		s.refusal = err.In(text)
	case formal != nil && formal.Kind == fault.UnknownUnit && err.Kind == fault.UnknownUnit:
		return err.In(text)
	}
	return formal
}

// readAlone reads text that is no expression with nothing to settle it.
func (s *settling) readAlone(end *convert.Unit, text string, formal *fault.Error) *fault.Error {
	if formal == nil {
		return nil
	}
	r := reader{table: s.route.Table, asWritten: true}
	var u unit
	err := r.unitOrQuantity(&u, text)
	if err == nil {
		*end = u.Unit
		return nil
	}
	if isHopeless(err) {
		return err.In(text)
	}
	return formal
}

// settleBoth tries each dimension that either text could have: C and F are temperatures only together.
func (s *settling) settleBoth() {
	r := reader{table: s.route.Table}
	var from, to unit
	for _, goal := range s.goals() {
		r.wantLike(&goal)
		fromErr := r.unitOrQuantity(&from, s.from)
		if fromErr != nil && !fromErr.Final {
			continue
		}
		switch toErr := r.unitOrQuantity(&to, s.to); {
		case fromErr == nil && toErr == nil:
			s.add(&convert.Route{Table: r.table, From: from.Unit, To: to.Unit})
		case fromErr != nil && toErr == nil:
			s.refusal = fromErr.In(s.from)
		case fromErr == nil && toErr.Final:
			s.refusal = toErr.In(s.to)
		}
	}
}

// goals lists a unit of each dimension that settleBoth tries.
func (s *settling) goals() (goals []convert.Unit) {
	var u unit
	add := func(err *fault.Error) {
		for i := 0; err == nil && i < len(goals); i++ {
			if goals[i].Dim == u.Dim {
				return
			}
		}
		if err == nil {
			goals = append(goals, u.Unit)
		}
	}
	r := reader{table: s.route.Table, asWritten: true}
	for _, text := range [...]string{s.from, s.to} {
		text = chars.TrimBlanks(text)
		if add(r.unitOrQuantity(&u, text)); len(text) <= maxText && r.table.Find(text).Entry == 0 {
			for _, respelled := range r.respellings(text) {
				add(r.unitAsWritten(&u, respelled.text))
			}
		}
	}
	for layer := r.table; layer != nil; layer = layer.Base() {
		for row, typ := range layer.Types {
			if typ.Spellings.End != 0 || typ.Parts.End != 0 {
				r.hasGoal = true
				r.goal.SetStored(layer.Type(row))
				add(r.unitOrQuantity(&u, s.from))
			}
		}
	}
	return goals
}

// add notes a route, unless one that gives the same numbers is known.
func (s *settling) add(route *convert.Route) {
	y, _ := route.Convert(1)
	for i := range s.found {
		if known, _ := s.found[i].Convert(1); exact2.Near(known, y) {
			return
		}
	}
	s.found = append(s.found, *route)
}

// readTarget reads the unit that a known quantity, route.From, is to be counted in.
func readTarget(route *convert.Route, text string) *fault.Error {
	formal := readFormally(route.Table, &route.To, text)
	if !isHopeless(formal) && (formal != nil || !route.Conforms()) && route.Table.Conventions.Declared {
		r := reader{table: route.Table}
		r.wantLike(&route.From)
		var u unit
		err := r.unitOrQuantity(&u, text)
		switch {
		case err == nil:
			route.To, formal = u.Unit, nil
		case isHopeless(err), formal != nil && err.Kind != fault.Syntax:
			formal = err.In(text)
		}
	}
	if formal == nil {
		route.To.Bridge(route.Table, &route.From)
	}
	return formal
}
