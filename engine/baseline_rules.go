package engine

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"bracecheck/rules"
)

// An earlierStandard is a pack as the baseline's run had it. Older results have no Rules.
type earlierStandard struct {
	ID         string            `json:"id"`
	Hash       string            `json:"hash"`
	Customised []string          `json:"customised"`
	Rules      map[string]string `json:"rules"`
}

// ChangedRules words, after a run, how the rules that it applied differ from the baseline's.
func (b *Baseline) ChangedRules() (changes []string) {
	b.mu.Lock()
	defer b.mu.Unlock()
	for _, then := range b.standards {
		if pack := b.packs[then.ID]; pack != nil {
			changes = append(changes, then.changesTo(pack)...)
			changes = append(changes, b.changedSkips(pack)...)
		}
	}
	if len(changes) == 0 {
		// A rule can also leave a run with no change to any file, as when --advice is dropped.
		changes = labelled(changes, "These rules are no longer checked", slices.Sorted(maps.Keys(b.dropped)))
	}
	return changes
}

func (then earlierStandard) changesTo(pack *rules.Pack) (changes []string) {
	if then.Hash == pack.Hash {
		return nil
	}
	var gone, added, edited []string
	now := pack.Checksums()
	for _, id := range keysOfBoth(then.Rules, now) {
		switch {
		case then.Rules == nil:
		case now[id] == "":
			gone = append(gone, id)
		case then.Rules[id] == "":
			added = append(added, id)
		case then.Rules[id] != now[id]:
			edited = append(edited, id)
		}
	}
	lacking := func(files, from []string) []string {
		return slices.DeleteFunc(slices.Clone(files), func(name string) bool { return slices.Contains(from, name) })
	}
	changes = []string{"The " + pack.ID + " rules, with their values and tables, are not those of the baseline."}
	changes = labelled(changes, "These rules have gone", gone)
	changes = labelled(changes, "These rules are new", added)
	changes = labelled(changes, "These rules were edited", edited)
	changes = labelled(changes, "These files of yours are no longer used", lacking(then.Customised, pack.Customised))
	return labelled(changes, "These files of yours are now used", lacking(pack.Customised, then.Customised))
}

func (b *Baseline) changedSkips(pack *rules.Pack) []string {
	var skipped, restored []string
	for _, rule := range pack.Rules {
		switch was, is := slices.ContainsFunc(b.skipped, rule.Matches), b.checker.skips(rule); {
		case is && !was:
			skipped = append(skipped, rule.ID)
		case was && !is:
			restored = append(restored, rule.ID)
		}
	}
	return labelled(labelled(nil, "These rules are now skipped", skipped), "These rules are no longer skipped", restored)
}

// labelled adds a sentence that lists some names, if there are any.
func labelled(sentences []string, label string, names []string) []string {
	const most = 12
	if len(names) > most {
		names = append(slices.Clip(names[:most]), "and "+strconv.Itoa(len(names)-most)+" more")
	}
	if len(names) == 0 {
		return sentences
	}
	return append(sentences, label+": "+strings.Join(names, ", ")+".")
}

// Limits says, after a run, what could not be compared because an earlier release wrote the baseline; or it is "".
func (b *Baseline) Limits() string {
	b.mu.Lock()
	defer b.mu.Unlock()
	if !slices.ContainsFunc(b.plans, func(p *earlierPlan) bool { return p.Verdict != Error && p.Inputs == nil }) {
		return ""
	}
	return "The baseline is from an earlier release. It holds no site data or demands, so changes to those cannot be " +
		"found, and it shows only whether the rules differ, not which. Accept a new baseline to compare them."
}
