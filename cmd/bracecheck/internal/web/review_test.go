package web

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"path"
	"strings"
	"testing"
)

// GS1-N gives 70 BU/m for wind and 60 for earthquake, so each line has 168 and 144 BU. Only the spacing is in doubt.
const unspaced = `Floor,concrete
Block,Direction,Wind demand,Earthquake demand,Line,Position,External length,Element,Type,Length,Height
House,Across,300,200,A,0,5,A1,GS1-N,2.4,2.4
,,,,B,,5,B1,GS1-N,2.4,2.4
,Along,300,200,M,0,5,M1,GS1-N,2.4,2.4
,,,,N,5,5,N1,GS1-N,2.4,2.4
`

var (
	sound      = strings.Replace(unspaced, "B,,", "B,5,", 1)
	spacingOfB = url.Values{"rule": {"nzs3604/line-spacing"}, "path": {"House/across/B"}, "case": {""}}.Encode()
	wide       = strings.Replace(unspaced, "B,,", "B,7,", 1)
)

func post(site *Site, address string, form url.Values) *httptest.ResponseRecorder {
	request := httptest.NewRequest(http.MethodPost, origin+address, strings.NewReader(form.Encode()))
	request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
	response, _ := send(site, request)
	return response
}

// answerAll gives one value for every open question on a page.
func answerAll(t *testing.T, site *Site, address, page, value string) *httptest.ResponseRecorder {
	t.Helper()
	form := url.Values{}
	for _, q := range site.batches[len(site.batches)-1].plans[page].Asked(false) {
		form.Set(q.Name(), value)
	}
	return post(site, address+page, form)
}

func expectPage(t *testing.T, site *Site, address string, texts ...string) {
	t.Helper()
	response, _ := get(site, address)
	for _, text := range texts {
		expect(t, response, http.StatusOK, text)
	}
}

func TestAReviewLeavesInTheZipAndIsUsedAgain(t *testing.T) {
	plans := map[string][]byte{
		"street/lot-1.csv": []byte(unspaced),
		"street/lot-2.csv": []byte(wide),
		"street/lot-3.csv": []byte(strings.Replace(sound, "Earthquake demand", "Shake", 1)),
	}
	site := newSite(t)
	index, address := upload(t, site, plans)
	expect(t, index, http.StatusOK, "3 plans: 0 pass, 1 fail, 2 incomplete")
	expect(t, index, http.StatusOK, `lot-1.html">Next plan that needs an answer (2 waiting)`)

	expect(t, answerAll(t, site, address, "plans/street/lot-1.html", "wide"),
		http.StatusUnprocessableEntity, "not a number")
	expect(t, answerAll(t, site, address, "plans/street/lot-1.html", "5"), http.StatusOK, `lot-3.html">Next plan`)
	accept := url.Values{"do": {"accept"}, "finding": {spacingOfB}}
	expect(t, post(site, address+"plans/street/lot-2.html", accept), http.StatusUnprocessableEntity, "give a reason")
	accept.Set("reason", "=Portal frame")
	expect(t, post(site, address+"plans/street/lot-2.html", accept), http.StatusOK, "=Portal frame")
	expectPage(t, site, address, "3 plans: 2 pass, 0 fail, 1 incomplete")
	expectPage(t, site, address+"plans/street/lot-3.html", "“Shake”")
	mapping := url.Values{"do": {"map"}, "heading": {"Shake"}, "field": {"Earthquake demand"}}
	expect(t, post(site, address+"plans/street/lot-3.html", mapping), http.StatusOK, "is mapped to")
	expectPage(t, site, address, "3 plans: 3 pass")

	all, _ := get(site, address+zipName)
	archive, err := zip.NewReader(bytes.NewReader(all.Body.Bytes()), int64(all.Body.Len()))
	if err != nil {
		t.Fatal(err)
	}
	if saved, _ := fs.ReadFile(archive, waiversFile); !bytes.Contains(saved, []byte(`" =Portal frame"`)) {
		t.Errorf("a spreadsheet could run the reason in %s", saved)
	}
	plans[zipName] = all.Body.Bytes()
	index, _ = upload(t, site, plans)
	expect(t, index, http.StatusOK, "3 plans: 3 pass")
	expect(t, index, http.StatusOK, "Used again from an earlier review: columns.csv, questions.xlsx, waivers.csv.")

	// For revised files, nothing is used until the officer says so.
	plans["street/lot-1.csv"], plans["street/lot-2.csv"] = []byte(unspaced+"\n"), []byte(wide+"\n")
	index, address = upload(t, site, plans)
	expect(t, index, http.StatusOK, "3 plans: 1 pass, 1 fail, 1 incomplete")
	expectPage(t, site, address+"plans/street/lot-1.html", "Do they still hold?")
	post(site, address+"plans/street/lot-1.html", url.Values{"do": {"reuse"}})
	post(site, address+"plans/street/lot-2.html", url.Values{"do": {"discard"}})
	expectPage(t, site, address, "3 plans: 2 pass, 1 fail")
}

