package vocabulary

import (
	"regexp"
	"slices"
	"strings"

	"bracecheck/ingest/internal/wording"
)

// Standing is whether a row counts.
type Standing int

// The standings, in rising order of certainty that a row is not to be counted.
const (
	Live Standing = iota
	// Questioned rows are counted, but the plan must also pass without them.
	Questioned
	Withdrawn
)

const (
	gone = `demolish(?:ed)?|delete(?:d)?|remove(?:d)?|super[sc]eded|cancell?ed|withdrawn|omit(?:ted)?|obsolete|` +
		`do not (?:use|count)|not to be (?:used|counted)|no longer (?:used|required|needed)`
	// idle words withdraw a row in a column of statuses. Elsewhere they may be about something else, or a room's name.
	idle = `not (?:in use|used|required|reqd|built|counted|included)|void(?:ed)?|old|inactive|demo|demolition|` +
		`excluded?|ignored?|unused|redundant|replaced|temporary|rejected|ss`
	// unsure words leave it open whether the row is to be built, or to count.
	unsure = `del|on hold|future(?:$| wall| stage| work)|strip out|n a|example|e g|sample|` +
		`optional|alternat(?:e|ive)|not adopted|not built|not in contract|stri(?:ke|ck)|struck|duplicate|` +
		`not (?:a |for )?brac\w+|non (?:bracing|structural)|no longer|taken out`
	subject = `(?:(?:this|the|existing|exist|ex|exg|wall|brace|bracing|panel|element|item|row|to|be|is|was|has|been|` +
		`now|will|being|for|note|status|rev|revision|\w|\d+) )*`
	// sequel is what may follow such a word when it is about the row itself, as in "removed, see RFI 3".
	sequel = `(?:$| (?:in|at|on|by|per|as|see|refer|under|during|after|due|from|rev\w*|rfi\w*|vo\w?|` +
		`v?\d\w*|and|replaced|now|no|not|do|wall$|brace$|panel$)\b)`

	stamp = `super[sc]eded|obsolete|withdrawn|cancell?ed|deleted|void(?:ed)?|do not use|don t use|dnu|not to be used|` +
		`not for use|not in use|not used|no longer (?:used|valid|current|applies)|ignore|` +
		`replaced by|out of date|outdated`
	faintStamp = `old|previous|prev|back ?up|bak|archived?|redundant|unused|ss`
)

var (
	goneRow   = regexp.MustCompile(`^` + subject + `(?:` + gone + `)` + sequel)
	idleRow   = regexp.MustCompile(`^` + subject + `(?:` + idle + `)` + sequel)
	unsureRow = regexp.MustCompile(`^` + subject + `(?:` + unsure + `)\b|^demo$|` +
		`\bthis (?:wall|brace|panel|element) ` + subject + `(?:` + gone + `)\b`)
	clauses      = regexp.MustCompile(` [-–—] |[,;:(]|\. `)
	goneAnywhere = regexp.MustCompile(`\b(?:` + gone + `)\b`)
	stamped      = regexp.MustCompile(`\b(?:(` + stamp + `)|` + faintStamp + `)\b`)
	goneSheet    = regexp.MustCompile(`\b(?:demolished|demolition|removed)\b`)
	goneCaption  = regexp.MustCompile(`^(?:(?:following|walls|braces|panels|elements|items|are|below) |` +
		subject + `)*` +
		`(?:` + gone + `|demolition)(?: (?:existing|walls|braces|bracing|panels|elements|items|below))*$`)
	stampSequel = regexp.MustCompile(`^(?:by|see|refer|use|on|kept|for (?:ref|record|info)|` + stamp + `)`)
	revision    = regexp.MustCompile(`\b(?:rev|revision|version|issue|v|r) ?(\d+|\b[a-z])\b`)
	current     = regexp.MustCompile(`\b(?:current|revised|latest|new|final|amended|updated)\b`)

	noWords    = wording.SetOf([]string{"no", "n", "false", "0", "none", "nil", "never", "not demolished"})
	stampFrame = wording.SetOf([]string{
		"this", "is", "has", "been", "now", "status", "note", "page", "tab", "copy", "of", "rev", "revision", "version",
		"issue", "calc", "calcs", "calculations", "plan", "layout", "design", "site", "data", "below",
	})
)

// Remarks is what the heading of a column that holds no field says of its cells.
type Remarks int

