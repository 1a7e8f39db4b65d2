package printout

import (
	"regexp"
	"sync"
)

// A pattern is compiled when it is first used, so that a run with no PDF does not pay for it.
type pattern func() *regexp.Regexp

func words(expression string) pattern {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile("(?i)" + expression) })
}

func (p pattern) MatchString(text string) bool { return p().MatchString(text) }

// What drawings and calculations say of themselves, whatever their standard.
var (
	scale      = words(`^(scale:? )?1 ?: ?(20|25|50|75|100|125|150|200|250|500)\b|^scale:? 1 ?: ?\d`)
	pageNumber = words(`^(page|sheet|p\.) ?\d+( ?(of|/) ?\d+)?$|^\d+ ?(of|/) ?\d+$|^[-–] \d+ [-–]$`)
	// printMark is what a browser or a spreadsheet adds to a print.
	printMark   = words(`^(https?|file)://|^(printed:? )?\d{1,4}[-/]\d\d?[-/]\d{2,4}\b`)
	carriedOver = words(`^\W*(table )?(continued|continues)( (on|from|over)\w*\b.{0,20})?\W*$`)
	continued   = words(`[-–, ]*\(?\b(continued|cont'?d|cont)\b\.?\)?`)
	bracing     = words(`brac(e|es|ing)\b|\bracking\b`)
	sheetWord   = words(`\b(plan|layout)\b`)
	official    = words(`\b(received|approved|council|consent|granted|processed|checked|reviewed|copy)\b`)
	ownTypes    = words(`\b(custom|legend|key)\b`)
	openings    = words(`\b(windows?|doors?|joinery|lintels?|beams?)\b`)
	revision    = words(`(?:^|[\s(,-])(?:rev|revision|issue|amendment|version)\b[.:]* ?` +
		`(?:no\.?:? ?)?([a-z]|[a-z]?\d{1,2})(?:$|[\s),])`)
	revised   = words(`^(rev|revision|issue)[.:]*$`)
	withdrawn = words(`^\W*((this )?(sheet|page|drawing|schedule|revision)( is)? )?` +
		`(super[sc]eded\b.{0,30}|void|cancell?ed|withdrawn|obsolete|do not use|not to be used)\W*$`)
	// stamped finds the word among others, in a watermark or in the name of a stamp.
	stamped = words(`super[sc]eded|^(sb)?void$`)
	deleted = words(`\b(deleted?|removed?|omit(ted)?|not (used|built|required)|void|cancell?ed|super[sc]eded)\b`)
	// literature titles a maker's or a publisher's pages. referral is a designer's note that only points to them.
	literature = words(`\b((design|installation|technical|product|systems?|specification|construction|bracing) ` +
		`(manual|guide|handbook|literature)|manual,? (\w+ )?\d{4}|brochure|data ?sheet|appraisal no|` +
		`specification (and|&) installation|installation instructions)\b|\w manual$`)
	example = words(`^((figure|table) [\d.]+\W*)?((worked|design|calculation) example\b|example( \d+\b|:)|` +
		`(example|sample)( \d+)?\W+(of )?(an? )?(bracing |resistance )?(calculation|schedule|sheet|only)\b)`)
	referral = words(`\b(refer|see|per|accordance|according|to|with|from|` +
		`use|follow|read|comply|install(ed)?|fix(ed)?)\b`)
	// followsFigure is a unit or a verdict, or its first letter, as against the start of the next cell.
	followsFigure = words(`^(?-i:m|mm|m2|m²|k|kN.*|kPa|BU.*|OK|\d+%)$`)
	mark          = words(`^([a-z]{0,2}[-. ]?\d{1,3}[a-z]?|[a-z])$`)
	anyDigit      = words(`\d+`)
)
