package ingest

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"bracecheck/ingest/internal/drawing"
	"bracecheck/internal/pdf"
	"bracecheck/internal/plan"
)

// Calculation is one plan of an application, as it will be checked.
type Calculation struct {
	Document *Document
	Plan     *Plan
}

// Comparison is how the drawings bear on one plan.
type Comparison struct {
	// Compared is set if every block's braces were held against a bracing plan.
	Compared bool
	// Summary says what was compared, or why it was not.
	Summary     []string
	Differences []*Difference
	Views       []*View

	Calculation
	// supplies give the plan what only the drawings say.
	supplies []func(*Plan, counterparts)
}

// Difference is one thing on which the drawings and a calculation disagree.
type Difference struct {
	// Kind is "brace", "line", "fact" or "not-calculated". About names the thing, and Path its subject in the plan.
	Kind, About string
	Path        []string
	// Calculated and Drawn are what each says. Sheet is such as "sheet A205".
	Calculated, Drawn, Sheet string
	// Calculation and Drawing are where each says it.
	Calculation, Drawing plan.Source
	// Statement numbers the views and schedules that show one block, since they may disagree among themselves.
	// It is -1 for a fact, which holds with any of them.
	Statement int

	// edit changes a plan to what is drawn. It is nil if that cannot make a plan worse, or cannot be done.
	edit func(counterparts)
}

// Changes reports whether Apply would change a plan for the difference.
func (d *Difference) Changes() bool { return d.edit != nil }

// NotCalculated is the kind of difference that no change to a plan can stand for.
const NotCalculated = "not-calculated"

// View is a block's bracing plan, with the lines that were found on it.
type View struct {
	plan.Source
	Sheet, Title string
	// Scale is 100 for 1:100, or 0. Basis lists what agrees on it, and Doubt says why it is not relied on.
	Scale        float64
	Basis, Doubt string
	// Used is set if the plan took positions from it.
	Used  bool
	Lines []DrawnLine
}

// DrawnLine is a calculated line on a View.
type DrawnLine struct {
	Path []string
	// Position is in metres. Ends are x and y of the end that has the name, then of the other.
	Position float64
	Ends     [4]float64
}

// counterparts gives, for each subject of the plan that was compared, the same subject in another reading of its file.
type counterparts map[*Subject]*Subject

func (c counterparts) add(compared, other *Subject) counterparts {
	c[compared] = other
	ids := plan.Identities(other)
	for i, id := range plan.Identities(compared) {
		if at := slices.Index(ids, id); at >= 0 {
			c.add(compared.Children[i], other.Children[at])
		}
	}
	return c
}

// of gives a subject that belongs to no plan if there is no counterpart, so that a change to it is lost.
func (c counterparts) of(compared *Subject) *Subject { return cmp.Or(c[compared], &Subject{}) }

// Apply gives a reading of the plan what only the drawings say, and then changes it to what some differences draw.
func (c *Comparison) Apply(p *Plan, drawn []*Difference) {
	same := counterparts{}.add(c.Plan.Root, p.Root)
	for _, supply := range c.supplies {
		supply(p, same)
	}
	for _, difference := range drawn {
		if difference.edit != nil {
			difference.edit(same)
		}
	}
}

// Compare holds the application's drawings against its plans, and gives a Comparison for each.
func (a *Application) Compare(calculations []Calculation) []*Comparison {
	var all []*Comparison
	var groups [][]*Comparison
	for _, calculation := range calculations {
		c := &Comparison{Calculation: calculation}
		if _, schema, err := a.options.Standards(c.Plan.Standard); err != nil || schema.Drawing == nil {
			c.Summary, all = []string{notCompared + "this standard does not say what to look for on one."}, append(all, c)
			continue
		}
		// Rival revisions each have the drawings to themselves.
		at := slices.IndexFunc(groups, func(group []*Comparison) bool {
			return group[0].Plan.Standard == c.Plan.Standard && !(c.Document.Undecided &&
				slices.ContainsFunc(group, func(other *Comparison) bool { return other.Document.Undecided }))
		})
		if at < 0 {
			at, groups = len(groups), append(groups, nil)
		}
		groups[at], all = append(groups[at], c), append(all, c)
	}
	for _, group := range groups {
		_, schema, _ := a.options.Standards(group[0].Plan.Standard) // it was found above
		x := &comparing{Application: a, schema: schema, spec: schema.Drawing, plans: group,
			subjects: map[any]*Subject{}, parents: map[*Subject]*Subject{}, owners: map[*drawing.Block]*Comparison{},
			measured: map[*Subject]bool{}, taken: map[*Subject]float64{}}
		x.compareBracing(len(groups) == 1)
		x.compareFacts()
	}
	return all
}

