package pdf

import (
	"os"
	"strings"
	"sync"
	"testing"
	"time"
)

var (
	takeMemory = newTask("take memory", func(f *openFile, size int) (none, error) {
		f.allocate(size)
		return none{}, nil
	})
	hang = newTask("hang", func(*openFile, none) (none, error) {
		time.Sleep(time.Hour)
		return none{}, nil
	})
	exit = newTask("exit", func(*openFile, none) (none, error) {
		os.Exit(1)
		return none{}, nil
	})
	trap = newTask("trap", func(f *openFile, _ none) (none, error) {
		f.call("FPDFPage_CountObjects", 0xFFFFFF00)
		return none{}, nil
	})
)

func runOnBlank[In any](t task[In, none], in In, limit time.Duration) error {
	_, err := t.onFile(newSource([]byte(blankFile)), "this PDF", Limits{PageTime: limit}, nil, in)
	return err
}

func expectBlankOpens(t *testing.T) {
	t.Helper()
	d, err := Open([]byte(blankFile), Limits{})
	if err != nil {
		t.Fatal(err)
	}
	defer d.Close()
	if width, _, err := d.Size(1); width != 300 || err != nil {
		t.Errorf("the page is %v wide: %v", width, err)
	}
}

// withOwnPool gives a test workers that it may stop.
func withOwnPool(t *testing.T) {
	usual := workers
	workers = newPool()
	t.Cleanup(func() {
		Stop()
		workers = usual
	})
}

func TestAFileThatBreaksItsWorkerHarmsNoOther(t *testing.T) {
	for want, run := range map[string]func() error{
		"needs more than the limit of 1024 MB": func() error { return runOnBlank(takeMemory, mostMemory, time.Minute) },
		"took longer than the limit of 50ms":   func() error { return runOnBlank(hang, none{}, 50*time.Millisecond) },
		"the engine stopped":                   func() error { return runOnBlank(exit, none{}, time.Minute) },
		"may be damaged":                       func() error { return runOnBlank(trap, none{}, time.Minute) },
	} {
		if err := run(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error is %v, want %q", err, want)
		}
		expectBlankOpens(t)
	}
}

func TestOnlyOneWorkerAtATimeIsLarge(t *testing.T) {
	withOwnPool(t)
	file := newSource([]byte(blankFile))
	var all sync.WaitGroup
	var large sync.Mutex
	for range 2 * mostWorkers {
		all.Go(func() {
			err := workers.with(file, func(w *worker) error {
				c := call{request: request{Task: takeMemory.name}, file: file, limit: time.Minute}
				err := w.run(c, usualMemory, &none{})
				if !large.TryLock() {
					t.Error("two workers have passed the usual memory")
					return err
				}
				defer large.Unlock()
				time.Sleep(10 * time.Millisecond)
				return err
			})
			if err != nil {
				t.Error(err)
			}
		})
	}
	if all.Wait(); len(workers.all) > Workers() {
		t.Errorf("there are %d workers", len(workers.all))
	}
}

func TestStopEndsWorkInHand(t *testing.T) {
	withOwnPool(t)
	expectBlankOpens(t)
	time.AfterFunc(20*time.Millisecond, Stop)
	if err := runOnBlank(hang, none{}, time.Hour); err == nil || !strings.Contains(err.Error(), "interrupted") {
		t.Errorf("the error is %v", err)
	}
}
