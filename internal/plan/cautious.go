package plan

// An Alternative is another reading of a plan's file, such as with a heading taken for the field that it resembles.
// A plan that fails when read so must not pass.
type Alternative struct {
	// Note is the omission to report in that case.
	Note Note
	// Likely is set where the plan must not pass unless this reading passes too.
	Likely bool
	Read   func() (*Plan, error)
}
