package reconcile

import (
	"fmt"
	"slices"
	"strings"

	"bracecheck/ingest/internal/layout"
	"bracecheck/ingest/internal/vocabulary"
	"bracecheck/internal/plan"
)

// weighRepeats looks for walls that may be counted twice, or in the wrong place.
func (r *reconciler) weighRepeats() {
	for _, wall := range r.Elements {
		if rows := wall.Rows; len(rows) > 1 && rows[0].Table == rows[1].Table && rows[1].Subjects[0] == r.v.Element {
			r.note(plan.Caution, "repeated-element", rows[1].Keys[r.v.Element.Index].Cell, "Rows %d and %d of sheet %s both list %s, which is counted once.",
				rows[0].Number, rows[1].Number, rows[1].Table.Sheet.Name, wall.Describe())
		}
	}
	r.weighPasted()
	for _, direction := range r.Root.Beneath(r.v.Direction) {
		r.weighSets(direction)
		r.weighTwinTables(direction)
	}
	for _, block := range r.Root.Beneath(r.v.Block) {
		r.weighMarks(block)
	}
}

// A likeness is what two listings of one wall would share.
type likeness struct {
	line       *layout.Node
	kind, mark string
	size       float64
}

func (r *reconciler) likenessOf(wall *layout.Node) likeness {
	l := likeness{line: wall.Parent}
	// A number that only counts the rows of a line is no evidence that two walls differ.
	if wall.Named {
		l.mark = vocabulary.BareMark(strings.TrimSuffix(wall.Name, layout.Again))
		return l
	}
	for _, f := range wall.Facts {
		switch f.Field {
		case r.v.Products.Field:
			l.kind = f.Text
		case r.v.Size.Field:
			l.size = f.Number
		}
	}
	return l
}

// weighPasted finds rows that come round again. Equal panels one after another are ordinary.
func (r *reconciler) weighPasted() {
	likenesses, last := make([]likeness, len(r.Elements)), make(map[likeness]int, len(r.Elements))
	for i, wall := range r.Elements {
		likenesses[i] = r.likenessOf(wall)
	}
	same := func(i, j int) bool { return j >= 0 && i < len(likenesses) && likenesses[i] == likenesses[j] }
	var again []*layout.Node
	entered, stay := map[*layout.Node]int{}, 0
	for i, wall := range r.Elements {
		if i == 0 || wall.Parent != r.Elements[i-1].Parent {
			entered[wall.Parent]++
			stay = i
		}
		j, seen := last[likenesses[i]]
		last[likenesses[i]] = i
		isTwin := j == i-1 || seen && r.Elements[j].Rows[0] == wall.Rows[0]
		// Within one stay on a line, A B A is ordinary and A B A B is not.
		inRun := (same(i+1, j+1) && j+1 != i || same(i-1, j-1) && i-1 != j) && !isTwin
		if seen && (wall.Named || j < stay && (entered[wall.Parent] > 1 && wall.Parent.Named || inRun) || inRun) ||
			seen && isTwin && len(again) > 0 && again[len(again)-1] == r.Elements[j] {
			if wall.Named && r.sizeOf(wall) < r.sizeOf(r.Elements[j]) {
				wall = r.Elements[j] // of two walls with one mark, the greater is the one to doubt
			}
			again = append(again, wall)
		}
	}
	if again != nil {
		r.ask("repeated-rows", again[0].Cell, fmt.Sprintf("Some rows repeat others, so %s may be counted twice.", r.names(again)),
			"Are they separate walls? If so, please give each its own mark.", noCredit(again...)...)
	}
}

func (r *reconciler) sizeOf(wall *layout.Node) float64 {
	if wall.Fact(r.v.Size.ID) == nil {
		return 0
	}
	return wall.Fact(r.v.Size.ID).Number
}

// weighSets finds a direction whose lines are gone through twice, as for two storeys or two revisions. The plan must
// then pass on the lesser set of each line alone.
func (r *reconciler) weighSets(direction *layout.Node) {
	if r.v.Line == nil || len(direction.Nodes) == 0 {
		return
	}
	var doubted []*layout.Node
	lines, twice := direction.Beneath(r.v.Line), 0
	for _, line := range lines {
		sets := r.setsOf(line)
		if len(sets) < 2 || !r.shareProducts(sets[0], sets[1]) {
			continue
		}
		total := func(set []*layout.Node) (sum float64) {
			for _, wall := range set {
				sum += r.sizeOf(wall)
			}
			return sum
		}
		least := 0
		for i, set := range sets {
			if total(set) < total(sets[least]) {
				least = i
			}
		}
		twice, doubted = twice+1, append(doubted, slices.Concat(slices.Delete(sets, least, least+1)...)...)
	}
	if 2*twice > len(lines) && (twice > 1 || len(lines) == 1) {
		r.ask("repeated-rows", doubted[0].Cell, fmt.Sprintf("The lines of %s are listed more than once, as if for two storeys or two revisions, and were added together.",
			direction.Describe()), "Does one set alone apply? Please name each storey, or take out what is superseded.", noCredit(doubted...)...)
	}
}

