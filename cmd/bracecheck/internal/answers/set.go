package answers

import (
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"
	"sync"

	"bracecheck/ingest"
	"bracecheck/rules"
)

// Checksums holds the SHA-256 of each of a batch's files, by its name in lower case.
type Checksums map[string]string

// Sum reads every input. One that cannot be read has no checksum, and the run says why.
func Sum(inputs []ingest.Input) Checksums {
	sums := Checksums{}
	for _, input := range inputs {
		if data, err := input.Load(); err == nil {
			sums[strings.ToLower(input.Name)] = ingest.Checksum(data)
		}
	}
	return sums
}

// Set is the answers for one run. It remembers which it has used, and is safe for concurrent use.
type Set struct {
	library *rules.Library
	byOwner map[Owner][]Answer
	// byName and bySum index the owners by the base of their name, and by their checksum.
	byName, bySum map[string][]Owner
	files         Checksums
	present       map[string]bool

	mu            sync.Mutex
	used, revised map[Owner]bool
}

// NewSet prepares answers for a batch of files.
func NewSet(library *rules.Library, answers []Answer, files Checksums) *Set {
	s := &Set{
		library: library, files: files, byOwner: map[Owner][]Answer{}, byName: map[string][]Owner{},
		bySum: map[string][]Owner{}, present: map[string]bool{}, used: map[Owner]bool{}, revised: map[Owner]bool{},
	}
	for _, sum := range files {
		s.present[sum[:checksumLength]] = true
	}
	for _, answer := range answers {
		if owner := answer.Owner; s.byOwner[owner] == nil {
			s.byName[baseOf(owner.Plan)] = append(s.byName[baseOf(owner.Plan)], owner)
			s.bySum[owner.Checksum] = append(s.bySum[owner.Checksum], owner)
		}
		s.byOwner[answer.Owner] = append(s.byOwner[answer.Owner], answer)
	}
	return s
}

func baseOf(name string) string { return path.Base(strings.ToLower(name)) }

// sort finds the owners that are this plan, and those that are it in another revision of its file.
func (s *Set) sort(file *ingest.File, plan string) (current, revised []Owner) {
	this, alone := OwnerOf(file, plan), file.Plans() == 1
	isElsewhere := func(owner Owner) bool {
		return !strings.EqualFold(owner.Plan, this.Plan) && s.files[strings.ToLower(owner.Plan)] != ""
	}
	named := s.byName[baseOf(this.Plan)]
	if baseOf(plan) != baseOf(this.Plan) {
		named = slices.Concat(named, s.byName[baseOf(plan)])
	}
	for _, owner := range named {
		exact := strings.EqualFold(owner.Plan, this.Plan) || strings.EqualFold(owner.Plan, plan)
		switch {
		case exact && (owner.Checksum == "" || owner.Checksum == this.Checksum):
			current = append(current, owner)
		case owner.Checksum == "" || isElsewhere(owner):
		// Two libraries may each have a plan of one name, so there a checksum that the batch has is another's.
		case exact && alone, (exact || alone) && !s.present[owner.Checksum]:
			revised = append(revised, owner)
		}
	}
	if len(current) > 0 || !alone {
		return current, revised
	}
	// The file may have been moved or renamed. One design is built on many sites, though, so its answers
	// follow it only if they are the only ones for it, and it is the only file that they could be for.
	moved := slices.DeleteFunc(slices.Clone(s.bySum[this.Checksum]), isElsewhere)
	if len(moved) > 1 {
		moved = slices.DeleteFunc(moved, func(owner Owner) bool { return baseOf(owner.Plan) != baseOf(this.Plan) })
	}
	if len(moved) == 1 && s.isOnlyHeir(moved[0], file) {
		current = moved
	}
	return current, revised
}

func (s *Set) isOnlyHeir(owner Owner, file *ingest.File) bool {
	namesake := baseOf(owner.Plan) == baseOf(file.Name)
	for name, sum := range s.files {
		if sum == file.SHA256 && name != strings.ToLower(file.Name) && (!namesake || baseOf(name) == baseOf(file.Name)) {
			return false
		}
	}
	return true
}

// Follow gives the owner under the name that its file has now. A file that was moved or renamed is known by its
// content, as long as no other has the same.
func Follow(owner Owner, files map[string]string) Owner {
	var heirs, namesakes []string
	for name, sum := range files {
		if owner.Checksum == "" || !strings.HasPrefix(sum, owner.Checksum) {
			continue
		}
		if heirs = append(heirs, name); baseOf(name) == baseOf(owner.Plan) {
			namesakes = append(namesakes, name)
		}
	}
	if len(namesakes) > 0 {
		heirs = namesakes
	}
	// A plan in a file of many goes by its own name, which no renaming of the file can change.
	isFile := slices.Contains([]string{".xlsx", ".xlsm", ".csv", ".tsv", ".txt", ".pdf"}, path.Ext(baseOf(owner.Plan)))
	if _, stillThere := files[owner.Plan]; len(heirs) == 1 && isFile && (!stillThere || len(namesakes) == 0) {
		owner.Plan = heirs[0]
	}
	return owner
}

// For gives a plan's answers, and those that were given for another revision of its file.
func (s *Set) For(file *ingest.File, plan string) (current, revised []Answer) {
	if s == nil {
		return nil, nil
	}
	owners, earlier := s.sort(file, plan)
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, owner := range owners {
		s.used[owner] = true
		for _, answer := range s.byOwner[owner] {
			// A measurement goes with the drawing that it was taken from.
			if drawing := answer.Mark.File; drawing == "" || s.present[drawing] || owner.Checksum == "" {
				current = append(current, answer)
			} else {
				revised = append(revised, answer)
			}
		}
	}
	for _, owner := range earlier {
		s.revised[owner], revised = true, append(revised, s.byOwner[owner]...)
	}
	return current, revised
}

// Notices reports, after a run, the plans whose answers were not used.
func (s *Set) Notices() (notices []string) {
	if s == nil {
		return nil
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	for owner := range maps.Keys(s.byOwner) {
		switch {
		case s.used[owner]:
		case s.revised[owner]:
			notices = append(notices, fmt.Sprintf("The answers for %s were given for another revision of the file, and "+
				"were not used. If they still hold, clear their Checksum cells.", owner.Plan))
		default:
			notices = append(notices, "There are answers for “"+owner.Plan+"”, but no such plan was read.")
		}
	}
	slices.Sort(notices)
	return slices.Compact(notices)
}
