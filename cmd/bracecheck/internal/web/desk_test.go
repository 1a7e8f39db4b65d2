package web

import (
	"archive/zip"
	"bytes"
	"net/http"
	"net/url"
	"path"
	"strings"
	"testing"
)

func TestTheListNeedsTheSecret(t *testing.T) {
	site := newSite(t)
	index, address := upload(t, site, map[string][]byte{"private-lot.csv": []byte(sound)})
	expectPage(t, site, site.Home(), "private-lot.csv", site.desk.Dir)
	history := strings.Replace(address, "batches", "applications", 1)
	pages := []string{index.Body.String()}
	for _, path := range []string{"/", "/?show=all", "/desk/" + strings.Repeat("A", len(site.secret)) + "/", "/desk//"} {
		response, _ := get(site, path)
		if pages = append(pages, response.Body.String()); strings.Contains(response.Body.String(), "private-lot") {
			t.Errorf("%s lists the desk", path)
		}
	}
	for _, path := range []string{history, history + "decision", address + "plans/private-lot.html"} {
		response, _ := get(site, path)
		pages = append(pages, response.Body.String())
	}
	if all := strings.Join(pages, ""); strings.Contains(all, site.secret) || strings.Contains(all, site.desk.Dir) {
		t.Error("a page that was asked for without the secret gives it, or the desk's folder, away")
	}
	expect(t, post(site, history+"delete", nil), http.StatusForbidden, "use the address that bracecheck opened")
}

func TestAZipOfReportsIsTakenWhateverItsSize(t *testing.T) {
	site, plans := newSite(t), map[string][]byte{"lot.csv": []byte(unspaced)}
	_, address := upload(t, site, plans)
	answerAll(t, site, address, "plans/lot.html", "5")
	saved, _ := get(site, address+zipName)
	// The site takes 1 MB. Here the index stands for the marked copy of a large set of drawings.
	archive, err := zip.NewReader(bytes.NewReader(saved.Body.Bytes()), int64(saved.Body.Len()))
	if err != nil {
		t.Fatal(err)
	}
	var large bytes.Buffer
	copied := zip.NewWriter(&large)
	for _, file := range archive.File {
		if file.Name != "index.html" {
			_ = copied.Copy(file) // these write to memory
			continue
		}
		entry, _ := copied.CreateHeader(&zip.FileHeader{Name: file.Name, Method: zip.Store})
		_, _ = entry.Write(make([]byte, 3<<20))
	}
	_ = copied.Close()
	plans[zipName] = large.Bytes()
	index, _ := upload(t, site, plans)
	expect(t, index, http.StatusOK, "1 plan: 1 pass")
}

func TestAnAcceptanceFromAnOlderReviewLapsesToo(t *testing.T) {
	site := newSite(t)
	_, address := upload(t, site, map[string][]byte{
		"lot.csv": []byte(unspaced), waiversFile: []byte("plan,rule,path,reason\nlot,line-spacing,House/across/B,Looks close enough"),
	})
	position := url.Values{"field": {"position"}, "line": {"House", "across", "B"}}.Encode()
	page := post(site, address+"plans/lot.html", url.Values{position: {"9"}})
	expect(t, page, http.StatusOK, "This acceptance has lapsed")
	expectPage(t, site, address, "1 plan: 0 pass, 1 fail")
}

func TestWhatALaterReviewWithdrewIsNotUsedUnasked(t *testing.T) {
	site, plans := newSite(t), map[string][]byte{"lot.csv": []byte(wide)}
	_, address := upload(t, site, plans)
	post(site, address+"plans/lot.html", url.Values{"do": {"accept"}, "finding": {spacingOfB}, "reason": {"Portal frame"}})
	earlier, _ := get(site, address+zipName)
	post(site, address+"plans/lot.html", url.Values{"do": {"withdraw"}, "finding": {spacingOfB}})
	later, _ := get(site, address+zipName)
	plans["a.zip"], plans["b.zip"] = later.Body.Bytes(), earlier.Body.Bytes()
	index, address := upload(t, site, plans)
	expect(t, index, http.StatusOK, "1 plan: 0 pass, 1 fail")
	expectPage(t, site, address+"plans/lot.html", "Do they still hold?", "Portal frame")
}

