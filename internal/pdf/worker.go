package pdf

import (
	"bufio"
	"context"
	"encoding/gob"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"runtime/debug"
	"slices"
	"strings"
	"sync"
	"time"
)

// A worker is the parent's end of one running engine.
type worker struct {
	input    io.Writer
	output   io.Reader
	requests *gob.Encoder
	messages *gob.Decoder
	// end stops the worker and waits for it. It may be called at any time, and more than once.
	end func()
	// file is the ID of the file that it has open.
	file                   int64
	lent, finished, broken bool
	retirement             *time.Timer
}

// A launcher starts a worker, and gives its input, its output and the means to end it.
type launcher func() (io.Writer, io.Reader, func(), error)

// launchers are tried in turn.
var launchers = []launcher{launchProcess, launchGoroutine}

func (p *pool) start(w *worker) (err error) {
	if w.requests != nil {
		return nil
	}
	p.starting.Lock()
	defer p.starting.Unlock()
	for _, launch := range launchers {
		if err = p.launch(w, launch); err == nil {
			return nil
		}
	}
	if w.broken = true; p.isStopped() {
		return errStopped
	}
	return fmt.Errorf("the engine that reads this PDF could not start: %w", err)
}

func (p *pool) launch(w *worker, launch launcher) error {
	input, output, end, err := launch()
	if err != nil {
		return err
	}
	p.mu.Lock()
	w.end = sync.OnceFunc(end)
	stopped := p.stopped
	p.mu.Unlock()
	// In a program that uses this as a library, other packages may print something as they start.
	lines := bufio.NewReaderSize(output, 64<<10)
	for line := ""; !stopped && err == nil; line, err = lines.ReadString('\n') {
		if _, said, found := strings.Cut(line, greeting); found && said == build()+"\n" {
			w.input, w.output = input, lines
			w.requests, w.messages = gob.NewEncoder(input), gob.NewDecoder(lines)
			return nil
		} else if found {
			err = errors.New(strings.TrimSpace(said))
			break
		}
	}
	w.end()
	return errors.Join(err, errors.New("it gave no answer"))
}

func launchProcess() (io.Writer, io.Reader, func(), error) {
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, s := range info.Settings {
			if s.Key == "-buildmode" && s.Value != "exe" && s.Value != "pie" {
				return nil, nil, nil, errors.New("the running program is another that has loaded this one")
			}
		}
	}
	program, err := os.Executable()
	if err != nil {
		return nil, nil, nil, err
	}
	command := exec.Command(program, workerArgument)
	command.Env = append(os.Environ(), workerVariable+"=1")
	input, err := command.StdinPipe()
	if err != nil {
		return nil, nil, nil, err
	}
	output, err := command.StdoutPipe()
	if err != nil {
		return nil, nil, nil, err
	}
	return input, output, func() { _, _ = command.Process.Kill(), command.Wait() }, command.Start()
}

// launchGoroutine serves where no process can be started. It has the same limits, and is slower.
func launchGoroutine() (io.Writer, io.Reader, func(), error) {
	ctx, cancel := context.WithCancel(context.Background())
	requests, input := io.Pipe()
	output, messages := io.Pipe()
	end := func() {
		cancel()
		_, _ = requests.Close(), messages.Close()
	}
	go func() {
		defer end()
		serve(ctx, requests, messages)
	}()
	return input, output, end, nil
}

// A call is one run of a task.
type call struct {
	request
	file  *source
	limit time.Duration
	// doing is the subject of a sentence about a failure.
	doing string
	saved io.Writer
}

// run sends a task, and answers the worker's messages until it is done.
func (w *worker) run(c call, in, out any) error {
	c.File, w.file = c.file.fileInfo, c.file.ID
	deadline := time.Now().Add(c.limit)
	timer := time.AfterFunc(c.limit, w.end)
	var m message
	var saved []byte
	var unsaved error
	err := errors.Join(w.requests.Encode(c.request), w.requests.Encode(in))
	for err == nil {
		m = message{}
		if err = w.messages.Decode(&m); err != nil || m.Kind >= succeeded {
			break
		}
		switch m.Kind {
		case wantsBytes:
			_, err = w.input.Write(c.file.data[m.Offset:][:m.Size])
		case wantsMemory:
			// The wait for another file's large page is not this file's time.
			if left := time.Until(deadline); timer.Stop() {
				workers.enlarge(w)
				deadline = time.Now().Add(left)
				timer.Reset(left)
			}
			_, err = w.input.Write([]byte{0})
		case savedBytes:
			saved = slices.Grow(saved[:0], m.Size)[:m.Size]
			if _, err = io.ReadFull(w.output, saved); err == nil && unsaved == nil {
				_, unsaved = c.saved.Write(saved)
			}
		}
	}
	if err == nil && m.Kind == succeeded {
		if err = w.messages.Decode(out); m.Size <= usualMemory {
			workers.shrink(w)
		}
	}
	late := !timer.Stop()
	w.broken = late || err != nil || m.Kind > refused
	switch {
	case late:
		return fmt.Errorf("%s took longer than the limit of %v%s", c.doing, c.limit, sendLess)
	case err != nil && workers.isStopped():
		return errStopped
	case err != nil:
		return fmt.Errorf("the engine stopped on %s; the computer may be short of memory%s", c.doing, sendLess)
	case m.Kind == outOfMemory:
		return fmt.Errorf("%s needs more than the limit of %d MB of memory%s", c.doing, mostMemory>>20, sendLess)
	case m.Kind == crashed:
		return fmt.Errorf("the engine failed on %s, which may be damaged; ask for the file to be sent again", c.doing)
	case m.Kind == refused:
		return refusal(m.Error, c.doing)
	}
	return unsaved
}

// refusal gives back the error that a task returned, which has travelled as text.
func refusal(text, doing string) error {
	for _, known := range []error{ErrPassword, ErrSecurity, ErrDamaged} {
		if text == known.Error() {
			return known
		}
	}
	if text == errDamagedPage.Error() {
		return fmt.Errorf("%s is damaged; ask for the file to be sent again", doing)
	}
	return errors.New(text)
}
