// Package desk keeps an officer's work: applications, their revisions, and every change made to each, as events in
// SQLite. The files that were submitted lie beside the database.
package desk

import (
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"os"
	"os/user"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/gofrs/flock"
	_ "modernc.org/sqlite" // the driver

	"bracecheck/cmd/bracecheck/internal/folder"
)

const (
	databaseFile = "desk.sqlite"
	// originalsFolder has a folder for each revision. scratchFolder holds what can be made again.
	originalsFolder, scratchFolder = "originals", "scratch"
)

// format is the version of the tables below and of the JSON in them. A desk with a later one is refused.
const format = 1

const schema = `
CREATE TABLE applications (id INTEGER PRIMARY KEY AUTOINCREMENT);
CREATE TABLE revisions (
	id INTEGER PRIMARY KEY AUTOINCREMENT,
	application INTEGER NOT NULL REFERENCES applications ON DELETE CASCADE,
	number INTEGER NOT NULL,
	token TEXT NOT NULL UNIQUE,
	folder TEXT NOT NULL,
	standard TEXT NOT NULL,
	as_one INTEGER NOT NULL,
	title TEXT NOT NULL,
	verdict TEXT NOT NULL DEFAULT '',
	outcome TEXT NOT NULL DEFAULT '',
	words TEXT NOT NULL DEFAULT '',
	UNIQUE (application, number));
CREATE TABLE events (
	id INTEGER PRIMARY KEY AUTOINCREMENT,
	revision INTEGER NOT NULL REFERENCES revisions ON DELETE CASCADE,
	at TEXT NOT NULL,
	who TEXT NOT NULL,
	change TEXT NOT NULL,
	document BLOB);
CREATE INDEX events_of_revision ON events (revision, id);
CREATE TABLE drafts (
	revision INTEGER NOT NULL REFERENCES revisions ON DELETE CASCADE,
	form TEXT NOT NULL,
	entries TEXT NOT NULL,
	PRIMARY KEY (revision, form));
CREATE TABLE layouts (name TEXT PRIMARY KEY, at TEXT NOT NULL, who TEXT NOT NULL, content TEXT NOT NULL);
-- Folders of originals that belong to no revision, or not yet. Any that a kill leaves behind go at the next start.
CREATE TABLE strays (folder TEXT PRIMARY KEY);`

// Desk is an open desk. It is safe for concurrent use.
type Desk struct {
	// Dir is where it is kept, and User is who is working at it.
	Dir, User string

	db   *sql.DB
	lock *flock.Flock
}

// DefaultDir gives the desk's place in the user's data folder.
func DefaultDir() (string, error) {
	data, err := os.UserConfigDir()
	switch runtime.GOOS {
	case "windows":
		// The local folder, since a roaming profile would copy every drawing at each sign-in.
		data, err = os.UserCacheDir()
	case "darwin":
	default:
		if data, err = os.Getenv("XDG_DATA_HOME"), nil; !filepath.IsAbs(data) {
			data, err = os.UserHomeDir()
			data = filepath.Join(data, ".local", "share")
		}
	}
	return filepath.Join(data, "bracecheck", "desk"), err
}

// Open opens the desk in a folder, or makes it. A folder that holds other things gets it in a folder of its own.
func Open(dir string) (*Desk, error) {
	dir, err := filepath.Abs(dir)
	if err != nil {
		return nil, err
	}
	if entries, _ := os.ReadDir(dir); len(entries) > 0 {
		if _, err := os.Stat(filepath.Join(dir, databaseFile)); err != nil {
			dir = filepath.Join(dir, "bracecheck-desk")
		}
	}
	d := &Desk{Dir: dir, User: userName(), lock: flock.New(filepath.Join(dir, "desk.lock"))}
	if err := d.open(); err != nil {
		if d.db != nil {
			_ = d.db.Close()
		}
		_ = d.lock.Close() // the first error is the one to tell
		return nil, fmt.Errorf("the desk in %s cannot be used: %w", dir, err)
	}
	return d, nil
}

func (d *Desk) open() error {
	if err := os.MkdirAll(d.Dir, 0o700); err != nil {
		return err
	}
	if err := keepPrivate(d.Dir); err != nil {
		return err
	}
	// SQLite would make the file readable by all, and gives its journal the same mode.
	name := filepath.Join(d.Dir, databaseFile)
	file, err := os.OpenFile(name, os.O_RDWR|os.O_CREATE, 0o600)
	if err != nil {
		return err
	}
	if err := file.Close(); err != nil {
		return err
	}
	// The system frees the lock when the program is killed.
	if locked, err := d.lock.TryLock(); err != nil {
		return err
	} else if !locked {
		return errors.New("another bracecheck is serving it; use that one's window, or close it first")
	}
	// Each change is on the disk before it is acknowledged, and what is deleted is overwritten.
	address := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(name), "/"),
		RawQuery: "_pragma=foreign_keys(1)&_pragma=synchronous(full)&_pragma=secure_delete(1)&_pragma=busy_timeout(10000)"}
	if strings.HasPrefix(name, `\\`) {
		address.Path = filepath.ToSlash(name) // a network share
	}
	if d.db, err = sql.Open("sqlite", address.String()); err != nil {
		return err
	}
	d.db.SetMaxOpenConns(1)
	if err := d.change(prepare); err != nil {
		return err
	}
	_ = folder.RemoveTree(d.Scratch()) // what cannot go now does no harm
	d.removeStrays()
	return errors.Join(os.MkdirAll(d.Scratch(), 0o700), os.MkdirAll(filepath.Join(d.Dir, originalsFolder), 0o700))
}

func prepare(tx *sql.Tx) error {
	var found int
	switch err := tx.QueryRow("PRAGMA user_version").Scan(&found); {
	case err != nil || found == format:
		return err
	case found != 0:
		return fmt.Errorf("a later bracecheck wrote it, in format %d, and this one reads format %d", found, format)
	}
	_, err := tx.Exec(fmt.Sprintf("%s\nPRAGMA user_version = %d", schema, format))
	return err
}

func userName() string {
	current, err := user.Current()
	switch {
	case err != nil:
		return "an unnamed user"
	case current.Name != "":
		return current.Name
	}
	return current.Username
}

// Scratch gives a private folder that is emptied whenever the desk is opened or closed.
func (d *Desk) Scratch() string { return filepath.Join(d.Dir, scratchFolder) }

// Close frees the desk for another program.
func (d *Desk) Close() error {
	return errors.Join(d.db.Close(), folder.RemoveTree(d.Scratch()), d.lock.Close())
}

// change does all of some work on the database, or none of it.
func (d *Desk) change(work func(*sql.Tx) error) error {
	tx, err := d.db.Begin()
	if err != nil {
		return err
	}
	defer func() { _ = tx.Rollback() }() // it does nothing after a commit
	if err := work(tx); err != nil {
		return err
	}
	return tx.Commit()
}

// list reads each row of a query with scan.
func list[T any](d *Desk, scan func(*sql.Rows, *T) error, query string, args ...any) (items []T, err error) {
	rows, err := d.db.Query(query, args...)
	if err != nil {
		return nil, err
	}
	defer func() { _ = rows.Close() }()
	for rows.Next() {
		var item T
		if err := scan(rows, &item); err != nil {
			return nil, err
		}
		items = append(items, item)
	}
	return items, rows.Err()
}

func scanText(rows *sql.Rows, text *string) error { return rows.Scan(text) }
