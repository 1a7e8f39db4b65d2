package ingest

import (
	"cmp"
	"errors"
	"regexp"
	"slices"
	"strings"

	"bracecheck/ingest/internal/drawing"
	"bracecheck/ingest/internal/find"
	"bracecheck/internal/pdf"
)

// DrawingSpec is what to look for on a standard's drawings: a pack's drawing.yaml.
type DrawingSpec = drawing.Spec

// Submission is the files of one application, not yet read.
type Submission struct {
	Name   string
	Inputs []Input
	// Passed are the files of kinds that are never read.
	Passed []Passed
}

// FindApplications takes each folder, archive or file that is named as one application.
func (f Finder) FindApplications(paths []string) (submissions []Submission, passed []Passed, err error) {
	found, left, err := find.Finder{Limits: f.Limits.orDefaults().sizes(), Exclude: f.Exclude}.Applications(paths)
	for _, each := range found {
		s := Submission{Name: each.Name}
		for _, input := range each.Inputs {
			s.Inputs = append(s.Inputs, Input(input))
		}
		for _, file := range each.Passed {
			s.Passed = append(s.Passed, Passed(file))
		}
		submissions = append(submissions, s)
	}
	for _, file := range left {
		passed = append(passed, Passed(file))
	}
	return submissions, passed, err
}

// Part is what a file is to its application.
type Part string

// The parts.
const (
	PartCalculation Part = "calculation"
	PartDrawings    Part = "drawings"
	PartBoth        Part = "calculation and drawings"
	PartSuperseded  Part = "superseded"
	// PartCopy holds the same calculation as another file.
	PartCopy   Part = "copy"
	PartUnread Part = "not read"
	PartNone   Part = "no bearing"
)

// Application is a set of files that is decided as one.
type Application struct {
	Name string
	// Documents has one for each of the submission's inputs, in order, and then one for each file that was passed over.
	Documents []*Document
	// Notes are about the application as a whole, such as which revision was taken.
	Notes []Note

	options Options
}

// Document is one file of an application.
type Document struct {
	// Name is as its Input has it, and Within is its path inside the application.
	Name, Within, SHA256 string
	Part                 Part
	// Why explains the part, where that is needed.
	Why string
	// A calculation has a File or, if it could not be read, an Err.
	File *File
	Err  error
	// Undecided is set for a calculation of which another file may be the later revision.
	Undecided bool
	// PDF is the content of a PDF, and nil for any other file.
	PDF []byte

	// opening is the text with which the file begins. sheets are its pages that are drawings.
	opening string
	sheets  []*sheet
	// pages counts those of a PDF, and scans those that have no text.
	pages, scans int
}

// IsCalculation reports whether the document's plans are to be checked.
func (d *Document) IsCalculation() bool { return d.Part == PartCalculation || d.Part == PartBoth }

type sheet struct {
	*drawing.Sheet
	text       string
	superseded bool
}

func (s *sheet) size() float64 { return max(s.Bounds.Width(), s.Bounds.Height()) }

func (s *sheet) isNumbered() bool { return strings.HasPrefix(s.Name, "sheet") }

var sums = regexp.MustCompile(`(?i)\b(demand|achieved)\b`)

// isOnlyDrawing is false for a page of a calculation that has a sketch on it, or is on large paper.
func (s *sheet) isOnlyDrawing() bool {
	return s.superseded || s.size() > drawing.LargerThanA4 && drawing.HasScale(s.text) || !sums.MatchString(s.text)
}

