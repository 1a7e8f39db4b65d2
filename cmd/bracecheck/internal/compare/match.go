package compare

import (
	"slices"
	"strings"

	"bracecheck/cmd/bracecheck/internal/job"
	"bracecheck/engine"
	"bracecheck/ingest"
)

// leastLikeness is the share of their walls that two things of different names must have in common to be the same thing.
const leastLikeness = 0.3

// pairOff takes from two lists the pairs that score above zero, each old one with the best that is left for it.
func pairOff[T any](old, revised *[]T, score func(a, b T) float64) (pairs [][2]T) {
	type candidate struct {
		i, j  int
		score float64
	}
	var candidates []candidate
	for i, a := range *old {
		for j, b := range *revised {
			if s := score(a, b); s > 0 {
				candidates = append(candidates, candidate{i, j, s})
			}
		}
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int { return slices.Compare([]float64{b.score}, []float64{a.score}) })
	oldTaken, newTaken := map[int]bool{}, map[int]bool{}
	for _, c := range candidates {
		if !oldTaken[c.i] && !newTaken[c.j] {
			oldTaken[c.i], newTaken[c.j], pairs = true, true, append(pairs, [2]T{(*old)[c.i], (*revised)[c.j]})
		}
	}
	*old, *revised = without(*old, oldTaken), without(*revised, newTaken)
	return pairs
}

func without[T any](list []T, taken map[int]bool) (rest []T) {
	for i, each := range list {
		if !taken[i] {
			rest = append(rest, each)
		}
	}
	return rest
}

func scoreIf(holds bool) float64 {
	if holds {
		return 1
	}
	return 0
}

// pairPlans finds each plan's successor by what it holds. A file's name only settles a tie. A plan with no partner is
// paired with the zero Checked.
func pairPlans(old, revised []job.Checked) (pairs [][2]job.Checked) {
	order, walls := map[*engine.Report]int{}, map[*engine.Report]map[string]int{}
	for i, each := range slices.Concat(revised, old) {
		if order[each.Report] = i; isRead(each.Report) {
			walls[each.Report] = wallsOf(each.Report.Root.Source())
		}
	}
	sameFile := func(a, b *engine.Report) float64 { return scoreIf(a.File == b.File && a.Plan == b.Plan) }
	for _, score := range []func(a, b *engine.Report) float64{
		func(a, b *engine.Report) float64 { return scoreIf(a.SHA256 == b.SHA256) * sameFile(a, b) },
		// In a file of many plans, each has a name of its own.
		func(a, b *engine.Report) float64 {
			return scoreIf(a.Plan == b.Plan && a.Plan != ingest.Stem(a.File)) * (1 + sameFile(a, b))
		},
		func(a, b *engine.Report) float64 {
			share := likeness(walls[a], walls[b])
			sameJob := scoreIf(a.Job.Address != "" && a.Job.Address == b.Job.Address)
			return scoreIf(share >= leastLikeness) * (share + sameJob + sameFile(a, b)/10)
		},
		sameFile,
		func(_, _ *engine.Report) float64 { return scoreIf(len(old) == 1 && len(revised) == 1) },
	} {
		pairs = append(pairs, pairOff(&old, &revised, func(a, b job.Checked) float64 { return score(a.Report, b.Report) })...)
	}
	for _, added := range revised {
		pairs = append(pairs, [2]job.Checked{{}, added})
	}
	slices.SortFunc(pairs, func(a, b [2]job.Checked) int { return order[a[1].Report] - order[b[1].Report] })
	for _, dropped := range old {
		pairs = append(pairs, [2]job.Checked{dropped, {}})
	}
	return pairs
}

// describe lists what the file says of a subject: all of it, or only its words, such as a wall's type.
func describe(s *ingest.Subject, onlyWords bool) string {
	var facts []string
	for _, fact := range s.Facts {
		if fact.Source == "" && (!onlyWords || fact.Field.Type != ingest.Number) {
			facts = append(facts, fact.Field.Label+" "+fact.String())
		}
	}
	return strings.Join(facts, ", ")
}

// wallsOf counts the subjects that stand lowest beneath one, by their descriptions.
func wallsOf(s *ingest.Subject) map[string]int {
	counts := map[string]int{}
	if len(s.Children) == 0 {
		counts[describe(s, false)]++
	}
	for _, child := range s.Children {
		for wall, count := range wallsOf(child) {
			counts[wall] += count
		}
	}
	return counts
}

