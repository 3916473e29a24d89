package read

import (
	"errors"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/unitgen/unitgen/gen/internal/diag"
)

func (r *Reader) include(file Text) {
	name := strings.ReplaceAll(file.Value, `\`, "/")
	if !path.IsAbs(name) && !hasDrive(name) {
		dir, _ := path.Split(r.open[len(r.open)-1])
		name = dir + name
	}
	name = cleanPath(r.fsys, name)
	if i := slices.Index(r.open, name); i >= 0 {
		r.diags.Error(file.Pos(), "loop", "include loop: "+strings.Join(append(slices.Clone(r.open[i:]), name), " -> "))
		return
	}
	if len(r.open) > maxIncludeDepth {
		r.diags.Add(diag.Fatal, file.Pos(), "limit", fmt.Sprintf("includes are limited to a depth of %d", maxIncludeDepth))
		return
	}
	// Opening a pipe or a terminal could wait for ever.
	info, err := fs.Stat(r.fsys, name)
	if err == nil && !info.Mode().IsRegular() {
		err = errors.New("not a regular file")
	}
	if err == nil {
		err = r.readFile(name)
	}
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	if err != nil {
		r.Incomplete = true
		r.diags.Error(file.Pos(), "include", "cannot include "+diag.Quote(name)+": "+err.Error())
	}
}

// cleanPath is path.Clean, but for a .. after a symbolic link: as for the system, that
// leads to the parent of the link's target, and not back to where the link is.
func cleanPath(fsys fs.FS, name string) string {
	const mostLinks = 64
	done, rest := "", strings.Split(name, "/")
	if path.IsAbs(name) {
		done = "/"
	}
	for links := 0; len(rest) > 0; {
		if rest[0] == ".." && links < mostLinks {
			if target, err := fs.ReadLink(fsys, done); err == nil {
				target = strings.ReplaceAll(target, `\`, "/")
				if done = path.Dir(done); path.IsAbs(target) {
					done = "/"
				} else if hasDrive(target) {
					done = ""
				}
				rest, links = append(strings.Split(target, "/"), rest...), links+1
				continue
			}
		}
		done, rest = path.Join(done, rest[0]), rest[1:]
	}
	return path.Clean(done)
}

func hasDrive(name string) bool { return len(name) > 2 && name[1:3] == ":/" }