// ReadApplication opens each file, and decides its part. What cannot be read is said in its Document.
func ReadApplication(submission Submission, options Options) *Application {
	options.application = submission.Name
	a := &Application{Name: submission.Name, options: options}
	for i, input := range submission.Inputs {
		a.Documents = append(a.Documents, a.open(i, input))
	}
	a.supersedeSheets()
	// Only if there is no other is the schedule on a drawing taken for the calculation.
	for _, skips := range []func(*sheet) bool{
		func(s *sheet) bool { return s.superseded || drawing.HasPlanTitle(s.text) && drawing.HasScale(s.text) },
		func(s *sheet) bool { return s.superseded },
	} {
		if slices.ContainsFunc(a.Documents, func(d *Document) bool { return d.File != nil }) {
			break
		}
		for _, d := range a.Documents {
			if d.Part == PartDrawings || d.Part == PartBoth {
				a.readCalculation(d, d.PDF, skips)
			}
		}
	}
	a.dropOtherSchedules()
	a.chooseRevisions()
	for _, file := range submission.Passed {
		a.Documents = append(a.Documents, &Document{Name: a.Name + "/" + file.Name, Within: file.Name, Part: PartNone,
			Why: "it is " + strings.Replace(file.Why, "or CSV file", "a CSV file or a PDF", 1)})
	}
	return a
}

// putAway matches the name of a file, or of a folder above it, that says it is not to be used.
var putAway = regexp.MustCompile(
	`(?i)(^|[^a-z])(super[sc]eded|obsolete|withdrawn|void)([^a-z]|$)|(^|/)_?(old|ss|archived?|previous)/|[ (_-]old\)?\.\w+$`)

func (a *Application) open(index int, input Input) *Document {
	d := &Document{Name: input.Name, Within: input.Within, Part: PartNone}
	data, err := input.Load()
	if err == nil {
		d.SHA256 = Checksum(data)
	}
	if putAway.MatchString(input.Within) && input.Found {
		d.Part, d.Why = PartSuperseded, "its name says so"
		return d
	}
	if err == nil && pdf.Is(data) {
		d.PDF, err = data, d.readPages(index, data)
	}
	switch {
	case err != nil:
		d.Part, d.Why, d.Err = PartUnread, err.Error(), err
	case d.PDF != nil && d.scans == d.pages:
		d.Part, d.Why = PartUnread, "it has no text; it is a scan, or its lettering is drawn as shapes"
	case d.sheets == nil && slices.ContainsFunc(strings.Split(d.opening, "\n"), drawing.IsStamp):
		d.Part, d.Why = PartSuperseded, "it is stamped so"
	default:
		if d.sheets != nil {
			d.Part = PartDrawings
		}
		if d.PDF == nil || len(d.sheets)+d.scans < d.pages ||
			slices.ContainsFunc(d.sheets, func(s *sheet) bool { return !s.isOnlyDrawing() }) {
			a.readCalculation(d, data, (*sheet).isOnlyDrawing)
		}
	}
	return d
}

// readPages picks out a PDF's drawing sheets, by their text alone.
func (d *Document) readPages(index int, data []byte) error {
	file, err := pdf.Open(data, pdf.Limits{})
	if err != nil {
		return err
	}
	defer file.Close()
	d.pages = file.Pages()
	var large []*sheet
	for number := 1; number <= d.pages; number++ {
		page, err := readPage(file, index, number)
		switch {
		case err != nil:
			return err
		case len(strings.Fields(page.text)) < fewestWords:
			d.scans++
		case page.Sheet != nil && drawing.IsSheet(page.text, page.size()):
			d.sheets = append(d.sheets, page)
		case page.Sheet != nil && page.size() > drawing.LargerThanA4:
			large = append(large, page)
			fallthrough
		default:
			d.opening = cmp.Or(d.opening, page.text)
		}
	}
	// A sheet of notes has no scale, but it has a sheet's number, or the paper of the rest of its set.
	for _, page := range large {
		if page.isNumbered() || slices.ContainsFunc(d.sheets, func(s *sheet) bool { return s.Bounds == page.Bounds }) {
			d.sheets = append(d.sheets, page)
		}
	}
	slices.SortFunc(d.sheets, func(a, b *sheet) int { return a.Page - b.Page })
	return nil
}

