package main

import (
	"runtime"
	"strconv"
	"time"

	"github.com/dustin/go-humanize"

	"github.com/unitgen/unitgen/generated/units"
	"github.com/unitgen/unitgen/runtime/quantity"
)

func repeat(work func()) loop {
	return func(n int) {
		for range n {
			work()
		}
	}
}

// peopleContests read and write quantities as people do.
func peopleContests() []contest {
	sizes, buffer := []string{"512 MiB", "64 KB", "512Mi", "1.5GB"}, make([]byte, 0, 64)
	parseTime := repeat(func() { t, _ := units.ParseTime("1h30m"); sink = float64(t) })
	parseDuration := repeat(func() { d, _ := time.ParseDuration("1h30m"); sink = float64(d) })
	parseSize := repeat(func() {
		for _, text := range sizes {
			size, _ := units.ParseInformation(text)
			sink = float64(size)
		}
	})
	parseBytes := repeat(func() {
		for _, text := range sizes {
			size, _ := humanize.ParseBytes(text)
			sink = float64(size)
		}
	})
	appendLength := repeat(func() { buffer = quantity.Append(buffer[:0], 26.2*units.Mile, quantity.Style{Digits: 3}) })
	appendFloat := repeat(func() { buffer = strconv.AppendFloat(buffer[:0], 42.1648128, 'g', 3, 64) })
	appendSize := repeat(func() {
		buffer = quantity.Append(buffer[:0], 82854982*units.Byte, quantity.Style{Digits: 2, System: "iec"})
	})
	iBytes := repeat(func() { sink = float64(len(humanize.IBytes(82854982))) })

	out := make([]float64, len(readings))
	foot, _ := quantity.UnitOf[units.Length]("ft") // the standard package has it
	chosen := repeat(func() {
		for i, x := range readings {
			out[i] = foot.In(units.Length(x))
		}
	})
	constant := repeat(func() {
		for i, x := range readings {
			out[i] = units.Length(x).In(units.Foot)
		}
	})
	return []contest{
		{"`ParseTime(\"1h30m\")`", parseTime, "time.ParseDuration", parseDuration, 3, 1},
		{"`ParseInformation`", parseSize, "humanize.ParseBytes", parseBytes, 1, len(sizes)},
		{"`quantity.Append`", appendLength, "strconv.AppendFloat", appendFloat, 2, 1},
		{"`quantity.Append`, a size", appendSize, "humanize.IBytes", iBytes, 1, 1},
		{"`Unit.In`", chosen, "the method `In`", constant, 1.5, len(readings)},
	}
}

// stringRow times String. It is no contest, since those must not allocate, and here each side allocates its result.
func stringRow() row {
	lengths := []units.Length{12.5 * units.Kilo * units.Meter, 26.2 * units.Mile, 3 * units.Inch, units.Meter / 3}
	durations := []time.Duration{90 * time.Minute, 42164812800, 76200 * time.Microsecond, time.Second / 3}
	lengthString := repeat(func() {
		for _, length := range lengths {
			textSink = length.String()
		}
	})
	durationString := repeat(func() {
		for _, duration := range durations {
			textSink = duration.String()
		}
	})
	times, each := race(lengthString, durationString), float64(len(lengths))
	runtime.KeepAlive(textSink)
	return compared("`Length.String`", times[0]/each, "time.Duration.String", times[1]/each, 2.5)
}

// textSink keeps a string alive, so that both sides pay for allocating it.
var textSink string