// setsOf parts a line's walls wherever other lines' rows come between. Marks that differ show separate walls in one table.
func (r *reconciler) setsOf(line *layout.Node) (sets [][]*layout.Node) {
	for i, wall := range line.Nodes {
		if len(wall.Rows) == 0 {
			return nil
		}
		if i == 0 {
			sets = append(sets, nil)
		} else if above := line.Nodes[i-1]; wall.Order > above.Order+1 && (!wall.Named || wall.Name[0] <= '9' || wall.Rows[0].Table.Sheet != above.Rows[0].Table.Sheet) {
			sets = append(sets, nil)
		}
		sets[len(sets)-1] = append(sets[len(sets)-1], wall)
	}
	return sets
}

func (r *reconciler) shareProducts(a, b []*layout.Node) bool {
	return slices.ContainsFunc(a, func(x *layout.Node) bool {
		return slices.ContainsFunc(b, func(y *layout.Node) bool {
			return x.Rows[0].Text(r.v.Products) == y.Rows[0].Text(r.v.Products)
		})
	})
}

// weighTwinTables finds the walls that only one of two listings of a direction has.
func (r *reconciler) weighTwinTables(direction *layout.Node) {
	var once []*layout.Node
	walls, twice := direction.Beneath(r.v.Element), 0
	for _, wall := range walls {
		if rows := wall.Rows; len(rows) > 1 && rows[0].Table != rows[len(rows)-1].Table {
			twice++
		} else {
			once = append(once, wall)
		}
	}
	if 2*twice >= len(walls) && once != nil {
		r.ask("repeated-rows", once[0].Cell, fmt.Sprintf("The bracing of %s is listed twice, and only one listing has %s.", direction.Describe(), r.names(once)),
			"Does one set alone apply? Please make the two agree.", noCredit(once...)...)
	}
}

// weighMarks finds a wall whose mark names another line, in a block where marks follow their lines.
func (r *reconciler) weighMarks(block *layout.Node) {
	if r.v.Line == nil || r.v.Line.InChild == nil {
		return
	}
	var strays []*layout.Node
	lines, following := map[string]bool{}, 0
	for _, line := range block.Beneath(r.v.Line) {
		lines[r.v.BareKey(r.v.Line, line.Name)] = true
	}
	for _, line := range block.Beneath(r.v.Line) {
		own := r.v.BareKey(r.v.Line, line.Name)
		for _, wall := range line.Nodes {
			// Nearly every mark is its line's name and a number, which needs no pattern to see.
			if len(wall.Name) == len(own)+1 && strings.EqualFold(wall.Name[:len(own)], own) {
				following++
			} else if found := r.v.Line.InChild.FindStringSubmatch(wall.Name); len(found) < 2 || !wall.Named {
				continue
			} else if named := strings.ToLower(found[1]); named == own {
				following++
			} else if lines[named] {
				strays = append(strays, wall)
			}
		}
	}
	const outnumbered = 3
	if len(strays) > 0 && following >= outnumbered*len(strays) {
		for _, wall := range strays {
			r.ask("repeated-name", wall.Cell, fmt.Sprintf("The mark of %s names another line, but it is listed on %s.", wall.Describe(), wall.Parent.Describe()),
				"Which line is it on?", r.moved(wall, block))
		}
	}
}

// moved is the change by which a wall stands on the line that its mark names, or earns nothing if that runs the other way.
func (r *reconciler) moved(wall, block *layout.Node) plan.Change {
	move := noCredit(wall)[0]
	named := strings.ToLower(r.v.Line.InChild.FindStringSubmatch(wall.Name)[1])
	for _, line := range block.Beneath(r.v.Line) {
		if r.v.BareKey(r.v.Line, line.Name) == named && line.Parent == wall.Parent.Parent {
			move.To = line.Path()
		}
	}
	return move
}
