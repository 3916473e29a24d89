package vet

import (
	"go/ast"
	"go/token"
	"slices"
	"strings"

	"golang.org/x/tools/go/analysis"
)

const ignoreComment = "unitvet:ignore"

// withoutIgnored drops the findings that start or end on a silenced line.
func withoutIgnored(pass *analysis.Pass, findings []analysis.Diagnostic) []analysis.Diagnostic {
	for _, file := range pass.Files {
		ignored := ignoredLines(pass.Fset, file)
		findings = slices.DeleteFunc(findings, func(d analysis.Diagnostic) bool {
			return file.FileStart <= d.Pos && d.Pos < file.FileEnd && (ignored[pass.Fset.Position(d.Pos).Line] || ignored[pass.Fset.Position(d.End).Line])
		})
	}
	return findings
}

// ignoredLines returns the lines that have an ignore comment after their code, or alone above them.
func ignoredLines(fileSet *token.FileSet, file *ast.File) map[int]bool {
	ignored, hasCode := map[int]bool{}, map[int]bool{}
	for _, group := range file.Comments {
		for _, comment := range group.List {
			if strings.HasPrefix(strings.TrimSpace(comment.Text[2:]), ignoreComment) {
				ignored[fileSet.Position(comment.Pos()).Line] = true
			}
		}
	}
	if len(ignored) == 0 {
		return nil
	}
	ast.Inspect(file, func(n ast.Node) bool {
		if _, isComment := n.(*ast.CommentGroup); n == nil || isComment {
			return false
		}
		hasCode[fileSet.Position(n.Pos()).Line], hasCode[fileSet.Position(n.End()).Line] = true, true
		return true
	})
	lines := map[int]bool{}
	for line := range ignored {
		if !hasCode[line] {
			line++
		}
		lines[line] = true
	}
	return lines
}
