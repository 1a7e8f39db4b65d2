package formula

import (
	"slices"
	"strconv"
	"strings"
)

// A missing value remembers why it is missing, in its ref. That is a *Node that lacks the field numbered num, a *reason
// in words, or a *gaps that joins two other missing values.
type (
	reason string
	gaps   struct {
		first, second Value
		// either means that the second is another way to the value, not a further need.
		either bool
		// substitute means that the second way is a figure to state in place of the first, not one to work it out from.
		substitute bool
		summary    *summary
	}
)

// Need is one cause of a missing value: a field that a subject lacks, or a reason.
type Need struct {
	Node   *Node
	Field  *Slot
	Reason string
	// Instead is set where the need belongs to another way of reaching the value.
	Instead    bool
	substitute bool
	// many is set where the subject stands for more than mostListed that lack the field.
	many bool
}

// Many reports whether the subject stands for more that lack the field than can be listed.
func (n Need) Many() bool { return n.many }

func because(text string) Value { return Value{ref: (*reason)(&text)} }

// Both joins the causes of two values, either of which may be missing. The result is missing.
func Both(a, b Value) Value { return joinGaps(a, b, false) }

func joinGaps(a, b Value, either bool) Value {
	switch {
	case !a.Missing() || a.ref == nil:
		if b.Missing() {
			return b
		}
		return Value{}
	case !b.Missing() || b.ref == nil || a == b:
		return a
	}
	return Value{ref: &gaps{first: a, second: b, either: either}}
}

// Needs lists the causes of a missing value, nearest first.
func (p *Program) Needs(v Value) []Need {
	if !v.Missing() {
		return nil
	}
	type step struct {
		v          Value
		detours    int
		substitute bool
	}
	var needs []Need
	seen, crowded := map[Value]bool{}, false
	// The direct needs are gathered first, then those of one alternative. Further alternatives would only bury them.
	for queue := []step{{v: v}}; len(queue) > 0 && queue[0].detours <= 1; queue = queue[1:] {
		detours := queue[0].detours
		for stack := []Value{queue[0].v}; len(stack) > 0; {
			next := stack[len(stack)-1]
			if stack = stack[:len(stack)-1]; seen[next] {
				continue
			}
			seen[next] = true
			switch cause := next.ref.(type) {
			case *Node, *reason:
				need := p.needOf(next)
				need.Instead, need.substitute = detours > 0, queue[0].substitute
				needs = append(needs, need)
			case *gaps:
				switch {
				case cause.summary != nil:
					for _, need := range p.summarisedNeeds(cause) {
						if detours == 0 {
							needs = append(needs, need)
						} else if !need.Instead {
							need.Instead, need.substitute = true, queue[0].substitute
							needs = append(needs, need)
						}
					}
					crowded = true
				case cause.either:
					queue = append(queue, step{cause.second, detours + 1, cause.substitute})
					stack = append(stack, cause.firstWay())
				default:
					stack = append(stack, cause.second, cause.first)
				}
			}
		}
	}
	if crowded {
		return directFirst(needs)
	}
	return needs
}

// firstWay passes over the middle ways of one "either", which would read as if all of them were needed.
func (g *gaps) firstWay() Value {
	if inner, ok := g.first.ref.(*gaps); ok && g.substitute && inner.substitute {
		return inner.firstWay()
	}
	return g.first
}

// Explain words a list of needs, as seen from one subject.
func Explain(needs []Need, from *Node) string {
	split := slices.IndexFunc(needs, func(need Need) bool { return need.Instead })
	if split < 0 {
		split = len(needs)
	}
	fields, reasons := wordNeeds(needs[:split], from)
	if len(fields) == 1 {
		reasons = slices.Insert(reasons, 0, fields[0]+" is not given")
	} else if len(fields) > 1 {
		reasons = slices.Insert(reasons, 0, Series(fields)+" are not given")
	}
	if len(reasons) == 0 {
		reasons = []string{"a value that it needs does not apply here"}
	}
	text, several := strings.Join(reasons, "; "), len(reasons) > 1
	switch fields, reasons = wordNeeds(needs[split:], from); {
	case len(reasons) > 0 && several:
		text += "; nor can what is missing be worked out: " + strings.Join(reasons, "; ")
	case len(reasons) > 0:
		text += ", and it cannot be worked out: " + strings.Join(reasons, "; ")
	case len(fields) > 0 && needs[split].substitute:
		text += " (or give " + Series(fields) + " instead)"
	case len(fields) > 0:
		text += " (or give " + Series(fields) + ", to have it worked out)"
	}
	return text
}

func wordNeeds(needs []Need, from *Node) (fields, reasons []string) {
	const most = 4
	var order []*Slot
	lacking, elsewhere, many := map[*Slot][]string{}, map[*Slot]bool{}, map[*Slot]bool{}
	for _, need := range needs {
		if need.Field == nil {
			if !slices.Contains(reasons, need.Reason) && len(reasons) < most {
				reasons = append(reasons, need.Reason)
			}
			continue
		}
		if !slices.Contains(order, need.Field) {
			order = append(order, need.Field)
		}
		if need.many {
			many[need.Field] = true
		} else if need.Node.Source.Named {
			lacking[need.Field] = append(lacking[need.Field], need.Node.Name)
			elsewhere[need.Field] = elsewhere[need.Field] || !from.within(need.Node)
		}
	}
	for _, field := range order {
		text, names := field.Label, lacking[field]
		if !elsewhere[field] {
			names = nil
		}
		slices.Sort(names)
		if len(names) > most {
			names = append(names[:most], strconv.Itoa(len(names)-most)+" more")
		}
		switch {
		case many[field]:
			text += " of over " + strconv.Itoa(mostListed) + " " + field.Level.Plural
		case len(names) == 1:
			text += " of " + field.Level.Name + " " + names[0]
		case len(names) > 1:
			text += " of " + field.Level.Plural + " " + Series(names)
		}
		fields = append(fields, text)
	}
	return fields, reasons
}

// Series joins names as in "A, B and C".
func Series(names []string) string {
	if len(names) < 2 {
		return strings.Join(names, "")
	}
	return strings.Join(names[:len(names)-1], ", ") + " and " + names[len(names)-1]
}
