package plan

import (
	"slices"
)

// Plan is one building's schedule.
type Plan struct {
	Name string
	// Standard is the standard that the plan was read under, as Options.Standards identified it.
	Standard string
	Job      Job
	Root     *Subject
	// Notes record each choice that the reader made.
	Notes []Note
	// Supplied lists the values that came from outside the plan's file.
	Supplied []Supplied
	// UnreadColumns are the headings of columns of figures that were not used.
	UnreadColumns []string
	// Unexplained are the cells in or beside a table of bracing that nothing accounts for.
	Unexplained []Quote
	// Alternatives are the other ways in which the file could be meant.
	Alternatives []Alternative

	settings SettingReader
}

// New makes a plan to which settings can be applied.
func New(name, standard string, root *Subject, settings SettingReader) *Plan {
	return &Plan{Name: name, Standard: standard, Root: root, settings: settings}
}

// Job is what a file's title block says. What it does not say is empty.
type Job struct {
	Name, Address, Number, Designer, Revision, Date string
}

// Supplied is a value from outside the plan's file.
type Supplied struct {
	Path                 []string
	Field, Value, Source string
}

// Clone returns a copy whose subjects can be changed without touching the original.
func (p *Plan) Clone() *Plan {
	copied := *p
	copied.Root, copied.Notes, copied.Supplied = p.Root.Clone(), slices.Clip(p.Notes), slices.Clip(p.Supplied)
	return &copied
}

// Find gives the subject at a path of names below the plan, or nil. The level tells apart subjects that share a name;
// "" matches any.
func (p *Plan) Find(level string, path []string) *Subject {
	return p.Root.find(level, path)
}

func (s *Subject) find(level string, path []string) *Subject {
	if len(path) == 0 {
		if level != "" && level != s.Level {
			return nil
		}
		return s
	}
	for _, child := range s.Children {
		if child.Name == path[0] {
			if found := child.find(level, path[1:]); found != nil {
				return found
			}
		}
	}
	return nil
}
