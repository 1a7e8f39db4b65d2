package ooxml

import (
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"
)

var entities = map[string]rune{"amp": '&', "lt": '<', "gt": '>', "quot": '"', "apos": '\''}

func unescape(text string) (plain string, ok bool) {
	if ok = utf8.ValidString(text); strings.IndexByte(text, '&') < 0 {
		return text, ok
	}
	var built strings.Builder
	for {
		before, after, found := strings.Cut(text, "&")
		if built.WriteString(before); !found {
			return built.String(), ok
		}
		name, rest, ended := strings.Cut(after, ";")
		r, known := entities[name]
		if digits, numeric := strings.CutPrefix(name, "#"); numeric {
			base := 10
			if hex, isHex := strings.CutPrefix(digits, "x"); isHex {
				digits, base = hex, 16
			}
			code, err := strconv.ParseUint(digits, base, 21)
			r, known = rune(code), err == nil
		}
		if !ended || !known {
			return built.String() + "&" + after, false
		}
		built.WriteRune(r)
		text = rest
	}
}

// ordinary marks the bytes that stand for themselves in XML.
var ordinary = func() (is [256]bool) {
	for c := range utf8.RuneSelf {
		is[c] = (c >= ' ' || c == '\n' || c == '\t') && !strings.ContainsRune(`<>&"`, rune(c))
	}
	return is
}()

// Escape gives text as XML holds it.
func Escape(text string) string { return string(AppendEscaped(nil, text)) }

// AppendEscaped also replaces the characters that XML cannot hold.
func AppendEscaped(xml []byte, text string) []byte {
	for {
		plain := 0
		for plain < len(text) && ordinary[text[plain]] {
			plain++
		}
		if xml = append(xml, text[:plain]...); plain == len(text) {
			return xml
		}
		r, size := utf8.DecodeRuneInString(text[plain:])
		switch text = text[plain+size:]; {
		case r == '<':
			xml = append(xml, "&lt;"...)
		case r == '>':
			xml = append(xml, "&gt;"...)
		case r == '&':
			xml = append(xml, "&amp;"...)
		case r == '"':
			xml = append(xml, "&quot;"...)
		case r < ' ', r == 0xFFFE, r == 0xFFFF:
			xml = append(xml, ' ')
		default:
			xml = utf8.AppendRune(xml, r)
		}
	}
}

// A workbook stores what XML forbids in codes such as _x000D_.
var coded = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

// Decode gives the text that a stored name or string stands for.
func Decode(stored string) string {
	if !strings.Contains(stored, "_x") {
		return stored
	}
	return coded.ReplaceAllStringFunc(stored, func(code string) string {
		r, _ := strconv.ParseUint(code[2:6], 16, 16) // the pattern admits only hexadecimal digits
		return string(rune(r))
	})
}

var codeStart = regexp.MustCompile(`_x[0-9A-Fa-f]{4}`)

// Encode protects text that would otherwise be taken for a code. Two codes may share an underscore.
func Encode(text string) string {
	if !strings.Contains(text, "_x") || !coded.MatchString(text) {
		return text
	}
	return codeStart.ReplaceAllString(text, "_x005F$0")
}

// IsTrue reads a boolean attribute.
func IsTrue(value string) bool { return value == "1" || value == "true" }