const notCompared = "The drawing was not compared: "

// comparing is the work on the plans of one standard.
type comparing struct {
	*Application
	schema *Schema
	spec   *DrawingSpec
	plans  []*Comparison
	blocks []*drawing.Block
	// subjects is keyed by the blocks, directions, lines and braces that the drawings are searched for.
	subjects map[any]*Subject
	parents  map[*Subject]*Subject
	owners   map[*drawing.Block]*Comparison
	// measured holds the directions that take their positions from a view, and taken those positions, by line.
	measured map[*Subject]bool
	taken    map[*Subject]float64
}

func (x *comparing) field(id string) *Field {
	if at := slices.IndexFunc(x.schema.Fields, func(f *Field) bool { return f.ID == id }); at >= 0 {
		return x.schema.Fields[at]
	}
	return nil
}

// fact gives a subject's own value or the one that it inherits, or a zero Fact.
func (x *comparing) fact(s *Subject, field string) Fact {
	for ; s != nil; s = x.parents[s] {
		if fact := s.Fact(field); fact != nil {
			return *fact
		}
	}
	return Fact{}
}

func (x *comparing) path(s *Subject) []string {
	if x.parents[s] == nil {
		return nil
	}
	return append(x.path(x.parents[s]), s.Name)
}

func (x *comparing) children(s *Subject, level string) (found []*Subject) {
	for _, child := range s.Children {
		if x.parents[child] = s; child.Level == level {
			found = append(found, child)
		}
	}
	return found
}

func nameOf(s *Subject) string {
	if s.Named {
		return s.Name
	}
	return ""
}

// addBlocks says what to look for on the drawings.
func (x *comparing) addBlocks(c *Comparison) {
	levels, fields := x.spec.Levels, x.spec.Fields
	for _, b := range x.children(c.Plan.Root, levels.Block) {
		block := &drawing.Block{Name: b.Name + " " + c.Document.Within, Storey: x.fact(b, fields.Storey).Text}
		x.subjects[block] = b
		braces := 0
		for _, d := range x.children(b, levels.Direction) {
			direction := &drawing.Direction{Span: x.fact(d, x.spec.Spans[d.Name].Field).Number}
			block.Directions, x.subjects[direction] = append(block.Directions, direction), d
			var positions []float64
			for _, l := range x.children(d, levels.Line) {
				line := &drawing.Line{Name: nameOf(l)}
				direction.Lines, x.subjects[line] = append(direction.Lines, line), l
				positions = append(positions, x.fact(l, fields.Position).Number)
				for _, e := range x.children(l, levels.Brace) {
					brace := &drawing.Brace{Mark: nameOf(e), Type: x.fact(e, fields.Type).Text,
						Length: x.fact(e, fields.Length).Number, Count: int(x.fact(e, fields.Count).Number)}
					line.Braces, x.subjects[brace], braces = append(line.Braces, brace), e, braces+1
				}
			}
			if direction.Span == 0 && positions != nil {
				direction.Span = slices.Max(positions) - slices.Min(positions)
			}
		}
		if braces > 0 {
			x.blocks, x.owners[block] = append(x.blocks, block), c
		}
	}
}

func (x *comparing) products() (products [][]string) {
	field := x.field(x.spec.Fields.Type)
	for _, name := range field.Listed {
		products = append(products, []string{name})
	}
	return append(products, field.Choices...)
}

// currentSheets yields the sheets that are not superseded.
func (a *Application) currentSheets(yield func(*Document, *sheet) bool) {
	for _, d := range a.Documents {
		for _, s := range d.sheets {
			if !s.superseded && !yield(d, s) {
				return
			}
		}
	}
}

