package storage

import (
	"database/sql"
	"encoding/json"
	"flag"
	"io"
	"math"
	"strings"
	"testing"

	"github.com/BurntSushi/toml"
	_ "github.com/mattn/go-sqlite3"
	pelletier "github.com/pelletier/go-toml/v2"
	"github.com/spf13/pflag"
	"go.yaml.in/yaml/v3"

	"github.com/unitgen/unitgen/generated/units"
)

type trip struct {
	Log      units.Bytes          `json:"log" yaml:"log" toml:"log"`
	Distance units.Kilometers     `json:"distance" yaml:"distance" toml:"distance"`
	Air      units.DegreesCelsius `json:"air" yaml:"air" toml:"air"`
}

var longest = trip{math.MaxInt64, 12.5, -3.25}

func TestDocuments(t *testing.T) {
	for name, format := range map[string]struct {
		marshal   func(any) ([]byte, error)
		unmarshal func([]byte, any) error
		field     string
	}{
		"JSON":           {json.Marshal, json.Unmarshal, `{"KEY": VALUE}`},
		"YAML":           {yaml.Marshal, yaml.Unmarshal, "KEY: VALUE"},
		"BurntSushi":     {toml.Marshal, toml.Unmarshal, "KEY = VALUE"},
		"pelletier/TOML": {pelletier.Marshal, pelletier.Unmarshal, "KEY = VALUE"},
	} {
		t.Run(name, func(t *testing.T) {
			data, err := format.marshal(longest)
			bare := strings.NewReplacer(" ", "", "=", ":", `":`, ":").Replace(string(data))
			if err != nil || !strings.Contains(bare, "log:9223372036854775807") || !strings.Contains(bare, "distance:12.5") {
				t.Fatalf("%s, %v", data, err)
			}
			var got trip
			if err := format.unmarshal(data, &got); err != nil || got != longest {
				t.Fatal(got, err)
			}
			set := func(key, value string) error {
				return format.unmarshal([]byte(strings.NewReplacer("KEY", key, "VALUE", value).Replace(format.field)), &got)
			}
			for _, field := range [][2]string{{"log", `"4 KiB"`}, {"distance", `"500 m"`}, {"air", `"212 °F"`}} {
				if err := set(field[0], field[1]); err != nil {
					t.Error(err)
				}
			}
			for _, field := range [][2]string{{"log", `"3 kg"`}, {"log", `"99 EB"`}, {"log", "1e30"}, {"air", `"5 m"`}} {
				if set(field[0], field[1]) == nil {
					t.Errorf("%v was accepted", field)
				}
			}
			if want := (trip{4096, 0.5, 100}); got != want {
				t.Errorf("got %v, want %v", got, want)
			}
		})
	}
}

func TestFlags(t *testing.T) {
	var got trip
	var height units.Length
	standard := flag.NewFlagSet("", flag.ContinueOnError)
	standard.SetOutput(io.Discard)
	standard.Var(&got.Log, "log", "")
	posix := pflag.NewFlagSet("", pflag.ContinueOnError)
	posix.Var(&got.Distance, "distance", "")
	posix.Var(&height, "height", "")
	if err := standard.Parse([]string{"-log", "9223372036854775807"}); err != nil || standard.Parse([]string{"-log", "1 m"}) == nil {
		t.Error(err)
	}
	if err := posix.Parse([]string{"--distance", "1500 m", "--height", "2 m"}); err != nil {
		t.Error(err)
	}
	if got != (trip{Log: math.MaxInt64, Distance: 1.5}) || height != 2*units.Meter || got.Distance.String() != "1.5 km" {
		t.Error(got, height)
	}
}

func TestSQLite(t *testing.T) {
	db, err := sql.Open("sqlite3", ":memory:")
	if err != nil {
		t.Fatal(err)
	}
	var got trip
	var stored string
	err = db.QueryRow("select ?1, ?2, ?3, typeof(?1) || typeof(?3)", longest.Log, longest.Distance, longest.Air).Scan(&got.Log, &got.Distance, &got.Air, &stored)
	if err != nil || got != longest || stored != "integerreal" {
		t.Fatal(got, stored, err)
	}
	if err := db.QueryRow("select '4 KiB', 3, '212 °F'").Scan(&got.Log, &got.Distance, &got.Air); err != nil || got != (trip{4096, 3, 100}) {
		t.Error(got, err)
	}
	for _, value := range []string{"'3 kg'", "1e30", "null"} {
		if err := db.QueryRow("select " + value).Scan(&got.Log); err == nil || got.Log != 4096 {
			t.Error(value, got.Log, err)
		}
	}
}
