package rules

// A repairKit is what a pack's fixes.yaml declares.
type repairKit struct{}
