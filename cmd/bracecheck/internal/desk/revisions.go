package desk

import (
	"cmp"
	"crypto/rand"
	"database/sql"
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"golang.org/x/sync/errgroup"

	"bracecheck/cmd/bracecheck/internal/folder"
)

// A Revision is one set of files that was received for an application. A batch of plans is kept as an application too.
type Revision struct {
	ID, Application int64
	// Number counts an application's revisions from 1.
	Number int
	// Token is the part of its address that cannot be guessed.
	Token string
	// Standard is for plans that name none. AsOne is set where the files are checked together, not one by one.
	Standard string
	AsOne    bool
	Summary

	folder string
}

// A Summary is what the list shows of a revision's latest check. Words are what else a search should find it by.
type Summary struct{ Title, Verdict, Outcome, Words string }

// Files gives the folder of a revision's files.
func (d *Desk) Files(r Revision) string { return filepath.Join(d.Dir, originalsFolder, r.folder) }

// Add moves a folder of files onto the desk as an application's next revision, or as a new application if
// r.Application is 0. The events are those that the revision starts with.
func (d *Desk) Add(r Revision, files string, events []Event) (Revision, error) {
	// The folder is not named after the token, which would then show in any list of open files.
	r.Token, r.folder = rand.Text(), rand.Text()
	if err := flush(files); err != nil {
		return r, err
	}
	if _, err := d.db.Exec("INSERT INTO strays VALUES (?)", r.folder); err != nil {
		return r, err
	}
	if err := os.Rename(files, d.Files(r)); err != nil {
		return r, err
	}
	flushFolder(filepath.Dir(d.Files(r)))
	err := d.change(func(tx *sql.Tx) error {
		if r.Application == 0 {
			if err := tx.QueryRow("INSERT INTO applications DEFAULT VALUES RETURNING id").Scan(&r.Application); err != nil {
				return err
			}
		}
		err := tx.QueryRow(`INSERT INTO revisions (application, number, token, folder, standard, as_one, title)
			VALUES (?1, 1 + (SELECT count(*) FROM revisions WHERE application = ?1), ?2, ?3, ?4, ?5, ?6) RETURNING id, number`,
			r.Application, r.Token, r.folder, r.Standard, r.AsOne, r.Title).Scan(&r.ID, &r.Number)
		if err != nil {
			return err
		}
		if _, err := tx.Exec("DELETE FROM strays WHERE folder = ?", r.folder); err != nil {
			return err
		}
		return d.insert(tx, r, events)
	})
	return r, err
}

// flush puts files on the disk, so that the database never names one that a power cut has emptied.
func flush(dir string) error {
	const atOnce = 16 // a disk takes about as long over several as over one
	var files errgroup.Group
	files.SetLimit(atOnce)
	err := filepath.WalkDir(dir, func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if entry.IsDir() {
			flushFolder(name)
			return nil
		}
		files.Go(func() error {
			file, err := os.OpenFile(name, os.O_WRONLY, 0)
			if err != nil {
				return err
			}
			return cmp.Or(file.Sync(), file.Close())
		})
		return nil
	})
	return cmp.Or(err, files.Wait())
}

func flushFolder(name string) {
	if dir, err := os.Open(name); err == nil {
		_, _ = dir.Sync(), dir.Close() // Windows neither allows this nor needs it
	}
}

func (d *Desk) revisions(where string, args ...any) ([]Revision, error) {
	return list(d, func(rows *sql.Rows, r *Revision) error {
		return rows.Scan(&r.ID, &r.Application, &r.Number, &r.Token, &r.folder, &r.Standard, &r.AsOne,
			&r.Title, &r.Verdict, &r.Outcome, &r.Words)
	}, `SELECT id, application, number, token, folder, standard, as_one, title, verdict, outcome, words
		FROM revisions r WHERE `+where, args...)
}

// ErrNotFound is returned for a token that names no revision.
var ErrNotFound = errors.New("it is not on this desk")

// Find gives the revision that a token names.
func (d *Desk) Find(token string) (Revision, error) {
	found, err := d.revisions("token = ?", token)
	if len(found) == 0 {
		return Revision{}, cmp.Or(err, ErrNotFound)
	}
	return found[0], err
}

// Revisions gives an application's revisions, the first first.
func (d *Desk) Revisions(application int64) ([]Revision, error) {
	return d.revisions("application = ? ORDER BY number", application)
}

// An Application is its latest revision, and the last thing that happened to that.
type Application struct {
	Revision
	Last Event
}

// Applications lists all that are on the desk, the one last worked on first.
func (d *Desk) Applications() (applications []Application, err error) {
	latest, err := d.revisions(`number = (SELECT max(number) FROM revisions WHERE application = r.application)
		ORDER BY (SELECT max(id) FROM events WHERE revision = r.id) DESC`)
	if err != nil {
		return nil, err
	}
	for _, r := range latest {
		last, err := d.events("revision = ? ORDER BY id DESC LIMIT 1", r.ID)
		if err != nil {
			return nil, err
		}
		applications = append(applications, Application{r, Work(last).Last()})
	}
	return applications, nil
}

// Summarise notes how a revision's latest check came out.
func (d *Desk) Summarise(r Revision, s Summary) error {
	_, err := d.db.Exec("UPDATE revisions SET title = ?, verdict = ?, outcome = ?, words = ? WHERE id = ?",
		s.Title, s.Verdict, s.Outcome, s.Words, r.ID)
	return err
}

// Delete removes an application, with its revisions, their files and their history.
func (d *Desk) Delete(application int64) error {
	var folders []string
	revisions, err := d.Revisions(application)
	if err != nil {
		return err
	}
	err = d.change(func(tx *sql.Tx) error {
		for _, r := range revisions {
			folders = append(folders, r.folder)
			if _, err := tx.Exec("INSERT INTO strays VALUES (?)", r.folder); err != nil {
				return err
			}
		}
		_, err := tx.Exec("DELETE FROM applications WHERE id = ?", application)
		return err
	})
	if err == nil {
		d.remove(folders)
	}
	return err
}

func (d *Desk) removeStrays() {
	strays, _ := list(d, scanText, "SELECT folder FROM strays") // the next start tries again
	d.remove(strays)
}

// remove leaves a folder that cannot go, as when a file in it is open, for the next start.
func (d *Desk) remove(strays []string) {
	for _, name := range strays {
		if filepath.IsLocal(name) && folder.RemoveTree(d.Files(Revision{folder: name})) == nil {
			_, _ = d.db.Exec("DELETE FROM strays WHERE folder = ?", name)
		}
	}
}

// SaveDraft keeps the entries of a form that has not been sent. Blank entries remove the draft.
func (d *Desk) SaveDraft(r Revision, form, entries string) error {
	_, err := d.db.Exec("INSERT OR REPLACE INTO drafts VALUES (?, ?, ?)", r.ID, form, entries)
	return err
}

// Draft gives what SaveDraft kept, or "".
func (d *Desk) Draft(r Revision, form string) (string, error) {
	found, err := list(d, scanText, "SELECT entries FROM drafts WHERE revision = ? AND form = ?", r.ID, form)
	return cmp.Or(found...), err
}