// likeness gives the share of two sets of walls that is in both.
func likeness(a, b map[string]int) float64 {
	shared, all := 0, 0
	for wall, count := range a {
		shared, all = shared+2*min(count, b[wall]), all+count
	}
	for _, count := range b {
		all += count
	}
	return float64(shared) / float64(max(all, 1))
}

// A tree knows the way up from each subject of a plan.
type tree struct {
	report  *engine.Report
	parents map[*ingest.Subject]*ingest.Subject
	// all has parents before their children.
	all []*ingest.Subject
}

func treeOf(report *engine.Report) *tree {
	t := &tree{report: report, parents: map[*ingest.Subject]*ingest.Subject{}}
	var visit func(*ingest.Subject)
	visit = func(s *ingest.Subject) {
		t.all = append(t.all, s)
		for _, child := range s.Children {
			t.parents[child] = s
			visit(child)
		}
	}
	if isRead(report) {
		visit(report.Root.Source())
	}
	return t
}

func (t *tree) path(s *ingest.Subject) []string {
	if t.parents[s] == nil {
		return nil
	}
	return append(t.path(t.parents[s]), s.Name)
}

// fact gives the value that a subject has, or inherits.
func (t *tree) fact(s *ingest.Subject, field string) *ingest.Fact {
	for ; s != nil; s = t.parents[s] {
		if fact := s.Fact(field); fact != nil {
			return fact
		}
	}
	return nil
}

// A matching pairs the subjects of two revisions of a plan.
type matching struct {
	old, revised           *tree
	successor, predecessor map[*ingest.Subject]*ingest.Subject
}

// matchSubjects knows a subject by its name or, failing that, by what it holds and its order.
func matchSubjects(old, revised *engine.Report) *matching {
	m := &matching{treeOf(old), treeOf(revised), map[*ingest.Subject]*ingest.Subject{}, map[*ingest.Subject]*ingest.Subject{}}
	if !isRead(old) || !isRead(revised) {
		return m
	}
	m.join([2]*ingest.Subject{old.Root.Source(), revised.Root.Source()})
	// A wall keeps its mark when it moves to another line of its storey.
	gone := slices.DeleteFunc(slices.Clone(m.old.all), func(s *ingest.Subject) bool { return m.successor[s] != nil })
	come := slices.DeleteFunc(slices.Clone(m.revised.all), func(s *ingest.Subject) bool { return m.predecessor[s] != nil })
	m.join(pairOff(&gone, &come, func(a, b *ingest.Subject) float64 {
		return scoreIf(len(a.Children)+len(b.Children) == 0 && sameName(a, b) && m.successor[m.old.top(a)] == m.revised.top(b))
	})...)
	return m
}

// top gives the subject just beneath the plan that another lies in.
func (t *tree) top(s *ingest.Subject) *ingest.Subject {
	for t.parents[t.parents[s]] != nil {
		s = t.parents[s]
	}
	return s
}

func sameName(a, b *ingest.Subject) bool {
	return a.Level == b.Level && a.Named && b.Named && strings.EqualFold(a.Name, b.Name)
}

func (m *matching) join(pairs ...[2]*ingest.Subject) {
	for _, pair := range pairs {
		m.successor[pair[0]], m.predecessor[pair[1]] = pair[1], pair[0]
		old, revised := pair[0].Children, pair[1].Children
		onlyBlock := m.old.parents[pair[0]] == nil && len(old) == 1 && len(revised) == 1
		for _, same := range []func(a, b *ingest.Subject) float64{
			func(a, b *ingest.Subject) float64 { return scoreIf(sameName(a, b) || onlyBlock) },
			func(a, b *ingest.Subject) float64 {
				share := likeness(wallsOf(a), wallsOf(b))
				return scoreIf(share >= leastLikeness && !m.isChoice(a)) * share
			},
			func(a, b *ingest.Subject) float64 {
				return scoreIf((!a.Named || !b.Named) && describe(a, true) == describe(b, true))
			},
		} {
			m.join(pairOff(&old, &revised, func(a, b *ingest.Subject) float64 {
				if a.Level != b.Level {
					return 0
				}
				return same(a, b)
			})...)
		}
	}
}

// isChoice reports whether a subject's name is one of a fixed few, as a direction's is. It cannot have been renamed.
func (m *matching) isChoice(s *ingest.Subject) bool {
	return s.Named && slices.ContainsFunc(m.old.report.Pack.Schema.Levels, func(l *ingest.Level) bool {
		return l.Name == s.Level && len(l.Choices) > 0
	})
}
