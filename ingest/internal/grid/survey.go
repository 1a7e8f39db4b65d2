package grid

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/klauspost/compress/zip"
	"github.com/xuri/excelize/v2"
)

// A survey is a quick pass over a worksheet's XML for what excelize's row reader does not report:
// damage (it just stops), merged ranges, and cells whose raw value misleads. Asking excelize for
// these would parse the sheet a second time and hold all of it in memory.
type survey struct {
	rows, lastRow int
	merges        []merge
	special       map[int][]specialCell

	percent  map[string]bool
	depth    int
	complete bool
	col      int
	cell     specialCell
	formula  bool
	saved    bool
	textual  bool
}

type merge struct {
	left, top, right, bottom int
	text                     string
}

type specialCell struct {
	col                            int
	uncalculated, percent, boolean bool
}

var (
	errMalformed = errors.New("its XML is cut short or malformed")
	entity       = regexp.MustCompile(`&(amp|lt|gt|quot|apos|#\d+|#x[0-9a-fA-F]+);`)
)

// eachTag calls visit with the text from just after each '<' up to the next.
func eachTag(part *zip.File, visit func(chunk []byte) error) error {
	source, err := part.Open()
	if err != nil {
		return err
	}
	defer source.Close()
	scanner := bufio.NewScanner(source)
	scanner.Buffer(make([]byte, 16<<10), 16<<20)
	scanner.Split(func(data []byte, atEOF bool) (int, []byte, error) {
		if at := bytes.IndexByte(data, '<'); at >= 0 {
			return at + 1, data[:at], nil
		}
		if atEOF && len(data) > 0 {
			return len(data), data, nil
		}
		return 0, nil, nil
	})
	scanner.Scan()
	for scanner.Scan() {
		if err := visit(scanner.Bytes()); err != nil {
			return err
		}
	}
	return scanner.Err()
}

// countRows counts closed rows in blocks, which is fast enough to refuse a huge workbook promptly.
func countRows(parts map[string]*zip.File, limit int) int {
	rows, block := 0, make([]byte, 1<<20)
	for _, part := range parts {
		source, err := part.Open()
		if err != nil {
			continue
		}
		for err == nil && rows <= limit {
			var size int
			size, err = io.ReadFull(source, block)
			rows += bytes.Count(block[:size], []byte("</row>"))
		}
		_ = source.Close()
	}
	return rows
}

func surveyPart(part *zip.File, percent map[string]bool) (*survey, error) {
	s := &survey{percent: percent, special: map[int][]specialCell{}}
	if err := eachTag(part, s.visit); err != nil {
		return nil, err
	}
	if !s.complete || s.depth != 0 {
		return nil, errMalformed
	}
	slices.SortFunc(s.merges, func(a, b merge) int { return a.top - b.top })
	return s, nil
}

func (s *survey) visit(chunk []byte) error {
	if len(chunk) > 0 && (chunk[0] == '?' || chunk[0] == '!') {
		return nil
	}
	end := tagEnd(chunk)
	if end < 1 || !wellFormedText(chunk[end:]) {
		return errMalformed
	}
	tag, text := chunk[:end], chunk[end+1:]
	if tag[0] == '/' {
		s.depth--
		s.closeTag(localName(tag[1:]))
		return nil
	}
	name := localName(tag)
	if err := s.openTag(name, tag, text); err != nil {
		return err
	}
	if tag[len(tag)-1] != '/' {
		s.depth++
	}
	return nil
}

func (s *survey) openTag(name, tag, text []byte) error {
	switch string(name) {
	case "row":
		number, err := strconv.Atoi(string(attribute(tag, " r=")))
		if err != nil {
			number = s.lastRow + 1
		}
		if number <= s.lastRow {
			return errors.New("its rows are out of order")
		}
		s.rows, s.lastRow, s.col = s.rows+1, number, 0
	case "c":
		s.col++
		if letters := bytes.TrimRight(attribute(tag, " r="), "0123456789"); len(letters) > 0 {
			col, err := excelize.ColumnNameToNumber(string(letters))
			if err != nil || col < s.col {
				return errors.New("its cells are out of order")
			}
			s.col = col
		}
		kind := attribute(tag, " t=")
		s.cell = specialCell{col: s.col, boolean: string(kind) == "b"}
		s.cell.percent = len(s.percent) > 0 && (len(kind) == 0 || string(kind) == "n") && s.percent[string(attribute(tag, " s="))]
		s.formula, s.saved, s.textual = false, false, string(kind) == "str"
	case "f":
		s.formula = true
	case "v":
		// Libraries that cannot calculate save a formula with an empty value, or with 0.
		s.saved = s.textual || len(text) > 0 && string(text) != "0"
	case "mergeCell":
		from, to, _ := strings.Cut(string(attribute(tag, " ref=")), ":")
		left, top, errFrom := excelize.CellNameToCoordinates(from)
		right, bottom, errTo := excelize.CellNameToCoordinates(to)
		if errFrom == nil && errTo == nil {
			s.merges = append(s.merges, merge{left: left, top: top, right: right, bottom: bottom})
		}
	}
	return nil
}

func (s *survey) closeTag(name []byte) {
	switch string(name) {
	case "c":
		s.cell.uncalculated = s.formula && !s.saved
		if s.cell.uncalculated || s.cell.percent || s.cell.boolean {
			s.special[s.lastRow] = append(s.special[s.lastRow], s.cell)
		}
	case "worksheet":
		s.complete = true
	}
}

func tagEnd(chunk []byte) int {
	var quote byte
	for i, c := range chunk {
		switch {
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case c == '"' || c == '\'':
			quote = c
		case c == '>':
			return i
		}
	}
	return -1
}

func wellFormedText(text []byte) bool {
	if len(text) == 1 {
		return true
	}
	if strays := bytes.Count(text, []byte("&")); strays > 0 && strays != len(entity.FindAllIndex(text, -1)) {
		return false
	}
	return utf8.Valid(text) && !slices.ContainsFunc(text, func(c byte) bool { return c < ' ' && c != '\t' && c != '\n' && c != '\r' })
}

func localName(tag []byte) []byte {
	start := 0
	for i, c := range tag {
		switch {
		case c == ':':
			start = i + 1
		case c <= ' ' || c == '/':
			return tag[start:i]
		}
	}
	return tag[start:]
}

func attribute(tag []byte, opening string) []byte {
	_, rest, found := bytes.Cut(tag, []byte(opening))
	if !found || len(rest) < 2 {
		return nil
	}
	value, _, _ := bytes.Cut(rest[1:], rest[:1])
	return value
}
