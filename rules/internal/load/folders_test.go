package load_test

import (
	"bytes"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/unicode"

	"bracecheck/rules"
	"bracecheck/rules/internal/packtest"
)

func builtInText(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile("../../packs/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func earthquakeDemand(t *testing.T, pack *rules.Pack) float64 {
	t.Helper()
	outcomes := packtest.Outcomes(t, pack, []byte(packtest.SlabHouse))
	at := slices.IndexFunc(outcomes, func(o rules.Outcome) bool {
		return o.Rule.Matches("total-demand") && o.Case() == "earthquake"
	})
	limit, _ := outcomes[at].Limit()
	return limit
}

func asWorkbook(t *testing.T, table string) string {
	t.Helper()
	book := excelize.NewFile()
	for i, line := range strings.Split(strings.TrimSpace(table), "\n") {
		cell, _ := excelize.CoordinatesToCellName(1, i+1)
		cells := strings.Split(line, ",")
		if err := book.SetSheetRow("Sheet1", cell, &cells); err != nil {
			t.Fatal(err)
		}
	}
	var data bytes.Buffer
	if err := book.Write(&data); err != nil {
		t.Fatal(err)
	}
	return data.String()
}

func inUTF16(text string, order unicode.Endianness, mark unicode.BOMPolicy) string {
	encoded, _ := unicode.UTF16(order, mark).NewEncoder().String(strings.ReplaceAll(text, "\n", "\r\n"))
	return encoded
}

func TestATableIsUsedHoweverItWasSaved(t *testing.T) {
	const name = "nzs3604/tables/earthquake-factor"
	exported := builtInText(t, name+".csv")
	doubled := strings.Replace(exported, "3,D,1.0", "3,d,2.0", 1)
	want := 2 * earthquakeDemand(t, packtest.Load(t, rules.Options{}, ""))
	for how, folder := range map[string]packtest.Files{
		"in capitals":       {"NZS3604/Tables/Earthquake-Factor.CSV": doubled},
		"with a mark":       {name + ".csv": "\uFEFF" + doubled},
		"as UTF-16":         {name + ".csv": inUTF16(doubled, unicode.LittleEndian, unicode.UseBOM)},
		"beside its export": {name + ".csv": exported, name + ".xlsx": asWorkbook(t, doubled)},
		"among litter": {
			name + ".csv": doubled, name + ".csv.bak": exported, "README.txt": "each: rule",
			"nzs3604/tables/Thumbs.db":                "\x00",
			"nzs3604/tables/~$earthquake-factor.xlsx": "", "nzs3604/tables/sources.txt": "From our copy, page 5.\n",
			"nzs3604/README.md": "each: line", "__MACOSX/nzs3604/._pack.yaml": "\x00",
		},
		"with decimal commas": {
			name + ".csv": doubled,
			"nzs3604/tables/earthquake-demand.csv": strings.NewReplacer("5.10,", "5,1;", ",", ";", ".", ",").Replace(
				builtInText(t, "nzs3604/tables/earthquake-demand.csv")),
		},
		"with 5.10 turned to 5.1": {
			name + ".csv": doubled,
			"nzs3604/tables/earthquake-demand.csv": strings.ReplaceAll(
				builtInText(t, "nzs3604/tables/earthquake-demand.csv"), "5.10,", "5.1,"),
		},
	} {
		if got := earthquakeDemand(t, folder.Pack(t, "")); got != want {
			t.Errorf("%s: the demand is %v, not %v", how, got, want)
		}
	}
}

func TestAPackAndAProductListLoadInAnyEncoding(t *testing.T) {
	const list = "type,length_from,wind,earthquake\nPlié,0.6,100,90\n"
	for how, encode := range map[string]func(string) string{
		"a mark":           func(text string) string { return "\uFEFF" + text },
		"UTF-16":           func(text string) string { return inUTF16(text, unicode.LittleEndian, unicode.UseBOM) },
		"UTF-16, reversed": func(text string) string { return inUTF16(text, unicode.BigEndian, unicode.UseBOM) },
		"Windows-1252":     func(text string) string { return strings.ReplaceAll(text, "é", "\xe9") },
	} {
		folder := packtest.Files{}
		for name, text := range packtest.Fence {
			folder[name] = encode(strings.Replace(text, "Fences", "Fencés", 1))
		}
		products := filepath.Join(packtest.Files{"ours.csv": encode(list)}.Write(t), "ours.csv")
		options := rules.Options{Dirs: []string{folder.Write(t)}, Products: []string{products}}
		if pack := packtest.Load(t, options, "fence"); pack.Title != "Fencés" || pack.Tables[0].Rows != 3 {
			t.Errorf("%s: the title is %q", how, pack.Title)
		}
		if !slices.ContainsFunc(packtest.Load(t, options, "").Fields, func(f *rules.Field) bool {
			return slices.Contains(f.Listed, "Plié")
		}) {
			t.Errorf("%s: the product is not listed", how)
		}
	}
}

func TestWhatWouldQuietlyWeakenACheckIsRefused(t *testing.T) {
	good, factors := packtest.CouncilRule("require: length > 0"), builtInText(t, "nzs3604/tables/wind-factor.csv")
	for _, c := range []struct{ name, text, line, why string }{
		{"nzs3604/tables/wind-factor.csv.txt", factors, "1", "would not be read"},
		{"nzs3604/tables/wind-factor.ods", "PK", "1", "would not be read"},
		{"nzs3604/tables/factors", factors, "1", "would not be read"},
		{"nzs3604/wind-factor.xlsx", "PK", "1", "would not be read"},
		{"nzs3604/tables/wind-factor.csv", "wind_zone,factor\n", "1", "no rows"},
		{"nzs3604/tables/wind-factor.csv", strings.Replace(factors, "factor", "facter", 1), "1",
			"did you mean factor?"},
		{"ours.yaml.txt", good, "1", "would not be read"},
		{"nzs3604/checks/ours.txt", good, "1", "would not be read"},
		{"nzs3604/checks/ours.yaml", "standard: c9\n" + good, "1", "the rule is for c9"},
		{"ours.yaml", packtest.CouncilRule("require: all(line.elements, length > 1)"), "4", "write .length"},
		{"ours.yaml", packtest.CouncilRule("actual: length\nat_most: height // 2"), "5", "starts a comment"},
		{"ours.yaml", good + "---\n" + good, "7", "second document"},
		{"ours.yaml", packtest.CouncilRule("require: !wall and length > 5"), "4", "as a tag"},
		{"ours.yaml", packtest.CouncilRule("actual: length\nat_most: 600\nunit: mm"), "6", "converts nothing"},
		{"ours.yaml", packtest.CouncilRule("actual: max(length, wall_length)\nat_most: 600\nunit: millimetres"), "6",
			"converts nothing"},
		{"ours.yaml", packtest.CouncilRule(`require: type != "GS1N"`), "4", "did you mean GS1-N"},
		{"ours.yaml", packtest.CouncilRule(`require: '"GS1N" != type'`), "4", "did you mean GS1-N"},
		{"ours.yaml", packtest.CouncilRule(`require: type not in ["GS1-N", "Nonsuch"]`), "4", "not a listed name"},
		{"ours.yaml", packtest.CouncilRule(`require: lower(type) != "GS1-N"`), "4", "has capitals"},
		{"ours.yaml", packtest.CouncilRule(`require: '!given(row(tables.products, {type: "GS1N"}))'`), "4", "not a listed name"},
		{"ours.yaml", packtest.CouncilRule(`require: '!(type contains "GS1N")'`), "4", "did you mean GS1-N"},
		{"ours.yaml", packtest.CouncilRule(`require: '!(type contains "gs1")'`), "4", "did you mean GS1-N"},
		{"ours.yaml", packtest.CouncilRule(`require: '!(type matches "^GS1N$")'`), "4", "did you mean GS1-N"},
		{"ours.yaml", packtest.CouncilRule(`require: lower(type) != "gs1n"`), "4", "did you mean gs1-n"},
		{"ours.yaml", packtest.CouncilRule(`require: product.maker != "Gibb"`), "4", "did you mean GIB"},
		{"ours.yaml", packtest.CouncilRule(`require: '!(zone contains "X")'`), "4", "fits none of"},
		{"ours.yaml", packtest.CouncilRule("require: length > 0\n  // not too long\n  && length < 9"), "4", "would be dropped"},
		{"ours.yaml", packtest.CouncilRule("actual: length / 2\nat_most: 600\nunit: mm"), "6", "converts nothing"},
		{"ours.yaml", packtest.CouncilRule("actual: 1.5 * length\nat_most: 600\nunit: (mm)"), "6", "converts nothing"},
		{"ours.yaml", packtest.CouncilRule("require: length > 1\ntests: [{require: length > 0}]"), "4", "would never run"},
	} {
		_, err := rules.Load(rules.Options{Dirs: []string{packtest.Files{c.name: c.text}.Write(t)}})
		packtest.WantRefusal(t, err, c.name+":"+c.line, c.why)
	}
	for _, c := range []struct{ name, text, line, why string }{
		{"ours/fields.yaml", "element:\n  length: {unit: mm}\n", "2", "unit cannot change"},
		{"ours/checks/ours.yml", good + "#", "1", "keep one of them"},
		{"ours/values/ours.yaml", "element:\n  thin: {unit: mm, formula: '9'}\n  odd: {formula: length > thin}\n", "3",
			"set against"},
	} {
		folder := packtest.Files{
			"ours/pack.yaml":        "title: Ours\nuses: nzs3604\n",
			"ours/checks/ours.yaml": good,
			c.name:                  c.text,
		}
		_, err := rules.Load(rules.Options{Dirs: []string{folder.Write(t)}})
		packtest.WantRefusal(t, err, c.name+":"+c.line, c.why)
	}
	_, err := rules.Load(rules.Options{Dirs: []string{maps.Clone(packtest.Fence).Replacing("fence/pack.yaml", "[grade]",
		"[grades]").Write(t)}})
	packtest.WantRefusal(t, err, "pack.yaml:6", `no column "grades"`)
}

func TestWhatOnlyResemblesASlipIsAccepted(t *testing.T) {
	for _, body := range []string{
		`require: type contains "GS"`, `require: type contains "custom"`, `require: type matches "^gs1-"`,
		`require: lower(type) != "gs3-n"`, `require: lower(type) != "gs1-n"`, `require: product.maker != "Acme"`,
		`require: zone contains "H"`, "require: length > 0 // as the council asks", "require: length > 0 // && wall",
		"actual: length * 1000 / 2\nat_most: 600\nunit: mm", "actual: length / 2 * 1000\nat_most: 600\nunit: mm",
		"actual: length * 2.4\nat_most: 9\nunit: m²", "actual: 2 / length\nat_most: 9\nunit: mm",
	} {
		library, err := rules.Load(
			rules.Options{Dirs: []string{packtest.Files{"ours.yaml": packtest.CouncilRule(body)}.Write(t)}},
		)
		if err == nil {
			_, err = library.Pack("nzs3604")
		}
		if err != nil {
			t.Errorf("%s: %v", body, err)
		}
	}
}

func TestABlankInAListIsNotTakenForAMismatch(t *testing.T) {
	pack := packtest.Files{
		"ours.yaml": packtest.CouncilRule(`require: '"BL1-H" not in map(line.elements, .type)'`),
	}.Pack(
		t,
		"",
	)
	for second, want := range map[string]rules.Status{"GS1-N": rules.Pass, "BL1-H": rules.Fail, "": rules.Unchecked} {
		plan := "Direction,Line,Element,Type,Length\nAcross,A,A1,GS1-N,2\nAcross,A,A2," + second + ",2"
		if got := packtest.Outcome(t, pack, "local/ours", plan); got.Status != want {
			t.Errorf("with %q, %s: %s", second, got.Status, got.Message())
		}
	}
}

func TestWhatHasLessEffectThanItSeemsIsPointedOut(t *testing.T) {
	good := packtest.CouncilRule("require: length > 0")
	renamed := packtest.Files{}
	for name, text := range packtest.Fence {
		renamed["copy"+strings.TrimPrefix(name, "fence")] = strings.Replace(text, "title: Fences", "title: NZS 3604", 1)
	}
	for want, c := range map[string]struct {
		folder packtest.Files
		pack   string
	}{
		"call the folder nzs3604": {renamed, ""},
		"takes its place": {packtest.Files{"a/nzs3604/checks/ours.yaml": good, "b/nzs3604/checks/ours.yaml": good + "#"},
			""},
		"takes the heading “Wall height”": {packtest.Files{
			"ours/pack.yaml":   "title: Ours\nadds_to: nzs3604\n",
			"ours/fields.yaml": "element:\n  wall_height: {unit: m}\n",
		}, ""},
		"Is it meant to replace capacity?": {packtest.Files{
			"ours/pack.yaml": "title: Ours\nuses: nzs3604\n", "ours/checks/ours.yaml": good,
			"ours/values/ours.yaml": "line:\n  capacitty: {formula: 1}\n",
		}, "ours"},
		"disagrees with its own examples": {packtest.Files{"ours.yaml": packtest.CouncilRule("require: length > 2")}, ""},
	} {
		pack := c.folder.Pack(t, c.pack)
		if said := strings.Join(slices.Concat(pack.Warnings, pack.Cautions), " "); !strings.Contains(said, want) {
			t.Errorf("nothing says %q: %v", want, pack.Warnings)
		}
	}
}

func TestAProductUnderALongerNameIsPointedOut(t *testing.T) {
	dir := packtest.Files{
		"products.csv": "type,length_from,wind,earthquake\nGIB GS1-N,0.4,10,10\n",
		"ours.yaml":    packtest.CouncilRule("require: true"),
	}.Write(t)
	pack := packtest.Load(t, rules.Options{Dirs: []string{dir}, Products: []string{filepath.Join(dir, "products.csv")}}, "")
	if !strings.Contains(strings.Join(pack.Cautions, " "), "“GIB GS1-N” does not replace “GS1-N”") {
		t.Error(pack.Cautions)
	}
}

func TestAFailedLookUpInAUsersTableIsReported(t *testing.T) {
	const name = "nzs3604/tables/earthquake-factor.csv"
	pack := packtest.Files{name: strings.Replace(builtInText(t, name), "3,D,1.0\n", "", 1)}.Pack(t, "")
	for plan, want := range map[string]int{packtest.SlabHouse: 1, strings.Replace(packtest.SlabHouse, "zone,3", "zone,", 1): 0} {
		slips := packtest.Model(t, pack, []byte(plan)).Slips(nil)
		if len(slips) != want || want > 0 && !strings.Contains(slips[0].Text, "no row in") {
			t.Errorf("want %d, got %v", want, slips)
		}
	}
}

func TestAnotherEditionIsKnownWhereverItIsNamed(t *testing.T) {
	other := packtest.Load(t, rules.Options{}, "as1684").Schema.OtherEdition
	for text, want := range map[string]bool{
		"Edition 2021": true, "Standard edition: 2021": true, "2021 edition": true, "Edition AS 1684.2:2021": true,
		"Bracing to AS1684.2-2021.": true, "AS 1684.3:2021 bracing": true, "Designed to AS 1684 (2006)": true,
		"Edition 2010": false, "AS 1684.2-2010, checked 2024": false, "Issued 2021": false, "AS 1684 2024-03-01": false,
		"Job 1684-20215": false, "Maker's guide, 2016 edition": false, "AS 4055:2021": false,
	} {
		if said := other(text); (said != "") != want {
			t.Errorf("%q: %q", text, said)
		}
	}
}

func TestAnUnrelatedPartOfAStandardIsNotAnotherEdition(t *testing.T) {
	other := packtest.Load(t, rules.Options{}, "bs5268").Schema.OtherEdition
	for text, want := range map[string]bool{
		"Timber to BS 5268-2:2002": false, "BS 5268-3:2006": false, "BS 5268-2:2002 and BS 5268-6.1:1988": true,
		"BS 5268-6.2:2001": true, "BS 5268:1988": true, "Edition 1988": true,
	} {
		if said := other(text); (said != "") != want {
			t.Errorf("%q: %q", text, said)
		}
	}
}

func TestAFormulaThatCannotMeanWhatItSaysIsPointedOut(t *testing.T) {
	for lines, want := range map[string]string{
		"when: earthquake_zone == 5\nrequire: length > 1":        "ours.yaml:4, earthquake_zone is compared with 5",
		"when: earthquake_zone in [3, 3.5]\nrequire: length > 1": "earthquake_zone is compared with 3.5",
		"when: earthquake_zone == 4\nrequire: length > 1":        "",
		"when: &wall length < 2\nrequire: length > 1":            "ours.yaml:4, YAML drops “&wall”",
		"when: &short length < 2\nrequire: *short":               "",
	} {
		got := strings.Join(packtest.Files{"ours.yaml": packtest.CouncilRule(lines)}.Pack(t, "").Warnings, " ")
		if !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("%s\nwarns %q", lines, got)
		}
	}
}

