package measure

import (
	"strconv"

	"github.com/unitgen/unitgen/runtime/internal/chars"
)

// fromJSON returns the text of a JSON string or number. It reports false for any other value.
func fromJSON(data string) (text string, ok bool) {
	if data == "" || data[0] == '-' || chars.IsDigit(data[0]) {
		return data, true
	}
	text, err := strconv.Unquote(goEscapes(data))
	return text, err == nil && data[0] == '"'
}

// goEscapes replaces the escapes that JSON has and Go lacks: \/ and UTF-16 pairs.
func goEscapes(s string) string {
	const pair = len(`\ud835\udf0b`)
	var out []byte
	for i := 0; i < len(s); i++ {
		if len(s)-i >= pair && s[i:i+2] == `\u` && s[i+6:i+8] == `\u` {
			high, _ := strconv.ParseUint(s[i+2:i+6], 16, 16)
			low, _ := strconv.ParseUint(s[i+8:i+pair], 16, 16)
			if high>>10 == 0xD800>>10 && low>>10 == 0xDC00>>10 {
				out = append(out, string(rune(0x10000+high&0x3FF<<10+low&0x3FF))...)
				i += pair - 1
				continue
			}
		}
		if chars.HasPrefix(s[i:], `\\`) {
			out = append(out, s[i])
			i++
		} else if chars.HasPrefix(s[i:], `\/`) {
			i++
		}
		out = append(out, s[i])
	}
	return string(out)
}