// fewestWords is more than a scan has, though it may have been given a stamp or a page number.
const fewestWords = 6

// readPage gives a page's text and, if it may be a drawing, where its words stand.
func readPage(file *pdf.Document, index, number int) (*sheet, error) {
	width, height, err := file.Size(number)
	if err != nil {
		return nil, err
	}
	// Most small pages are prose, whose words need not be placed.
	if size := max(width, height); size < drawing.LargerThanA4 {
		text, err := file.Text(number)
		if err != nil || len(strings.Fields(text)) >= fewestWords && !drawing.IsSheet(text, size) {
			return &sheet{text: strings.ReplaceAll(text, "\r", "")}, err
		}
	}
	page, err := file.Sheet(number, false)
	if err != nil {
		return nil, err
	}
	read := drawing.ReadText(index, page)
	return &sheet{read, read.Text(), read.Stamped() || slices.ContainsFunc(page.Stamps, drawing.IsStamp)}, nil
}

// readCalculation looks for plans in a file, less some of its sheets.
func (a *Application) readCalculation(d *Document, data []byte, skips func(*sheet) bool) {
	options := a.options
	options.sheets = func(page int) bool {
		return slices.ContainsFunc(d.sheets, func(s *sheet) bool { return s.Page == page && skips(s) })
	}
	file, err := Read(d.Name, data, options)
	if errors.Is(err, ErrNoSchedule) {
		return
	}
	if d.Part, d.Err = PartCalculation, err; d.sheets != nil {
		d.Part = PartBoth
	}
	if err != nil {
		return
	}
	if d.File = file; d.PDF == nil {
		const mostText = 2000
		for _, text := range file.Cells() {
			if d.opening += text + "\n"; len(d.opening) > mostText {
				break
			}
		}
	}
}

// dropOtherSchedules sets aside a table of doors or the like that was read as a plan, if there is a true calculation.
func (a *Application) dropOtherSchedules() {
	isOther := func(d *Document) bool {
		if d.File == nil || d.File.Plans() > 1 {
			return false
		}
		p, schema := a.planOf(d)
		if p == nil || schema.Drawing == nil {
			return false
		}
		spec, shown := schema.Drawing, false
		walk(p.Root, func(s *Subject) {
			product := s.Fact(spec.Fields.Type)
			shown = shown || product != nil && slices.Contains(product.Field.Listed, product.Text) ||
				s.Level == spec.Levels.Direction && s.Named ||
				slices.ContainsFunc(slices.Concat(spec.Claims, spec.Ratings), func(id string) bool {
					return s.Fact(id) != nil && s.Fact(id).Field.Type == Number
				})
		})
		return !shown
	}
	others := slices.DeleteFunc(slices.Clone(a.Documents), func(d *Document) bool { return !isOther(d) })
	if slices.ContainsFunc(a.Documents, func(d *Document) bool { return d.File != nil && !slices.Contains(others, d) }) {
		for _, d := range others {
			d.setAside(PartNone, "its tables name no bracing product, rating or direction")
		}
	}
}

// setAside gives a calculation another part. Any drawings that are bound with it still count.
func (d *Document) setAside(part Part, why string) {
	if slices.ContainsFunc(d.sheets, func(s *sheet) bool { return !s.superseded }) {
		part, why = PartDrawings, "as a calculation it was not used: "+why
	}
	d.Part, d.Why, d.File, d.Err = part, why, nil, nil
}

// planOf gives a document's first plan, or nil.
func (a *Application) planOf(d *Document) (*Plan, *Schema) {
	if d.File == nil {
		return nil, nil
	}
	p, err := d.File.Plan(0)
	if err != nil {
		return nil, nil
	}
	_, schema, err := a.options.Standards(p.Standard)
	if err != nil {
		return nil, nil
	}
	return p, schema
}

func walk(s *Subject, visit func(*Subject)) {
	visit(s)
	for _, child := range s.Children {
		walk(child, visit)
	}
}
