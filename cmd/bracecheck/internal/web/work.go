package web

import (
	"cmp"
	"maps"
	"path"
	"slices"
	"strings"

	"bracecheck/cmd/bracecheck/internal/answers"
	"bracecheck/cmd/bracecheck/internal/desk"
)

func (p *plan) isNamedBy(owner answers.Owner) bool {
	named, file := "/"+strings.ToLower(owner.Plan), "/"+strings.ToLower(p.input.Name)
	return strings.EqualFold(owner.Plan, p.name) || strings.HasSuffix(file, named) || strings.HasSuffix(named, file)
}

// owns reports whether work is for this plan, as its file now is.
func (p *plan) owns(e desk.Event) bool {
	owner := e.Owner()
	if e.Answer != nil && e.SetAside == "" {
		return slices.ContainsFunc(p.used, func(a answers.Answer) bool { return a.Owner == owner && a.Asks() == e.Answer.Asks() })
	}
	return p.isNamedBy(owner) && strings.HasPrefix(p.owner.Checksum, answers.Short(owner.Checksum))
}

// mostUnnamed bounds the plans between which work is offered under another name. Among more, nearly every offer would be
// of another job's work.
const mostUnnamed = 3

// shareOutWork gives each plan its own work, and the work that may be its own: that which was done for a file of its
// name, or for a file that is gone.
func (b *batch) shareOutWork() {
	byName := map[string][]*plan{}
	for _, p := range b.plans {
		if p.work, p.earlier = nil, nil; p.owner.Checksum == "" {
			continue
		}
		for _, name := range slices.Compact([]string{nameKey(p.name), nameKey(p.input.Name)}) {
			byName[name] = append(byName[name], p)
		}
	}
	unnamed := map[answers.Owner]desk.Work{}
	for _, e := range b.work {
		if e.Answer == nil && e.Acceptance == nil {
			continue
		}
		namesakes := byName[nameKey(e.Owner().Plan)]
		owners := slices.DeleteFunc(slices.Clone(namesakes), func(p *plan) bool { return !p.owns(e) })
		owned := len(owners) > 0
		if !owned {
			owners = slices.DeleteFunc(slices.Clone(namesakes), func(p *plan) bool { return !p.isNamedBy(e.Owner()) })
		}
		for _, p := range owners {
			if owned && e.SetAside == "" {
				p.work = append(p.work, e)
			} else {
				p.earlier = append(p.earlier, e)
			}
		}
		if len(owners) == 0 {
			unnamed[e.Owner()] = append(unnamed[e.Owner()], e)
		}
	}
	// A plan whose own work was carried over is one that has not changed.
	heirs := slices.DeleteFunc(b.inOrder(), func(p *plan) bool {
		return p.pack == nil || len(p.earlier) > 0 || slices.ContainsFunc(p.work, func(e desk.Event) bool { return e.Carried })
	})
	if len(unnamed) > mostUnnamed || len(heirs) > mostUnnamed {
		return
	}
	orphans := slices.Concat(slices.Collect(maps.Values(unnamed))...)
	slices.SortFunc(orphans, func(a, b desk.Event) int { return cmp.Compare(a.ID, b.ID) })
	for _, p := range heirs {
		p.earlier = orphans
	}
}

func nameKey(name string) string { return path.Base(strings.ToLower(name)) }

// toConfirm gives the earlier work that the plan has not been given afresh.
func (p *plan) toConfirm() desk.Work {
	return slices.DeleteFunc(slices.Clone(p.earlier), func(e desk.Event) bool {
		return p.pack == nil || slices.ContainsFunc(p.work, func(own desk.Event) bool {
			return e.Answer != nil && own.Answer != nil && own.Answer.Asks() == e.Answer.Asks() ||
				e.Acceptance != nil && own.Acceptance != nil && finding{Acceptance: *own.Acceptance}.isAbout(e.Acceptance)
		})
	})
}

func (p *plan) isUnplaced(e desk.Event) bool {
	return e.Answer != nil && slices.ContainsFunc(p.unplaced, func(a answers.Answer) bool { return a.Asks() == e.Answer.Asks() })
}

