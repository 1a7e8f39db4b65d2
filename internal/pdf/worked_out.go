package pdf

import "unicode/utf16"

// WorkedOut is the tag of marked content that this program worked out and printed beside a plan, as on its calculation
// sheets. Such content is no part of the plan, so it is passed over when a page is read, though not when it is drawn.
// A page that has any begins with some, which spares every other page the search.
const WorkedOut = Author

// dropWorkedOut takes what is tagged as worked out off the loaded page, which must be unloaded once it has been read.
func (p *openPage) dropWorkedOut() (dropped bool) {
	object := func(i int) handle { return p.call("FPDFPage_GetObject", p.page, handle(i)) }
	if !p.isWorkedOut(object(0)) {
		return false
	}
	for i := p.count("FPDFPage_CountObjects", p.page) - 1; i >= 0; i-- {
		if o := object(i); p.isWorkedOut(o) && p.is("FPDFPage_RemoveObject", p.page, o) {
			p.call("FPDFPageObj_Destroy", o)
		}
	}
	return true
}

func (p *openPage) isWorkedOut(object handle) bool {
	if object == 0 || p.count("FPDFPageObj_CountMarks", object) != 1 {
		return false
	}
	// The name's size in bytes is given first, and then the name, which ends with a zero.
	const size = 2 * (len(WorkedOut) + 1)
	name := p.out + 8
	return p.is("FPDFPageObjMark_GetName", p.call("FPDFPageObj_GetMark", object, 0), name, handle(size), p.out) &&
		int(p.integer(0)) == size && string(utf16.Decode(p.units(name, len(WorkedOut)))) == WorkedOut
}
