package desk

import (
	"database/sql"
	"encoding/json"
	"slices"
	"strings"
	"time"

	"bracecheck/cmd/bracecheck/internal/answers"
	"bracecheck/ingest"
)

// An Event is one change to a revision. It is about one thing, so one of its pointers, or its Note, is set.
// Events are only ever added.
type Event struct {
	ID int64 `json:"-"`
	// At and Who are filled in when it is recorded, unless it is carried over from an earlier revision.
	At  time.Time `json:"-"`
	Who string    `json:"-"`

	Answer     *answers.Answer `json:"answer,omitempty"`
	Acceptance *Acceptance     `json:"acceptance,omitempty"`
	Column     *ingest.Column  `json:"column,omitempty"`
	Layout     *Layout         `json:"layout,omitempty"`
	Decision   *Decision       `json:"decision,omitempty"`
	// Received names what arrived as the revision. Note is something that its reports must say.
	Received string `json:"received,omitempty"`
	Note     string `json:"note,omitempty"`

	// Withdrawn takes back the earlier event about the same thing.
	Withdrawn bool `json:"withdrawn,omitempty"`
	// SetAside says why the answer or acceptance is not to be used until the officer confirms it.
	SetAside string `json:"set_aside,omitempty"`
	// Carried marks work that was done earlier, and was brought here without a change of meaning.
	Carried bool `json:"carried,omitempty"`
}

// An Acceptance is a finding that the officer accepts. It is a row of the file that --waivers takes.
type Acceptance struct {
	Plan     string `csv:"plan" json:"plan"`
	Rule     string `csv:"rule" json:"rule"`
	Path     string `csv:"path" json:"path"`
	Case     string `csv:"case" json:"case,omitempty"`
	Reason   string `csv:"reason" json:"reason"`
	Expires  string `csv:"expires" json:"expires,omitempty"`
	Checksum string `csv:"checksum" json:"checksum,omitempty"`
	// These say how bad the finding was, so that the acceptance lapses if it gets worse.
	Status  string `csv:"accepted_status" json:"status,omitempty"`
	Actual  string `csv:"accepted_actual" json:"actual,omitempty"`
	Limit   string `csv:"accepted_limit" json:"limit,omitempty"`
	Message string `csv:"accepted_message" json:"message,omitempty"`
	// Finding is the finding in words, as it was when it was accepted.
	Finding string `csv:"finding" json:"finding,omitempty"`
}

// A Layout is a saved layout's file.
type Layout struct {
	Name    string `json:"name"`
	Content string `json:"content"`
}

// A Decision is what the officer concluded.
type Decision struct {
	Officer string  `json:"officer"`
	Outcome Outcome `json:"outcome"`
	Remarks string  `json:"remarks,omitempty"`
	// Document is the PDF that records it. It is stored with the event, and read back with Desk.Document.
	Document []byte `json:"-"`
}

// An Outcome is one of the decisions that an officer can make.
type Outcome string

// The outcomes.
const (
	Approved  Outcome = "approved"
	Requested Outcome = "information requested"
	Refused   Outcome = "refused"
)

// Owner gives the plan that an answer or an acceptance is for.
func (e Event) Owner() answers.Owner {
	switch {
	case e.Answer != nil:
		return e.Answer.Owner
	case e.Acceptance != nil:
		return answers.Owner{Plan: e.Acceptance.Plan, Checksum: e.Acceptance.Checksum}
	}
	return answers.Owner{}
}

// For gives a copy of an answer or an acceptance, for another owner.
func (e Event) For(owner answers.Owner) Event {
	if e.Answer != nil {
		e.Answer = new(*e.Answer)
		e.Answer.Owner = owner
	}
	if e.Acceptance != nil {
		e.Acceptance = new(*e.Acceptance)
		e.Acceptance.Plan, e.Acceptance.Checksum = owner.Plan, owner.Checksum
	}
	return e
}

// Withdrawal gives the event that takes this one back.
func (e Event) Withdrawal() Event {
	e.At, e.Who, e.Carried, e.Withdrawn = time.Time{}, "", false, true
	return e
}

