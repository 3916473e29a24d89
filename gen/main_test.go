package gen_test

import (
	"os"
	"runtime/debug"
	"testing"
)

// Much of the tests' time would go on collecting garbage, here and in the compilers that they run.
func TestMain(m *testing.M) {
	debug.SetGCPercent(400)
	if err := os.Setenv("GOGC", "400"); err != nil {
		panic(err)
	}
	m.Run()
}
