package paper_test

import (
	"bytes"
	"strconv"
	"strings"
	"testing"

	"bracecheck/internal/pdf"
	"bracecheck/reports/internal/paper"
)

const longRows = 120

func sample(t *testing.T) []byte {
	t.Helper()
	d := paper.New(paper.Frame{Title: "Bracing", Head: "Lot 7", Warning: "Does not pass", Foot: "An aid to checking"})
	d.TitleBlock([][2]string{{"Job", "Ōtaki 家 🏠"}, {"Designer", ""}})
	d.Item("1.", paper.Body, strings.Repeat("w", 200))
	table := paper.Table{Headings: []string{"Wall", "Remark"}}
	for i := range longRows {
		table.Rows = append(table.Rows, []paper.Cell{{Text: "W" + strconv.Itoa(i) + "x"}})
	}
	table.Rows = append(table.Rows, []paper.Cell{{Text: "Last"}, {Text: strings.Repeat("brace ", 2000)}})
	d.Table(table)
	var out bytes.Buffer
	if err := d.Write(&out); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func TestEveryPageIsFramedAndNothingIsLost(t *testing.T) {
	data := sample(t)
	if !bytes.Equal(data, sample(t)) {
		t.Error("the same content gave different bytes")
	}
	document, err := pdf.Open(data, pdf.Limits{})
	if err != nil {
		t.Fatal(err)
	}
	defer document.Close()
	pages, err := document.Skim(func(string) bool { return true })
	if err != nil {
		t.Fatal(err)
	}
	var all string
	for _, page := range pages {
		var text string
		for _, word := range page.Words {
			if text += word.Text + " "; word.Box.Right > page.Bounds.Right-35 || word.Box.Bottom > page.Bounds.Bottom {
				t.Errorf("page %d: %q runs into the margin", page.Number, word.Text)
			}
		}
		number := "Page " + strconv.Itoa(page.Number) + " of " + strconv.Itoa(len(pages))
		for _, want := range []string{"Does not pass", "Wall Remark", "An aid to checking", number} {
			if !strings.Contains(text, want) {
				t.Errorf("page %d lacks %q", page.Number, want)
			}
		}
		all += text
	}
	for text, want := range map[string]int{"Ōtaki ? ?": 1, "Designer": 0, "w": 200, "x ": longRows, "brace": 2000} {
		if got := strings.Count(all, text); got != want {
			t.Errorf("%q is printed %d times, not %d", text, got, want)
		}
	}
}
