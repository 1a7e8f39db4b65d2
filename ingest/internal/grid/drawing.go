package grid

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"bracecheck/internal/ooxml"
)

// A drawnLine is a straight line that lies along one row, over its cells.
type drawnLine struct {
	row, left, right int
	// down is how far its middle is below the top of the row, in points.
	down float64
}

// stamp matches the words of a text box that withdraws the sheet that it lies on.
var stamp = regexp.MustCompile(`(?i)^\W*(super[sc]eded|obsolete|void|cancell?ed|withdrawn|do not use|not to be used)\b`)

// readDrawing looks among a sheet's shapes for lines that strike rows out, and for stamps.
func (w *worksheet) readDrawing(id string) {
	links, _ := w.links(w.file)
	// A drawing that cannot be read does not keep the cells from being read.
	_ = w.scan(links.ByID(id).Target, func(s *ooxml.Scanner) {
		for s.Next() {
			if s.Opens && (s.Name == "twoCellAnchor" || s.Name == "oneCellAnchor") {
				w.readShape(s.Cut())
			}
		}
	})
}

// readComments takes the pop-up notes. A note that cannot be read does not keep the cells from being read.
func (w *worksheet) readComments() {
	links, _ := w.links(w.file)
	_ = w.scan(links.Target("comments"), func(s *ooxml.Scanner) {
		var at ooxml.Address
		for s.Next() {
			if s.Opens && s.Name == "comment" {
				at = ooxml.ParseAddress(s.Attr("ref"))
			} else if s.Opens && s.Name == "text" {
				w.comments = append(w.comments, Comment{Row: at.Row, Col: at.Col, Text: readRichText(s).whole})
			}
		}
	})
}

// marginCode matches what stands for a font, a page number or the like in a printed header or footer.
var marginCode = regexp.MustCompile(`&(?:"[^"]*"|K[0-9A-Fa-f]{6}|\d+|[A-Za-z])`)

// readMargin takes the words that are printed at the head or the foot of each page.
func (w *worksheet) readMargin(text string) {
	if text = strings.TrimSpace(marginCode.ReplaceAllString(text, " ")); text != "" {
		w.comments = append(w.comments, Comment{Row: 1, Text: text})
	}
}

func (w *worksheet) readShape(anchor ooxml.Element) {
	shape := cmp.Or(anchor.Child("cxnSp"), anchor.Child("sp"))
	from, fromDown := corner(anchor.Child("from"))
	to, toDown := corner(anchor.Child("to"))
	if text := strings.TrimSpace(shape.Child("txBody").Text()); stamp.MatchString(text) {
		w.note(Note{
			Kind: "stamped-sheet", Omission: true, Sheet: w.name, Row: from.Row, Col: from.Col,
			Text: fmt.Sprintf("A text box on sheet %s says %q. Delete what is withdrawn, or the box.",
				w.name, stamp.FindStringSubmatch(text)[1]),
		})
	} else if text != "" {
		w.comments = append(w.comments, Comment{Row: from.Row, Text: text})
	}
	look := shape.Child("spPr")
	isArrow := func(end string) bool { return cmp.Or(look.Child("ln").Child(end).Attr("type"), "none") != "none" }
	if form := look.Child("prstGeom").Attr("prst"); form != "line" && form != "straightConnector1" {
		return
	}
	// A line that passes over no whole cell is more likely a tick, or part of a sketch.
	if from.Row == to.Row && to.Col > from.Col+1 && !isArrow("headEnd") && !isArrow("tailEnd") {
		w.drawn = append(w.drawn, drawnLine{from.Row, from.Col, to.Col, (fromDown + toDown) / 2})
	}
}

// corner gives the cell in which a shape starts or ends, and how many points down it.
func corner(marker ooxml.Element) (at ooxml.Address, down float64) {
	const unitsToAPoint = 12_700
	number := func(name string) int {
		n, _ := strconv.Atoi(strings.TrimSpace(marker.Child(name).Text()))
		return n
	}
	return ooxml.Address{Col: number("col") + 1, Row: number("row") + 1}, float64(number("rowOff")) / unitsToAPoint
}

// isDrawnThrough tells a line through a cell's text from one that rules it off above or below.
func (r *rowReader) isDrawnThrough(at ooxml.Address) bool {
	const usualHeight, edge = 15, 3
	for _, line := range r.drawn {
		through := line.down > edge && line.down < cmp.Or(r.height, usualHeight)-edge
		if through && line.row == at.Row && at.Col >= line.left && at.Col <= line.right {
			return true
		}
	}
	return false
}