// Key is the same for two events if the later takes the place of the earlier. It is "" for one that only adds to the
// history.
func (e Event) Key() string {
	owner := e.Owner()
	parts := []string{owner.Plan, owner.Checksum, e.SetAside}
	switch {
	case e.Answer != nil && e.SetAside != "":
		parts = append(parts, "answer", e.Answer.Asks(), e.Answer.Value)
	case e.Answer != nil:
		parts = append(parts, "answer", e.Answer.Asks())
	case e.Acceptance != nil:
		a := e.Acceptance
		parts = append(parts, "acceptance", a.Rule, a.Path, a.Case, a.Status, a.Actual, a.Limit, a.Message)
	case e.Column != nil:
		parts = []string{"column", e.Column.Heading}
	case e.Layout != nil:
		parts = []string{"layout", e.Layout.Name}
	case e.Note != "":
		parts = []string{"note", e.Note}
	default:
		return ""
	}
	return strings.ToLower(strings.Join(parts, "\x00"))
}

// Work is events in the order in which they happened.
type Work []Event

// Standing gives the events that have been neither replaced nor withdrawn.
func (w Work) Standing() (standing Work) {
	seen := map[string]bool{"": true}
	for _, e := range slices.Backward(w) {
		key := e.Key()
		if !seen[key] && !e.Withdrawn {
			standing = append(standing, e)
		}
		seen[key] = true
	}
	slices.Reverse(standing)
	return standing
}

// Last gives the latest event, or the zero Event.
func (w Work) Last() Event {
	if len(w) == 0 {
		return Event{}
	}
	return w[len(w)-1]
}

// Record adds events to a revision: all of them, or none.
func (d *Desk) Record(r Revision, events []Event) error {
	return d.change(func(tx *sql.Tx) error { return d.insert(tx, r, events) })
}

func (d *Desk) insert(tx *sql.Tx, r Revision, events []Event) error {
	now := time.Now()
	for _, e := range events {
		if e.At.IsZero() {
			e.At, e.Who = now, d.User
		}
		change, err := json.Marshal(e)
		if err != nil {
			return err
		}
		var document []byte
		if e.Decision != nil {
			document = e.Decision.Document
		}
		_, err = tx.Exec("INSERT INTO events (revision, at, who, change, document) VALUES (?, ?, ?, ?, ?)",
			r.ID, e.At.UTC().Format(time.RFC3339), e.Who, string(change), document)
		if err != nil {
			return err
		}
	}
	return nil
}

// Work gives all that has happened to a revision.
func (d *Desk) Work(r Revision) (Work, error) { return d.events("revision = ? ORDER BY id", r.ID) }

func (d *Desk) events(where string, args ...any) ([]Event, error) {
	return list(d, func(rows *sql.Rows, e *Event) (err error) {
		var at, change string
		if err := rows.Scan(&e.ID, &at, &e.Who, &change); err != nil {
			return err
		}
		if e.At, err = time.Parse(time.RFC3339, at); err != nil {
			return err
		}
		e.At = e.At.Local()
		return json.Unmarshal([]byte(change), e)
	}, "SELECT id, at, who, change FROM events WHERE "+where, args...)
}

// Document gives the PDF of a decision, as it was when the decision was recorded.
func (d *Desk) Document(r Revision, event int64) (document []byte, err error) {
	err = d.db.QueryRow("SELECT document FROM events WHERE revision = ? AND id = ? AND document IS NOT NULL", r.ID, event).
		Scan(&document)
	return document, err
}

// SaveLayout keeps an office's layout for the applications that are still to come. A blank one removes it.
func (d *Desk) SaveLayout(layout Layout) error {
	_, err := d.db.Exec("INSERT OR REPLACE INTO layouts VALUES (?, ?, ?, ?)",
		layout.Name, time.Now().UTC().Format(time.RFC3339), d.User, layout.Content)
	return err
}

// Layouts gives the offices' layouts, by name.
func (d *Desk) Layouts() ([]Layout, error) {
	return list(d, func(rows *sql.Rows, l *Layout) error { return rows.Scan(&l.Name, &l.Content) },
		"SELECT name, content FROM layouts WHERE content != '' ORDER BY name")
}

// LastOfficer gives the name on the latest decision or, before there is one, the user's.
func (d *Desk) LastOfficer() string {
	if found, _ := d.events("document IS NOT NULL ORDER BY id DESC LIMIT 1"); len(found) > 0 && found[0].Decision != nil {
		return found[0].Decision.Officer
	}
	return d.User
}
