package expr

import "unicode/utf8"

// A token is an ASCII operator, or one of these.
const (
	tokenEnd byte = iota
	tokenNumber
	tokenName
	tokenRaised // an exponent joined to what it raises: cm3, s⁻¹
)

type scanner struct {
	src   string
	scope Scope

	token      byte
	start, end int
	raised     int16 // the value of a tokenRaised
	digitNext  bool  // the name just read was cut short of its exponent
	inCall     int   // depth of calls, where a comma ends a name

	problem                  string
	problemStart, problemEnd int
}

// fail records the first problem and ends the input.
func (s *scanner) fail(start, end int, problem string) {
	if s.problem == "" {
		s.problem, s.problemStart, s.problemEnd = problem, start, end
	}
	s.token, s.start, s.end, s.digitNext = tokenEnd, len(s.src), len(s.src), false
}

func (s *scanner) next() {
	s.start = s.end
	if s.digitNext {
		s.token, s.raised, s.digitNext = tokenRaised, int16(s.src[s.start]-'0'), false
		s.end++
		return
	}
	r, size := Peek(s.src[s.start:])
	for r == ' ' {
		s.start += size
		r, size = Peek(s.src[s.start:])
	}
	s.end = s.start + size
	switch {
	case size == 0:
		s.token = tokenEnd
	case r == '*' && s.end < len(s.src) && s.src[s.end] == '*':
		s.token = '^'
		s.end++
	case r == '+', r == '-', r == '*', r == '/', r == '|', r == '^', r == '(', r == ')',
		r == '~', r == ',', r == ';', r == '#':
		s.token = byte(r)
	case r == '.' || '0' <= r && r <= '9':
		s.number()
	default:
		s.name()
	}
}

func (s *scanner) number() {
	rest := s.src[s.start:]
	n := NumberLength(rest)
	s.token, s.end = tokenNumber, s.start+n
	switch {
	case n == len(rest):
	case rest[n] == '.' || rest[n] == '_':
		s.fail(s.start, s.start+max(n+WordLength(rest[n:]), 1), "malformed number")
	case rest[n] == ',' && s.inCall == 0:
		s.fail(s.start, s.end+WordLength(rest[n:]), "a number takes a decimal point and no commas")
	}
}

func (s *scanner) name() {
	rest := s.src[s.start:]
	word := rest[:WordLength(rest[:min(len(rest), MaxName+utf8.UTFMax)])]
	for i := 0; i < len(word); i++ {
		if word[i] < utf8.RuneSelf && (word[i] != ',' || s.inCall == 0) {
			continue
		}
		value, size := Superscript(word[i:])
		if size == 0 && word[i] != ',' {
			continue
		}
		if i == 0 {
			s.token, s.raised, s.end = tokenRaised, value, s.start+size
			return
		}
		if s.scope.Class(word) == Undefined {
			word = word[:i]
		}
		break
	}
	s.token, s.end = tokenName, s.start+len(word)
	switch {
	case word == "per":
		s.token = '/'
	case len(word) > MaxName:
		s.fail(s.start, s.end, "a name is limited to 255 bytes")
	case endsInExponent(word) && s.scope.Class(word) == Undefined:
		if builtin, _ := findBuiltin(word); builtin == LogBase {
			return
		}
		if before := word[len(word)-2]; isDigit(before) || before == '.' {
			s.fail(s.start, s.end, "an exponent of more than one digit needs ^")
			return
		}
		s.end--
		s.digitNext = true
	}
}
