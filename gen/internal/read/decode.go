package read

import (
	"bytes"
	"encoding/binary"
	"errors"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/unitgen/unitgen/runtime/expr"
)

// decode returns a file as composed UTF-8, with \n between lines and no blanks
// other than spaces and tabs. notUTF8 has the numbers of the lines that it read as Windows-1252.
func decode(text string) (decoded string, notUTF8 []int, err error) {
	if strings.IndexByte(text, 0) >= 0 || strings.HasPrefix(text, "\xFF\xFE") || strings.HasPrefix(text, "\xFE\xFF") {
		text = widen([]byte(text))
	}
	if strings.IndexByte(text, 0) >= 0 {
		return "", nil, errors.New("this is not a text file: it has a zero byte")
	}
	if strings.IndexByte(text, '\r') >= 0 {
		// A file converted twice ends its lines in \r\r\n.
		text = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(text)
	}
	text = strings.TrimPrefix(text, "\uFEFF")
	var out strings.Builder
	copied, at, number := 0, 0, 0
	for line := range strings.Lines(text) {
		if number++; !isPlain(line) {
			if !utf8.ValidString(line) {
				notUTF8 = append(notUTF8, number)
			}
			if clean := expr.Compose(strings.Map(plainBlank, fromWindows1252(line))); clean != line {
				out.WriteString(text[copied:at])
				out.WriteString(clean)
				copied = at + len(line)
			}
		}
		at += len(line)
	}
	return out.String() + text[copied:], notUTF8, nil
}

func isPlain(line string) bool {
	for i := range len(line) {
		if c := line[i]; c-' ' > '~'-' ' && c != '\t' && c != '\n' {
			return false
		}
	}
	return true
}

func plainBlank(r rune) rune {
	const endOfFile = 0x1A // left by DOS editors
	if r != '\t' && r != '\n' && expr.Plain(r) == ' ' || r == endOfFile {
		return ' '
	}
	return r
}

// widen decodes UTF-16 and UTF-32. Other data it returns as it is.
func widen(data []byte) string {
	var order binary.ByteOrder = binary.LittleEndian
	if len(data) > 0 && (data[0] == 0 || data[0] == 0xFE) {
		order = binary.BigEndian
	}
	var runes []rune
	switch {
	case bytes.HasPrefix(data, []byte("\xFF\xFE\x00\x00")), bytes.HasPrefix(data, []byte("\x00\x00\xFE\xFF")):
		for ; len(data) >= 4; data = data[4:] {
			runes = append(runes, rune(order.Uint32(data)))
		}
	case len(data)%2 == 0 && len(data) > 0 && (order.Uint16(data) == 0xFEFF || mostlyWide(data, order)):
		units := make([]uint16, len(data)/2)
		for i := range units {
			units[i] = order.Uint16(data[2*i:])
		}
		runes = utf16.Decode(units)
	default:
		return string(data)
	}
	return string(runes)
}

// mostlyWide reports whether data starts like ASCII in UTF-16 with no byte-order mark.
func mostlyWide(data []byte, order binary.ByteOrder) bool {
	ascii, n := 0, min(len(data), 512)/2
	for i := range n {
		if unit := order.Uint16(data[2*i:]); 0 < unit && unit < utf8.RuneSelf {
			ascii++
		}
	}
	return ascii > n/2
}

// windows1252 holds the characters 0x80 to 0x9F. The rest are as in Latin-1.
var windows1252 = []rune("€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ")

// fromWindows1252 decodes a line that is not UTF-8. Going line by line reads a
// file that was edited in both encodings.
func fromWindows1252(line string) string {
	if utf8.ValidString(line) {
		return line
	}
	if code, comment, found := strings.Cut(line, "#"); found && code != "" && utf8.ValidString(code) {
		return code + fromWindows1252("#"+comment)
	}
	runes := make([]rune, len(line))
	for i := range runes {
		if runes[i] = rune(line[i]); 0x80 <= line[i] && line[i] < 0xA0 {
			runes[i] = windows1252[line[i]-0x80]
		}
	}
	return string(runes)
}
