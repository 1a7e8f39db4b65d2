package plan

// State is what became of a cell that is not empty.
type State uint8

// The states.
const (
	// Unexplained is for a cell that is none of the others.
	Unexplained State = iota
	// Used cells gave the plan a value, or say what a value is.
	Used
	// Confirmed cells are the designer's own working, and agree with the rest of the file.
	Confirmed
	// Aside cells are understood and have no bearing, as a job's details do.
	Aside
)

func (s State) String() string { return [...]string{"unexplained", "used", "confirmed", "aside"}[s] }

// A Quote is the text of one cell.
type Quote struct {
	Cell Cell
	Text string
}
