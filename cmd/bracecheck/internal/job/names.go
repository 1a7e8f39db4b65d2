package job

import (
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"bracecheck/ingest"
	"bracecheck/reports"
)

const (
	plansFolder = "plans"
	// pagesSuffix names the folder of a library's pages, beside its annotated copy.
	pagesSuffix = ".plans"
)

var reportExtensions = []string{".xlsx", ".xlsm", ".pdf", ".html", reports.RequestSuffix}

var reservedOnWindows = regexp.MustCompile(`(?i)^(con|prn|aux|nul|com\d|lpt\d)(\.|$)`)

// safeName makes one file name, valid on every system, out of any text.
func safeName(text string) string {
	const longest = 120
	name := strings.Map(func(r rune) rune {
		if r < ' ' || strings.ContainsRune(`<>:"/\|?*`, r) {
			return '_'
		}
		return r
	}, text)
	if len(name) > longest {
		extension := path.Ext(name[len(name)-6:])
		name = strings.ToValidUTF8(name[:longest-len(extension)], "") + extension
	}
	if name = strings.TrimRight(name, ". "); name == "" || reservedOnWindows.MatchString(name) {
		name = "_" + name
	}
	return name
}

// SafePath makes a relative path, with forward slashes, that cannot leave the folder that it is put in.
func SafePath(name string) string {
	var parts []string
	for part := range strings.FieldsFuncSeq(name, func(r rune) bool { return r == '/' || r == '\\' }) {
		parts = append(parts, safeName(part))
	}
	if len(parts) == 0 {
		return safeName("")
	}
	return strings.Join(parts, "/")
}

// A register hands out names that differ even on a system that ignores case.
type register map[string]bool

func (r register) claim(wanted string, taken func(string) bool) string {
	name := wanted
	for n := 2; r[strings.ToLower(name)] || taken(name); n++ {
		name = wanted + " (" + strconv.Itoa(n) + ")"
	}
	r[strings.ToLower(name)] = true
	return name
}

// reportStems gives each input the path of its reports, short of their extension.
// It depends on the inputs alone, not on the order of work.
func reportStems(inputs []ingest.Input, taken func(string) bool) (stems, notices []string) {
	uses, folders := map[string]int{}, map[string]bool{}
	for _, input := range inputs {
		stem := plansFolder + "/" + SafePath(strings.TrimSuffix(input.Name, path.Ext(input.Name)))
		stems = append(stems, stem)
		uses[strings.ToLower(stem)]++
		for dir := path.Dir(stem); dir != "."; dir = path.Dir(dir) {
			folders[strings.ToLower(dir)] = true
		}
	}
	names := register{}
	for i, stem := range stems {
		// The annotated copy of lot.repaired.xlsx would have the name of the repair of lot.csv.
		original, isRepair := strings.CutSuffix(strings.ToLower(stem)+".xlsx", reports.RepairedSuffix)
		shared := uses[strings.ToLower(stem)] > 1 || isRepair && uses[original] > 0
		if extension := path.Ext(inputs[i].Name); shared && extension != "" {
			stem += " (" + safeName(extension[1:]) + ")"
		}
		blocked := ""
		stems[i] = names.claim(stem, func(name string) bool {
			return folders[strings.ToLower(name+pagesSuffix)] ||
				slices.ContainsFunc(reportExtensions, func(extension string) bool {
					if taken(name + extension) {
						blocked = name + extension
						return true
					}
					return folders[strings.ToLower(name+extension)]
				})
		})
		if blocked != "" {
			notices = append(notices, blocked+" is not a report of bracecheck's, and was left alone. The reports on "+
				inputs[i].Name+" are named "+stems[i]+".")
		}
	}
	return stems, notices
}

func pageNames(stem string, file *ingest.File) []string {
	if file == nil || file.Plans() == 1 {
		return []string{stem + ".html"}
	}
	pages, names := make([]string, file.Plans()), register{}
	for i := range pages {
		pages[i] = stem + pagesSuffix + "/" +
			names.claim(safeName(file.PlanName(i)), func(string) bool { return false }) + ".html"
	}
	return pages
}
