package main

import (
	"net/http"
	"net/http/httptest"
	"net/url"
	"strings"
	"testing"
)

func TestHandle(t *testing.T) {
	for _, c := range []struct {
		distance, unit string
		status         int
		want           string
	}{
		{"", "", http.StatusOK, "<option>km</option>"},
		{"5 ft 3 in", "cm", http.StatusOK, "<p>160.02 cm</p>"},
		{"26.2 miles", "km", http.StatusOK, "<option selected>km</option>"},
		{"26.2 miles", "", http.StatusOK, "<p>42.2 km</p>"},
		{"5 MM", "mm", http.StatusOK, "<p>5.00 mm</p>"},
		{"12", "cm", http.StatusOK, "<p>1200.00 cm</p>"},
		{"2000 km", "m", http.StatusBadRequest, "the range is 1 µm to 1000 km"},
		{"1,500 m", "ft", http.StatusBadRequest, `<a href="?distance=1500%20m&amp;unit=ft">1500 m</a>`},
		{"3 kg", "m", http.StatusBadRequest, "a mass, not a length"},
		{"3 m", "<b>", http.StatusBadRequest, "&lt;b&gt;"},
	} {
		w := httptest.NewRecorder()
		handle(w, httptest.NewRequest(http.MethodGet, "/?"+url.Values{"distance": {c.distance}, "unit": {c.unit}}.Encode(), nil))
		if w.Code != c.status || !strings.Contains(w.Body.String(), c.want) {
			t.Errorf("%q in %q: %d\n%s", c.distance, c.unit, w.Code, w.Body)
		}
	}
}
