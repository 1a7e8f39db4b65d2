package engine

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"bracecheck/ingest"
)

// An earlierFile is a file as the baseline's run named it. Results of the first release have no Input.
type earlierFile struct {
	File        string `json:"file"`
	SHA256      string `json:"sha256"`
	Input       string `json:"input"`
	PathInInput string `json:"path_in_input"`
}

// Align pairs the baseline's files with a run's inputs, before the run. Where two archives or folders hold files of
// one name, each file's name gains its archive's; so adding or removing an archive renames the files of another.
func (b *Baseline) Align(inputs []ingest.Input) {
	if b == nil {
		return
	}
	now := map[string][]ingest.Input{}
	for _, input := range inputs {
		now[input.Within] = append(now[input.Within], input)
	}
	then, seen := map[string][]earlierFile{}, map[string]bool{}
	for _, plan := range b.plans {
		within := cmp.Or(plan.PathInInput, plan.File)
		if _, rest, _ := strings.Cut(within, "/"); plan.Input == "" && now[within] == nil && now[rest] != nil {
			within = rest
		}
		if !seen[plan.File] {
			seen[plan.File], then[within] = true, append(then[within], plan.earlierFile)
		}
	}
	renamed := map[string]string{}
	for within, files := range then {
		pair(files, now[within], renamed)
	}
	clear(b.byKey)
	taken := map[string]bool{}
	for _, name := range renamed {
		taken[name] = true
	}
	for _, plan := range b.plans {
		if name, paired := renamed[plan.File]; paired {
			b.byKey[[2]string{name, plan.planNameIn(name)}] = plan
		} else if !taken[plan.File] {
			b.byKey[[2]string{plan.File, plan.Plan}] = plan
		}
	}
}

// planNameIn allows for a plan that is named after its file.
func (p *earlierPlan) planNameIn(file string) string {
	if p.Plan == ingest.Stem(p.File) && path.Base(file) != path.Base(p.File) {
		return ingest.Stem(file)
	}
	return p.Plan
}

// pair matches files that have one path within their inputs, on the best evidence first.
func pair(files []earlierFile, inputs []ingest.Input, renamed map[string]string) {
	sums := map[string]string{}
	sameContent := func(file earlierFile, input ingest.Input) bool {
		if _, read := sums[input.Name]; !read {
			data, _ := input.Load() // the run will tell of a file that cannot be read
			sums[input.Name] = ingest.Checksum(data)
		}
		return sums[input.Name] == file.SHA256
	}
	sameInput := func(file earlierFile, input ingest.Input) bool {
		return file.Input == input.Root || file.Input == "" && file.File == path.Join(input.Root, input.Within)
	}
	free, contested := slices.Clone(inputs), len(files) > 1 || len(inputs) > 1
	for _, same := range []func(earlierFile, ingest.Input) bool{
		func(f earlierFile, i ingest.Input) bool { return contested && sameInput(f, i) && sameContent(f, i) },
		sameInput,
		func(f earlierFile, i ingest.Input) bool { return f.File == i.Name },
		sameContent,
	} {
		for _, file := range files {
			if renamed[file.File] != "" {
				continue
			}
			if at := slices.IndexFunc(free, func(input ingest.Input) bool { return same(file, input) }); at >= 0 {
				renamed[file.File] = free[at].Name
				free = slices.Delete(free, at, at+1)
			}
		}
	}
}