// readSheets reads the strokes of the sheets that may show bracing. It also says why there may be no bracing plan.
func (x *comparing) readSheets(reader *drawing.Reader) (sheets []*drawing.Sheet, reason string) {
	reason = "the application has no drawings"
	for _, d := range x.Documents {
		if d.Part == PartUnread {
			reason = d.Within + " could not be read (" + d.Why + ")"
		} else if d.scans > 0 && d.Part != PartSuperseded {
			reason = fmt.Sprintf("no bracing plan was found, and %s has pages with no text, such as scans", d.Within)
		}
	}
	files := map[*Document]*pdf.Document{}
	for d, s := range x.currentSheets {
		if strings.HasSuffix(reason, "no drawings") {
			reason = "no bracing plan was found among the drawings"
		}
		titled := reader.IsBracingPlan(s.text)
		if titled {
			reason = "too few of its braces were recognised on " + s.Name
		}
		if !reader.MayShowBracing(s.text) {
			if titled {
				sheets = append(sheets, s.Sheet) // its title may yet name a storey that was not calculated
			}
			continue
		}
		var page *pdf.Sheet
		var err error
		if files[d] == nil {
			if files[d], err = pdf.Open(d.PDF, pdf.Limits{}); err == nil {
				defer files[d].Close()
			}
		}
		if err == nil {
			page, err = files[d].Sheet(s.Page, true)
		}
		if err != nil {
			reason = d.Within + " could not be read (" + err.Error() + ")"
			continue
		}
		sheets = append(sheets, reader.Read(s.File, page))
	}
	return sheets, reason
}

func (x *comparing) compareBracing(alone bool) {
	for _, c := range x.plans {
		x.addBlocks(c)
		c.Compared = true
	}
	reader := drawing.NewReader(x.spec, x.products(), x.blocks)
	sheets, reason := x.readSheets(reader)
	views, strays := reader.Match(sheets)
	// A stray with only a few tags may be the plan of a block that was not found, poorly read.
	fewest := 0
	for _, block := range x.blocks {
		c := x.owners[block]
		own := slices.DeleteFunc(slices.Clone(views), func(v *drawing.View) bool { return v.Block != block })
		for i, view := range own {
			(&viewing{x, c, view, i}).compare()
		}
		if !slices.ContainsFunc(own, func(v *drawing.View) bool { return !v.Schedule }) {
			c.Compared, fewest = false, max(fewest, (block.Braces()+1)/2)
			c.Summary = append(c.Summary, x.about(block)+notCompared+reason+".")
		}
	}
	for _, stray := range strays {
		if alone && (stray.Tags == nil || len(stray.Tags) >= fewest) {
			x.plans[0].Differences = append(x.plans[0].Differences, x.notCalculated(stray))
		}
	}
}

// about names a block at the start of a sentence, where its plan has several.
func (x *comparing) about(block *drawing.Block) string {
	if slices.ContainsFunc(x.blocks, func(b *drawing.Block) bool { return b != block && x.owners[b] == x.owners[block] }) {
		return x.subjects[block].Name + ": "
	}
	return ""
}

func (x *comparing) source(s *drawing.Sheet, box pdf.Box) plan.Source {
	place := Place{Page: s.Page, Box: [4]float64{box.Left, box.Top, box.Right, box.Bottom}}
	return plan.Source{File: x.Documents[s.File].Name, Place: place}
}

func (c *Comparison) source(cell Cell) plan.Source {
	return plan.Source{File: c.Document.Name, Cell: cell, Place: c.Document.File.Place(cell)}
}

func (x *comparing) notCalculated(stray drawing.Stray) *Difference {
	const mostNamed = 6
	var marks []string
	for _, tag := range stray.Tags {
		if tag.Mark != "" {
			marks = append(marks, tag.Mark)
		}
	}
	drawn := fmt.Sprintf("%d braces", len(stray.Tags))
	if slices.Sort(marks); len(marks) > mostNamed {
		drawn += " (" + strings.Join(marks[:mostNamed], ", ") + " and more)"
	} else if marks != nil {
		drawn += " (" + strings.Join(marks, ", ") + ")"
	}
	about := "A bracing plan"
	if stray.Tags == nil {
		drawn = "the bracing of another storey"
	}
	if stray.Title != "" {
		about = "The view “" + stray.Title + "”"
	}
	return &Difference{Kind: NotCalculated, About: about, Calculated: "no calculation", Drawn: drawn,
		Sheet: stray.Sheet.Name, Drawing: x.source(stray.Sheet, stray.Box)}
}