// The kinds of such a column.
const (
	OtherRemarks Remarks = iota
	StatusRemarks
	CommentRemarks
	// WithdrawnIfSet is a column such as "Phase demolished"; WithdrawnIfNo, one such as "Include".
	WithdrawnIfSet
	WithdrawnIfNo
)

// RemarksUnder classes a heading. A column with none holds comments.
func (v *Vocabulary) RemarksUnder(heading string) Remarks {
	name, _, _ := SplitBracket(heading)
	words := LowerWords(name)
	rest := slices.DeleteFunc(slices.Clone(words), func(word string) bool { return v.Is(word, Statuses) })
	switch {
	case goneRow.MatchString(strings.TrimPrefix(strings.Join(rest, " "), "date ")), slices.Contains(words, "exclude"):
		return WithdrawnIfSet
	case v.Find(words, Inclusion) == 0 && !v.About(name, OtherThings), plainWords(name) == "used",
		plainWords(name) == "counts":
		return WithdrawnIfNo
	case len(rest) < len(words):
		return StatusRemarks
	case len(words) == 0 || v.About(name, Comments):
		return CommentRemarks
	}
	return OtherRemarks
}

// SaysNo reports whether a cell is a plain no.
func SaysNo(text string) bool { return noWords.Has(text) || strings.ContainsAny(text, "✗✘☐") }

// StandingOf says what a cell of such a column means for its row.
func (kind Remarks) StandingOf(text string) Standing {
	if kind == StatusRemarks && strings.EqualFold(text, "d") {
		return Questioned
	}
	if kind == WithdrawnIfNo && strings.ContainsAny(text, "✗✘☐") || kind == WithdrawnIfSet && !noWords.Has(text) ||
		kind == WithdrawnIfNo && noWords.Has(text) {
		return Withdrawn
	}
	standing := Live
	for _, clause := range clauses.Split(text, -1) {
		standing = max(standing, kind.standingOfClause(plainWords(clause)))
	}
	// In "Door: removed", the later clause is about the earlier.
	if standing == Withdrawn && kind == CommentRemarks && !goneRow.MatchString(plainWords(text)) &&
		!goneRow.MatchString(plainWords(clauses.Split(text, 2)[0])) {
		return Questioned
	}
	return standing
}

func (kind Remarks) standingOfClause(words string) Standing {
	switch {
	case kind == StatusRemarks && (goneRow.MatchString(words) || idleRow.MatchString(words)):
		return Withdrawn
	case kind == CommentRemarks && goneRow.MatchString(words):
		return Withdrawn
	case kind == StatusRemarks && goneAnywhere.MatchString(words) && !strings.HasPrefix(words, "not "):
		return Questioned
	case kind == CommentRemarks && idleRow.MatchString(words) && len(words) > len("void"), goneRow.MatchString(words):
		return Questioned
	case unsureRow.MatchString(words) &&
		(kind != OtherRemarks || words == "demo" || strings.HasPrefix(words, "not adopted")):
		return Questioned
	}
	return Live
}

// SaysGone reports whether a text speaks of a withdrawal anywhere, as "B2 (deleted)" does.
func SaysGone(text string) bool { return len(text) > 5 && goneAnywhere.MatchString(plainWords(text)) }

// MarksNoWall reports whether a mark shows its row to be the one that a blank form came with, or a sum carried over.
func MarksNoWall(mark string) bool { return noWall.MatchString(mark) }

var noWall = regexp.MustCompile(`(?i)^(?:e\. ?g\.?|example|sample|[bc]/f(?:wd)?|(?:brought|carried) (?:forward|fwd))[.:]?$`)

var markEnding = regexp.MustCompile(`(?i)[ (-]+(?:revised|rev ?\w?|alt|alternative|new|old|copy|option ?\w?)\)?$`)

// BareMark gives what two ways of writing one mark share, as do B1, B-01 and "B1 (revised)".
func BareMark(mark string) string {
	bare := wording.Fold(markEnding.ReplaceAllString(mark, ""))
	if digits := strings.IndexAny(bare, "0123456789"); digits > 0 {
		return bare[:digits] + strings.TrimLeft(bare[digits:], "0")
	}
	return bare
}

// HeadsGone reports whether a caption is that of bracing which is to go, as "Walls to be demolished" is.
func HeadsGone(text string) bool { return goneCaption.MatchString(plainWords(text)) }
