package digest

// Drawing is a picture of the designer's drawing, with what was measured on it.
type Drawing struct {
	Caption string
	PNG     []byte
	// Width and Height are the size of the picture, in the units of its marks.
	Width, Height float64
	Marks         []Mark
}

// Mark is a labelled point on a Drawing, from its top left.
type Mark struct {
	Label string
	X, Y  float64
}