func TestAnAcceptedFindingCanBeWithdrawn(t *testing.T) {
	site := newSite(t)
	_, address := upload(t, site, map[string][]byte{"lot.csv": []byte(wide)})
	expectPage(t, site, address+"plans/lot.html", `href="lot.repaired.xlsx"`)
	expectPage(t, site, address+"plans/lot.repaired.xlsx", "xl/workbook.xml")
	post(site, address+"plans/lot.html", url.Values{"do": {"accept"}, "finding": {spacingOfB}, "reason": {"Portal frame"}})
	expectPage(t, site, address, "1 plan: 1 pass")
	if stale, _ := get(site, address+"plans/lot.repaired.xlsx"); stale.Code != http.StatusNotFound {
		t.Errorf("the repair of a plan that now passes is still there: %d", stale.Code)
	}
	post(site, address+"plans/lot.html", url.Values{"do": {"withdraw"}, "finding": {spacingOfB}})
	expectPage(t, site, address, "1 plan: 0 pass, 1 fail")
}

func TestAnUploadFollowsTheRulesForFolders(t *testing.T) {
	index, _ := upload(t, newSite(t), map[string][]byte{
		"east/lot.csv": []byte(sound), "west/lot.csv": []byte(wide), "east/site.jpg": []byte("JFIF"),
		"Thumbs.db": {0}, "~$lot.xlsx": {0}, "notes.txt": []byte("Ring the designer."),
		"export.txt": []byte(strings.ReplaceAll(sound, ",", "\t")),
	})
	for _, text := range []string{"3 plans: 2 pass, 1 fail, 0 incomplete, 0 error",
		"east/lot.csv", "Thumbs.db", "notes.txt"} {
		expect(t, index, http.StatusOK, text)
	}
}

// The zip was saved by the second release, with an answer, a measurement, an acceptance and a mapped heading in it.
func TestAReviewThatAReleaseSavedOpensWhole(t *testing.T) {
	files := map[string][]byte{
		"lot-1.csv": []byte(unspaced), "lot-2.csv": []byte(wide),
		"lot-3.csv": []byte(strings.Replace(sound, "Earthquake demand", "Shake", 1)),
	}
	for _, name := range []string{"stored/review.zip", "drawing-set.pdf"} {
		data, err := os.ReadFile("../../testdata/" + name)
		if files[path.Base(name)] = data; err != nil {
			t.Fatal(err)
		}
	}
	site := newSite(t)
	index, address := upload(t, site, files)
	expect(t, index, http.StatusOK, "4 plans: 3 pass, 1 fail")
	expectPage(t, site, address+"plans/lot-2.html", "Portal frame")
	expectPage(t, site, address+"plans/drawing-set.html", "= 5.2 m (supplied by measuring on page 2 of the drawings)")
}
