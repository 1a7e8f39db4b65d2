package grid

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"bracecheck/internal/ooxml"
)

// delimitedSheet names the one sheet of a CSV, in results and in the workbook made from it.
const delimitedSheet = "Bracing"

const (
	sampleBytes = 64 << 10
	// longestLine bounds what splitting one row can cost, which is some fifty times its size.
	longestLine = 1 << 20
)

var (
	separatorLine = regexp.MustCompile(`^(?i)"?sep=(.)"?[,;\t]*\n`)
	markup        = regexp.MustCompile(`^(?i)\s*<(\?xml|!doctype|html|table)`)
)

func openDelimited(data []byte, limits Limits) (*Book, error) {
	text, guessed, err := decode(data)
	if err != nil {
		return nil, err
	}
	if bytes.IndexByte(text, '\r') >= 0 {
		text = bytes.ReplaceAll(bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n")), []byte("\r"), []byte("\n"))
	}
	sample := text[:min(len(text), sampleBytes)]
	switch {
	case bytes.IndexByte(text, 0) >= 0:
		return nil, errors.New("this is neither a workbook nor a text file" + saveAs)
	case markup.Match(sample):
		return nil, errors.New("this is a web page or an XML file" + saveAs)
	case bytes.Count(bytes.TrimRight(text, "\n"), []byte("\n")) >= limits.Rows:
		return nil, tooManyRows(limits)
	}
	for line := range bytes.Lines(text) {
		if len(line) > longestLine {
			return nil, fmt.Errorf("a line of the file is longer than %d MB, so it is not a schedule", longestLine>>20)
		}
	}
	delimiter := guessDelimiter(sample)
	if declared := separatorLine.FindSubmatch(sample); declared != nil {
		delimiter, _ = utf8.DecodeRune(declared[1])
		text = text[len(declared[0]):]
	}
	rows := func(yield func(Row, error) bool) { delimitedRows(text, delimiter, yield) }
	sheet := Sheet{Name: delimitedSheet, Rows: rows}
	return &Book{Sheets: []Sheet{sheet}, Delimiter: delimiter, GuessedEncoding: guessed, Close: func() {}}, nil
}

func tooManyRows(limits Limits) error {
	return fmt.Errorf("the file has more rows than the limit of %d; split it, or raise --max-rows", limits.Rows)
}

func decode(data []byte) (text []byte, guessed string, err error) {
	var source encoding.Encoding
	start := data[:min(len(data), 200)]
	switch {
	case bytes.HasPrefix(data, []byte("\xFF\xFE\x00\x00")), bytes.HasPrefix(data, []byte("\x00\x00\xFE\xFF")):
		source = utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case bytes.HasPrefix(data, []byte("\xFF\xFE")), bytes.HasPrefix(data, []byte("\xFE\xFF")):
		source = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case len(start) > 3 && bytes.Count(start, []byte{0})*3 > len(start):
		// Half the bytes of Latin text in UTF-16 are zero; which half gives the byte order.
		source = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
		if data[0] == 0 {
			source = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
		}
	case !utf8.Valid(data):
		source, guessed = charmap.Windows1252, "Windows-1252"
		data = bytes.TrimPrefix(data, []byte("\uFEFF"))
	}
	if source != nil {
		if data, err = source.NewDecoder().Bytes(data); err != nil {
			return nil, "", fmt.Errorf("the text cannot be decoded: %w", err)
		}
	}
	// Old exporters end a file with Ctrl-Z or pad it with zeros.
	return bytes.TrimRight(bytes.TrimLeft(data, "\uFEFF"), "\x1a\x00"), guessed, nil
}

// guessDelimiter counts the candidates outside quotes.
// A comma between digits may be a decimal mark, so it does not vote.
func guessDelimiter(sample []byte) rune {
	var votes [128]int
	quoted := false
	isDigit := func(at int) bool { return at >= 0 && at < len(sample) && sample[at] >= '0' && sample[at] <= '9' }
	for i, c := range sample {
		switch {
		case c == '"':
			quoted = !quoted
		case c == '\n':
			quoted = false
		case quoted || c >= 128:
		case c != ',' || !isDigit(i-1) || !isDigit(i+1):
			votes[c]++
		}
	}
	best := ','
	for _, candidate := range ";\t|" {
		if votes[candidate] > votes[best] {
			best = candidate
		}
	}
	return best
}

func newReader(text []byte, delimiter rune) *csv.Reader {
	reader := csv.NewReader(bytes.NewReader(text))
	reader.Comma = delimiter
	reader.FieldsPerRecord = -1
	reader.ReuseRecord = true
	reader.TrimLeadingSpace = delimiter != '\t'
	return reader
}

func delimitedRows(text []byte, delimiter rune, yield func(Row, error) bool) {
	reader := newReader(text, delimiter)
	number, cells := 0, make([]Cell, 0, 16)
	for {
		start := reader.InputOffset()
		fields, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return
		}
		consumed := text[start:reader.InputOffset()]
		record := bytes.TrimLeft(consumed, "\n")
		number += 1 + len(consumed) - len(record)
		// Forgiving quotes for the whole file would let one that is never closed swallow every later row.
		if err != nil && bytes.Count(record, []byte("\n")) <= 1 &&
			(errors.Is(err, csv.ErrBareQuote) || bytes.Count(record, []byte(`"`))%2 == 0) {
			fields, err = forgivingRead(record, delimiter)
		}
		switch {
		case err != nil:
			yield(Row{}, fmt.Errorf("row %d: a quotation mark is never closed, or is out of place", number))
			return
		case len(fields) > ooxml.MostColumns:
			yield(Row{}, fmt.Errorf("row %d has more than %d columns", number, ooxml.MostColumns))
			return
		}
		cells = cells[:0]
		for i, field := range fields {
			if field != "" {
				cells = append(cells, Cell{Col: i + 1, Text: field})
			}
		}
		if len(cells) > 0 && !yield(Row{Number: number, Cells: cells}, nil) {
			return
		}
	}
}

func forgivingRead(record []byte, delimiter rune) ([]string, error) {
	mark := string(delimiter)
	line := strings.TrimRight(string(record), " \n")
	for strings.Contains(line, `" `+mark) || strings.Contains(line, `"  `) {
		line = strings.NewReplacer(`" `+mark, `"`+mark, `"  `, `" `).Replace(line)
	}
	reader := newReader([]byte(line+"\n"), delimiter)
	reader.LazyQuotes = true
	fields, err := reader.Read()
	if err == nil && strings.Contains(fields[len(fields)-1], "\n") {
		err = csv.ErrQuote
	}
	return fields, err
}