func TestContainsGivesTheWorseResultWithAndWithoutCapitals(t *testing.T) {
	for _, lines := range []string{
		`when: room contains "bath"` + "\nrequire: length > 5", `require: '!(room contains "bath")'`, "require: '!is_wet'",
		`require: room contains "bath"`, // it failed before capitals were allowed for, and so it still does
	} {
		pack := packtest.Files{
			"ours/pack.yaml":        "title: Ours\nadds_to: nzs3604\n",
			"ours/fields.yaml":      "element:\n  room: {type: text}\n",
			"ours/values/ours.yaml": "element:\n  is_wet: {formula: room contains \"bath\"}\n",
			"ours/checks/ours.yaml": packtest.CouncilRule(lines),
		}.Pack(t, "")
		if got := packtest.Outcome(
			t,
			pack,
			"ours/ours",
			"Direction,Line,Type,Length,Room\nAcross,A,GS1-N,2,Bathroom",
		); got.Status != rules.Fail {
			t.Errorf("%s: %s", lines, got.Message())
		}
	}
}

func TestAnExampleCanGiveAnyFieldAsAPlanWould(t *testing.T) {
	pack := packtest.Files{"ours.yaml": `title: Ours
clause: "1"
each: direction
cases: [wind]
when: zone == "VH"
actual: capacity
at_least: 140
examples:
  - {given: {wind_zone: very high, type: GS1-N, length: 2000 mm, floor: concrete}, expect: pass, actual: 140}
`}.Pack(t, "")
	for _, trial := range pack.Rules[len(pack.Rules)-1].Test() {
		if trial.Err != nil {
			t.Error(trial.Err)
		}
	}
}