// holds reports whether an acceptance is waiving a finding.
func (p *plan) holds(a *desk.Acceptance) bool {
	return slices.ContainsFunc(p.waived, func(f finding) bool {
		return f.isAbout(a) && strings.HasPrefix(f.Reason, a.Reason) && strings.HasSuffix(a.Message, f.Message)
	})
}

// lapsed gives the acceptances whose findings are open again.
func (p *plan) lapsed() desk.Work {
	return slices.DeleteFunc(slices.Clone(p.work), func(e desk.Event) bool {
		a := e.Acceptance
		return a == nil || p.holds(a) || !slices.ContainsFunc(p.open, func(f finding) bool { return f.isAbout(a) })
	})
}

// replaced gives the events that put some work in the place of other work, as the same person's, done at the same time.
func replaced(old desk.Event, with ...desk.Event) desk.Work {
	work := append(desk.Work{old.Withdrawal()}, with...)
	for i := range work {
		work[i].Carried = true
	}
	return work
}

// limitAcceptances ties each acceptance that came in a file, and does not say how bad its finding was, to the findings
// as they are now. Otherwise it would cover whatever a later answer made of them.
func (b *batch) limitAcceptances() (events desk.Work) {
	for _, p := range b.inOrder() {
		for _, e := range p.work {
			a := e.Acceptance
			if a == nil || a.Status != "" || a.Message != "" || !p.holds(a) {
				continue
			}
			var limited desk.Work
			for _, f := range p.waived {
				if f.isAbout(a) {
					f.Reason, f.Expires = a.Reason, a.Expires
					limited = append(limited, desk.Event{At: e.At, Who: e.Who, Acceptance: &f.Acceptance}.For(p.owner))
				}
			}
			events = append(events, replaced(e, limited...)...)
		}
	}
	return events
}

// followSubjects moves work to its subject's new name, where the same rows of a file are now read under other names,
// as when a column is mapped to Block.
func (b *batch) followSubjects(before map[string]*plan) (events desk.Work) {
	for page, p := range b.plans {
		old := before[page]
		if old == nil || old == p || old.owner != p.owner || len(p.work) == 0 {
			continue
		}
		renamed := renames(old.subjects, p.subjects)
		for _, e := range p.work {
			moved := e.For(e.Owner())
			if e.Answer != nil {
				if keys, found := renamed[pathOf(e.Answer.Keys)]; found && p.isUnplaced(e) {
					moved.Answer.Keys = keys
				}
			} else {
				moved.Acceptance.Path = renamedPath(e.Acceptance.Path, renamed)
			}
			if moved.Key() != e.Key() {
				events = append(events, replaced(e, moved)...)
			}
		}
	}
	return events
}

func pathOf(keys []answers.Key) string {
	var names []string
	for _, key := range keys {
		names = append(names, key.Name)
	}
	return strings.Join(names, "/")
}

// renames gives the new keys of each subject whose old path is gone, by that path.
func renames(before, after []subject) map[string][]answers.Key {
	byRows, still := map[string][]subject{}, map[string]bool{}
	for _, s := range after {
		byRows[s.rows], still[pathOf(s.keys)] = append(byRows[s.rows], s), true
	}
	renamed := map[string][]answers.Key{}
	for _, old := range before {
		if len(byRows[old.rows]) != 1 || still[pathOf(old.keys)] || len(old.keys) == 0 {
			continue
		}
		// Two names that the file itself gives are two subjects.
		if now := byRows[old.rows][0]; !old.named || !now.named || old.keys[len(old.keys)-1] == now.keys[len(now.keys)-1] {
			renamed[pathOf(old.keys)] = now.keys
		}
	}
	return renamed
}

// renamedPath gives a finding's new path. Lines that count as one have a name of their own, beneath a known subject.
func renamedPath(old string, renamed map[string][]answers.Key) string {
	if keys, found := renamed[old]; found {
		return pathOf(keys)
	}
	if parent, name := path.Split(old); strings.Contains(old, "+") && parent != "" {
		return renamedPath(strings.TrimSuffix(parent, "/"), renamed) + "/" + name
	}
	return old
}
