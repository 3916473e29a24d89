package read

import (
	"sort"
	"strings"
	"unicode/utf8"

	"github.com/unitgen/unitgen/gen/internal/diag"
)

// A line is one or more lines of a file, joined where they end in a backslash.
type line struct {
	file   string
	origin Origin
	number int
	text   string
	breaks []int // the offsets in text at which later lines start

	notUTF8 bool
}

// noteEncoding marks l if any of its lines is among the sorted numbers of those that were not UTF-8.
func (l *line) noteEncoding(notUTF8 []int) {
	i := sort.SearchInts(notUTF8, l.number)
	l.notUTF8 = i < len(notUTF8) && notUTF8[i] <= l.number+len(l.breaks)
}

// A Text is a piece of a line that knows where it came from.
type Text struct {
	Value  string
	line   *line
	offset int
}

// Literal returns text that comes from no file.
func Literal(s string) Text { return Text{Value: s, line: &line{text: s}} }

// Pos returns the position of the start of t.
func (t Text) Pos() diag.Pos {
	l := t.line
	later := sort.SearchInts(l.breaks, t.offset+1)
	start, end := 0, len(l.text)
	if later > 0 {
		start = l.breaks[later-1]
	}
	if later < len(l.breaks) {
		end = l.breaks[later]
	}
	column := 1 + utf8.RuneCountInString(l.text[start:t.offset])
	return diag.Pos{File: l.file, Line: l.number + later, Column: column, Source: l.text[start:end], Optional: t.IsOptional(), NotUTF8: l.notUTF8}
}

// Origin returns that of the file which t is from.
func (t Text) Origin() Origin { return t.line.origin }

// IsOptional reports whether t is from the optional layer of the standard database.
func (t Text) IsOptional() bool { return t.Origin() == Optional }

// Slice returns the bytes of t from start up to end.
func (t Text) Slice(start, end int) Text { return Text{t.Value[start:end], t.line, t.offset + start} }

func (t Text) from(start int) Text { return t.Slice(start, len(t.Value)) }

// Empty reports whether t has no text.
func (t Text) Empty() bool { return t.Value == "" }

// String returns t with each run of blanks as one space.
func (t Text) String() string { return strings.Join(strings.Fields(t.Value), " ") }

func isBlank(c byte) bool { return c == ' ' || c == '\t' }

// Trim returns t without blanks at its ends.
func (t Text) Trim() Text {
	start, end := 0, len(t.Value)
	for end > 0 && isBlank(t.Value[end-1]) {
		end--
	}
	for start < end && isBlank(t.Value[start]) {
		start++
	}
	return t.Slice(start, end)
}

// Cut parts t at the first separator, and trims both parts.
func (t Text) Cut(separator byte) (before, after Text, found bool) {
	i := strings.IndexByte(t.Value, separator)
	if i < 0 {
		return t.Trim(), t.from(len(t.Value)), false
	}
	return t.Slice(0, i).Trim(), t.from(i + 1).Trim(), true
}

// Split parts t at every separator, and trims the parts.
func (t Text) Split(separator byte) []Text {
	var parts []Text
	for found := true; found; {
		var part Text
		part, t, found = t.Cut(separator)
		parts = append(parts, part)
	}
	return parts
}

// Word returns the first run of characters that are not blank, and what follows it.
func (t Text) Word() (word, rest Text) {
	t = t.Trim()
	end := 0
	for end < len(t.Value) && !isBlank(t.Value[end]) {
		end++
	}
	return t.Slice(0, end), t.from(end).Trim()
}

// Words returns all the words of t.
func (t Text) Words() []Text {
	var words []Text
	for word, rest := t.Word(); !word.Empty(); word, rest = rest.Word() {
		words = append(words, word)
	}
	return words
}

// lines yields the lines of a decoded file, other than blank ones and plain comments.
func lines(file, text string, yield func(Text) bool) {
	for number := 1; text != ""; {
		l := line{file: file, number: number}
		var joined []byte
		for continues := true; continues; number++ {
			l.text, text, _ = strings.Cut(text, "\n")
			// After code, blanks behind the backslash are forgiven. A comment may just end in one.
			endsComment := strings.Contains(l.text, "#") && !strings.HasSuffix(l.text, `\`) && !strings.Contains(l.text, "#"+directiveMark)
			if l.text = (Text{Value: l.text}).trimRight(); endsComment {
				continues = false
			} else {
				l.text, continues = strings.CutSuffix(l.text, `\`)
			}
			if continues = continues && text != ""; continues || l.breaks != nil {
				joined = append(joined, l.text...)
			}
			if continues {
				l.breaks = append(l.breaks, len(joined))
			}
		}
		if l.breaks != nil {
			l.text = string(joined)
		}
		first := Text{Value: l.text}.Trim().Value
		if first == "" || first[0] == '#' && l.breaks == nil && !strings.Contains(first, directiveMark) {
			continue
		}
		kept := l
		if !yield(Text{Value: kept.text, line: &kept}) {
			return
		}
	}
}

func (t Text) trimRight() string {
	trimmed := t.Trim()
	return t.Value[:trimmed.offset-t.offset+len(trimmed.Value)]
}
