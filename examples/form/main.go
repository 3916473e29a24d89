// Form is a web page that takes a distance as a person types it, and shows it in the unit that they choose.
package main

import (
	"errors"
	"flag"
	"html/template"
	"log"
	"net/http"
	"slices"

	"github.com/unitgen/unitgen/generated/units"
	"github.com/unitgen/unitgen/runtime/quantity"
)

var page = template.Must(template.New("").Parse(`<!doctype html>
<title>Distance</title>
<form>
<input name="distance" value="{{.Distance}}" placeholder="5 ft 3 in">
<select name="unit">{{range .Menu}}<option{{if eq .String $.Unit}} selected{{end}}>{{.}}</option>{{end}}</select>
<button>Convert</button>
</form>
<p>{{.Answer}}</p>
{{range .Choices}}<a href="?distance={{.}}&amp;unit={{$.Unit}}">{{.}}</a>
{{end}}`))

// distances knows what the page is for, so "5 MM" is 5 mm and not 5 megameters, and "12" is 12 m.
var distances = quantity.Reader[units.Length]{Min: units.Micrometer, Max: 1000 * units.Kilometer, Unit: "m"}

func convert(distance, unit string) (string, error) {
	d, err := distances.Parse(distance)
	if err != nil {
		return "", err
	}
	if unit == "" {
		return quantity.Format(d, quantity.Style{Digits: 3}), nil
	}
	return d.FormatIn(unit, 2)
}

func handle(w http.ResponseWriter, r *http.Request) {
	view := struct {
		Distance, Unit, Answer string
		Choices                []string
		Menu                   []quantity.Unit[units.Length]
	}{Distance: r.FormValue("distance"), Unit: r.FormValue("unit"), Menu: slices.Collect(quantity.Units[units.Length]())}

	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	if view.Distance != "" {
		var err error
		if view.Answer, err = convert(view.Distance, view.Unit); err != nil {
			// The error names the piece at fault, and is fit to show.
			view.Answer = err.Error()
			if errors.Is(err, quantity.ErrAmbiguous) {
				view.Answer, view.Choices = "Which did you mean?", quantity.Choices(err)
			}
			w.WriteHeader(http.StatusBadRequest)
		}
	}
	if err := page.Execute(w, view); err != nil {
		log.Print(err)
	}
}

func main() {
	address := flag.String("address", "localhost:8080", "where to listen")
	flag.Parse()
	log.Print("serving http://", *address)
	log.Fatal(http.ListenAndServe(*address, http.HandlerFunc(handle)))
}
