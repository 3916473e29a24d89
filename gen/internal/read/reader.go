package read

import (
	"io"
	"io/fs"
	"maps"
	"strings"

	"github.com/unitgen/unitgen/gen/internal/diag"
	"github.com/unitgen/unitgen/runtime/expr"
)

// Limits on what is read. GNU's database is 0.6 MiB and 7,500 definitions.
const (
	maxBytes        = 64 << 20 // of all files together
	maxFiles        = 10_000
	maxIncludeDepth = 32
	maxEntries      = 1_000_000 // definitions, messages, table points and the words of directives
)

const directiveMark = "unitgen:"

// A Reader reads files into one [Source].
type Reader struct {
	Source

	locale string
	diags  *diag.List

	fsys    fs.FS
	root    File     // the file given to Read
	open    []string // the chain of includes
	bytes   int
	entries int
	chunk   [16 << 10]byte
}

// NewReader returns a reader that decides !locale by locale and !var by vars.
func NewReader(locale string, vars map[string]string, diags *diag.List) *Reader {
	r := &Reader{locale: locale, Source: Source{Vars: map[string]string{}}, diags: diags}
	maps.Copy(r.Vars, vars)
	return r
}

// Read reads a file and those it includes. It returns an error only if the file
// itself cannot be read; what is wrong inside it becomes diagnostics.
func (r *Reader) Read(fsys fs.FS, file File) error {
	r.fsys, r.root = fsys, file
	return r.readFile(cleanPath(fsys, file.Name))
}

func (r *Reader) stopped() bool { return r.diags.Count(diag.Fatal) > 0 }

func (r *Reader) readFile(name string) error {
	file, err := r.fsys.Open(name)
	if err != nil {
		return err
	}
	defer file.Close() //nolint:errcheck // It is only read.
	var buffer strings.Builder
	if info, err := file.Stat(); err == nil && info.Size() > 0 {
		buffer.Grow(int(min(info.Size(), maxBytes)))
	}
	if _, err := io.CopyBuffer(&buffer, io.LimitReader(file, int64(maxBytes-r.bytes+1)), r.chunk[:]); err != nil {
		return err
	}
	data := buffer.String()
	start := diag.Pos{File: name, Line: 1, Column: 1}
	r.Files = append(r.Files, File{name, r.root.Origin, r.root.Embedded})
	if r.bytes += len(data); r.bytes > maxBytes || len(r.Files) > maxFiles {
		r.diags.Add(diag.Fatal, start, "limit", "the input is too large: the limit is 64 MiB in 10000 files, includes counted")
		return nil
	}
	text, notUTF8, err := decode(data)
	if err != nil {
		r.diags.Add(diag.Fatal, start, "encoding", err.Error())
		return nil
	}
	if at, found := findBSD(name, text); found {
		r.diags.Add(diag.Fatal, at.Pos(), "dialect",
			"this is a BSD units file, which marks primitives as "+at.Value+"; unitgen reads the GNU units format")
		return nil
	}
	r.readLines(name, r.root.Origin, text, notUTF8)
	return nil
}

// ReadText reads text that is already decoded, as the file name.
func (r *Reader) ReadText(name string, origin Origin, text string) {
	r.readLines(name, origin, text, nil)
}

func (r *Reader) readLines(name string, origin Origin, text string, notUTF8 []int) {
	r.open = append(r.open, name)
	var blocks blocks
	lines(name, text, func(line Text) bool {
		line.line.origin = origin
		line.line.noteEncoding(notUTF8)
		r.readLine(line, &blocks)
		if r.entries > maxEntries && !r.stopped() {
			r.diags.Add(diag.Fatal, line.Pos(), "limit", "the input is too large: the limit is 1000000 definitions and table points")
		}
		return !r.stopped()
	})
	if !r.stopped() {
		blocks.reportUnclosed(r.diags)
	}
	r.open = r.open[:len(r.open)-1]
}

// findBSD finds a primitive written as BSD's units does: m !a!
func findBSD(name, text string) (at Text, found bool) {
	if !strings.Contains(text, "!\n") && !strings.Contains(text, "a!") {
		return Text{}, false
	}
	seen := 0
	lines(name, text, func(line Text) bool {
		code, _, _ := line.Cut('#')
		_, at = code.Word()
		found = len(at.Value) == 3 && at.Value[0] == '!' && at.Value[2] == '!' && at.Value[1] != '!'
		seen++
		return !found && seen < 100 // such files start with their primitives
	})
	return at, found
}

func (r *Reader) readLine(line Text, blocks *blocks) {
	code, comment := line, line.from(len(line.Value))
	if i := strings.IndexByte(line.Value, '#'); i >= 0 {
		code, comment = line.Slice(0, i), line.from(i+1)
	}
	code = code.Trim()
	if strings.HasPrefix(code.Value, "!") {
		r.command(code, blocks)
	} else if !code.Empty() && blocks.active() {
		r.define(r.definition(code), code)
	}
	if !comment.Empty() && blocks.active() {
		r.comment(comment)
	}
}

func (r *Reader) define(definition *Definition, line Text) {
	r.entries++
	definition.Order = len(r.Definitions)
	r.Definitions, r.Lines = append(r.Definitions, definition), append(r.Lines, line)
}

// fits reports whether a line that is taken apart word by word is within its limit, and if not says so.
func (r *Reader) fits(line Text, what string) bool {
	if len(line.Value) > expr.MaxLength {
		r.diags.Add(diag.Fatal, line.Pos(), "limit", what+" is limited to 65536 bytes")
	}
	return len(line.Value) <= expr.MaxLength
}

func (r *Reader) comment(comment Text) {
	if strings.HasPrefix(comment.Value, directiveMark) {
		directive, _, _ := comment.from(len(directiveMark)).Cut('#')
		name, args := directive.Word()
		if r.fits(directive, "a directive") {
			r.entries += 1 + len(args.Words())
			r.Directives = append(r.Directives, Directive{name, args, len(r.Definitions)})
			r.Lines = append(r.Lines, Text{Value: "#" + directiveMark + directive.Value, line: comment.line})
		}
		return
	}
	if word, _ := comment.Word(); strings.HasPrefix(word.Value, directiveMark) && word.Value != directiveMark {
		r.diags.Warn(word.Pos(), "directive", "this is a plain comment; a directive has no space after #")
	}
	for _, offset := range comment.line.breaks {
		if offset < comment.offset {
			continue
		}
		if next := comment.from(offset - comment.offset).Trim(); !next.Empty() && next.Value[0] != '#' {
			message := `this line is part of the comment above, which ends in \`
			if next.Pos().NotUTF8 { // in Shift JIS, the second byte of some characters is a backslash
				message += diag.NotUTF8Note("the comment")
			}
			r.diags.Warn(next.Pos(), "continued-comment", message)
			return
		}
	}
}