func TestWorkOnAnApplicationWaitsWhenAnotherOfItsFilesChanges(t *testing.T) {
	site := newSite(t)
	files := map[string][]byte{"Lot 1/bracing.csv": []byte(unspaced), "Lot 1/windows.csv": []byte("Window,Width\nW1,1.2")}
	_, address := uploadTo(t, site, "/batches", url.Values{"as": {asOne}}, files)
	const page = "plans/Lot 1/bracing.html"
	escaped := (&url.URL{Path: page}).String()
	position := url.Values{"field": {"position"}, "line": {"House", "across", "B"}}.Encode()
	post(site, address+escaped, url.Values{position: {"5"}})
	expectPage(t, site, address, "1 pass")

	revise := func(files map[string][]byte) string {
		_, comparison := uploadTo(t, site, "/applications/"+path.Base(address)+"/revisions", nil, files)
		return "/batches/" + path.Base(path.Dir(comparison)) + "/"
	}
	expectPage(t, site, revise(map[string][]byte{"bracing.csv": files["Lot 1/bracing.csv"], "b.csv": files["Lot 1/windows.csv"]}), "1 pass")
	files["Lot 1/windows.csv"] = []byte("Window,Width\nW1,3.6")
	third := revise(files)
	expectPage(t, site, third, "1 incomplete")
	expectPage(t, site, third+escaped, "other files of the application have changed")
	post(site, third+escaped, url.Values{"do": {"reuse"}})
	expectPage(t, site, third, "1 pass")
}

func TestEachFolderCanBeAnApplication(t *testing.T) {
	site := newSite(t)
	uploadTo(t, site, "/batches", url.Values{"as": {asEach}}, map[string][]byte{
		"inbox/Lot 1/bracing.csv": []byte(sound), "inbox/Lot 2/calcs/bracing.csv": []byte(wide), "inbox/Thumbs.db": {0},
	})
	expectPage(t, site, site.Home(), "All (2)", ">Lot 1<", ">Lot 2<")
}

func TestADecisionIsOnWhatTheOfficerSaw(t *testing.T) {
	site := newSite(t)
	_, address := upload(t, site, map[string][]byte{"lot.csv": []byte(wide)})
	decision := strings.Replace(address, "batches", "applications", 1) + "decision"
	form := url.Values{"outcome": {"approved"}, "officer": {"The duty officer"}, "seen": {"1"}}
	expect(t, post(site, decision, form), http.StatusUnprocessableEntity, "give your reasons")
	form.Set("remarks", "An engineer has designed it")
	post(site, address+"plans/lot.html", url.Values{"do": {"accept"}, "finding": {spacingOfB}, "reason": {"Portal frame"}})
	refused := post(site, decision, form)
	expect(t, refused, http.StatusUnprocessableEntity, "changed in another tab")
	expect(t, refused, http.StatusUnprocessableEntity, "An engineer has designed it")
	form.Set("seen", "2")
	expect(t, post(site, decision, form), http.StatusOK, "approved, by The duty officer")
	expect(t, post(site, address+"plans/lot.html", url.Values{"do": {"withdraw"}, "finding": {spacingOfB}}),
		http.StatusOK, "The review has been changed since")
	expectPage(t, site, site.Home(), "Open (1)")
}

func TestAdviceForTheCommandLineIsLeftOut(t *testing.T) {
	for text, want := range map[string]string{
		`<p>The file is too large; split it, or raise --max-file-mb.</p>`:     `<p>The file is too large; split it. </p>`,
		`<p>“Size” was not used. Map it with --columns. Nothing else.</p>`:    `<p>“Size” was not used. ` + strings.ReplaceAll(correctOnScreen, "'", "&#39;") + ` Nothing else.</p>`,
		`<style>a{color:var(--rules)}</style><b style="--with:1">A --- B</b>`: `<style>a{color:var(--rules)}</style><b style="--with:1">A --- B</b>`,
	} {
		if got := string(withoutCommands([]byte(text))); got != want {
			t.Errorf("%s\n got: %s\nwant: %s", text, got, want)
		}
	}
}
