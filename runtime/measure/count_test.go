package measure_test

import (
	"encoding/json"
	"encoding/xml"
	"math"
	"math/rand/v2"
	"strconv"
	"testing"

	"github.com/unitgen/unitgen/generated/units"
	"github.com/unitgen/unitgen/runtime/internal/table"
	"github.com/unitgen/unitgen/runtime/measure"
)

func TestEmptyXMLElementIsZero(t *testing.T) {
	got := struct {
		Log   units.Bytes
		Trip  units.Kilometers `xml:",attr"`
		Plain int64
	}{1, 1, 1}
	if err := xml.Unmarshal([]byte(`<r Trip=""><Log/><Plain/></r>`), &got); err != nil || got.Log != 0 || got.Trip != 0 || got.Plain != 0 {
		t.Error(got, err)
	}
	if got.Log.Set("") == nil || json.Unmarshal([]byte(`""`), &got.Log) == nil {
		t.Error("an empty flag or JSON string is no number")
	}
}

func TestFloatCountsReadWhatIsNotFinite(t *testing.T) {
	type record struct {
		Trip units.Kilometers
		Air  units.DegreesCelsius
	}
	for _, x := range []float64{math.Inf(1), math.Inf(-1), math.NaN()} {
		want := record{units.Kilometers(x), units.DegreesCelsius(x)}
		var fromXML, fromString, fromSQL record
		data, _ := xml.Marshal(want)
		for _, err := range []error{
			xml.Unmarshal(data, &fromXML),
			fromString.Trip.Set(want.Trip.String()), fromString.Air.Set(want.Air.String()),
			fromSQL.Trip.Scan(x), fromSQL.Air.Scan(x),
		} {
			if err != nil {
				t.Error(err)
			}
		}
		for _, got := range []record{fromXML, fromString, fromSQL} {
			if got.Trip.String() != want.Trip.String() || got.Air.String() != want.Air.String() {
				t.Errorf("got %v, want %v", got, want)
			}
		}
	}
	trip, log := units.Kilometers(1), units.Bytes(1)
	for _, text := range []string{"+Inf kg", "1e999", "infinite", "nanometer"} {
		if trip.Set(text) == nil || trip != 1 {
			t.Errorf("%s gave %v", text, trip)
		}
	}
	if log.Set("+Inf") == nil || log != 1 {
		t.Errorf("an integer count took an infinity as %v", log)
	}
}

func TestFloat32CountIsRoundedOnce(t *testing.T) {
	standard := (*measure.Table)(table.HandedTable(units.Unitgen_Table()))
	random := rand.New(rand.NewPCG(1, 2))
	// The first is nearest a float64 that lies halfway between two float32s. The next two are true ties.
	texts := []string{"7.038531e-26", "16777217", "1.000000178813934326171875", "-7.038531e-26", "3.4028235e38", "1e-45"}
	for range 2000 {
		texts = append(texts, strconv.FormatFloat(float64(math.Float32frombits(random.Uint32N(0x7F800000))), 'g', -1, 32))
	}
	for _, text := range texts {
		want, _ := strconv.ParseFloat(text, 32)
		var got float32
		if err := measure.SetCountJSON(standard, 0, &got, []byte(text)); err != nil || got != float32(want) {
			t.Errorf("%s: got %v, %v", text, got, err)
		}
	}
}
