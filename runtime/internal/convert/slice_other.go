//go:build !amd64 || !gc || purego || tinygo

package convert

func hasVectors() bool { return false }

func (*formula) vectorRun(_, _ []float64) (done int) { return 0 }
