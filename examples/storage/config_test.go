package storage

import (
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/BurntSushi/toml"
	"github.com/go-viper/mapstructure/v2"
	pelletier "github.com/pelletier/go-toml/v2"
	"github.com/spf13/viper"

	"github.com/unitgen/unitgen/generated/units"
	"github.com/unitgen/unitgen/runtime/measure/testdata/revision2/shop"
	"github.com/unitgen/unitgen/runtime/quantity"
)

type config struct {
	Room    units.Temperature
	Cache   units.Information
	Loss    units.Ratio
	Log     units.Bytes
	Wait    units.Seconds
	Legs    []units.Length
	Limits  map[string]units.Length
	Reach   *units.Length
	Shown   quantity.Unit[units.Length]
	Retries int
	Timeout time.Duration
}

// A hook replaces viper's own, so the one for a time.Duration is named again.
var hooks = viper.DecodeHook(mapstructure.ComposeDecodeHookFunc(
	quantity.DecodeHook[reflect.Value],
	mapstructure.StringToTimeDurationHookFunc(),
))

func readConfig(t *testing.T, format, text string) *viper.Viper {
	t.Helper()
	v := viper.New()
	v.SetConfigType(format)
	if err := v.ReadConfig(strings.NewReader(text)); err != nil {
		t.Fatal(err)
	}
	return v
}

func TestViper(t *testing.T) {
	v := readConfig(t, "yaml", `{room: 20 °C, loss: 1.23456789e-7, log: 9223372036854775807, legs: [1 km, 2 m],
  limits: {depth: 3 m}, reach: 4 m, shown: ft, retries: 3, timeout: 5s}`)
	v.SetDefault("cache", 4*units.KiB)
	v.SetDefault("wait", 90*time.Second)
	reach := 4 * units.Meter
	feet, _ := quantity.UnitOf[units.Length]("ft")
	want := config{
		units.TempC(20), 4 * units.KiB, 1.23456789e-7, 1<<63 - 1, 90, []units.Length{units.Kilometer, 2 * units.Meter},
		map[string]units.Length{"depth": 3 * units.Meter}, &reach, feet, 3, 5 * time.Second,
	}
	var got config
	if err := v.Unmarshal(&got, hooks); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, %v", got, err)
	}
	// A default of another type is converted, and not cast from bits to bytes.
	v.Set("log", 4*units.KiB)
	if err := v.Unmarshal(&got, hooks); err != nil || got.Log != 4096 {
		t.Error(got.Log, err)
	}
}

func TestViperRefuses(t *testing.T) {
	for _, format := range []string{"json", "yaml"} {
		for _, text := range []string{
			`{"room": 20}`, `{"cache": 4096}`, `{"room": true}`, `{"room": "5 m"}`, `{"legs": [5]}`, `{"reach": 5}`,
			`{"limits": {"depth": 5}}`, `{"log": 9223372036854775808}`, `{"log": 1.5}`, `{"log": [1]}`,
		} {
			var got config
			if readConfig(t, format, text).Unmarshal(&got, hooks) == nil {
				t.Errorf("%s %s gave %v", format, text, got)
			}
		}
	}
}

func TestViperWithANarrowCount(t *testing.T) {
	var got struct{ Width shop.Centimeters }
	hook := viper.DecodeHook(quantity.DecodeHook[reflect.Value])
	if err := readConfig(t, "toml", "width = 300").Unmarshal(&got, hook); err != nil || got.Width != 300 {
		t.Error(got, err)
	}
	if err := readConfig(t, "toml", "width = 70000").Unmarshal(&got, hook); err == nil {
		t.Errorf("70000 in an int16 gave %v", got)
	}
}

func TestBurntSushi(t *testing.T) {
	var got config
	if err := toml.Unmarshal([]byte("loss = 1.23456789e-7\nroom = '20 °C'"), &got); err != nil || got.Loss != 1.23456789e-7 || got.Room != units.TempC(20) {
		t.Error(got, err)
	}
	for _, text := range []string{"room = 20", "cache = 4096", "reach = 1e-9", "room = true"} {
		if toml.Unmarshal([]byte(text), &got) == nil {
			t.Errorf("%s was accepted", text)
		}
	}
	q, _ := units.Eval("1")
	untyped := struct{ Loss units.Quantity }{q}
	if err := toml.Unmarshal([]byte("loss = 1.23456789e-7"), &untyped); err != nil || untyped.Loss.String() != "1.23456789e-07" {
		t.Error(untyped, err)
	}
}

// These two store a bare number without calling any method, as docs/counts.md warns.
func TestWhatCannotBeCaught(t *testing.T) {
	const text = "room = 20\ncache = 4096\nlog = 4096"
	var direct, unhooked config
	if err := pelletier.Unmarshal([]byte(text), &direct); err != nil {
		t.Fatal(err)
	}
	if err := readConfig(t, "toml", text).Unmarshal(&unhooked); err != nil {
		t.Fatal(err)
	}
	for _, got := range []config{direct, unhooked} {
		if got.Room != units.TempK(20) || got.Cache != 4096*units.Bit || got.Log != 4096 {
			t.Errorf("got %v", got)
		}
	}
	// Through viper and the hook, the same TOML decoder is safe.
	if readConfig(t, "toml", text).Unmarshal(&direct, hooks) == nil {
		t.Error("the hook let a bare number into a temperature")
	}
}
