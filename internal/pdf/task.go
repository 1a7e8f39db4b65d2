package pdf

import (
	"cmp"
	"encoding/gob"
	"fmt"
	"io"
)

// A task is work that a worker does on an open file. Its input and output travel as gob, so only their exported
// fields arrive. Declare each as a package variable, with newTask or newPageTask.
type task[In, Out any] struct{ name string }

// tasks holds the worker's side of each task, which reads its input and gives the work.
var tasks = map[string]func(*gob.Decoder) (func(*openFile, request) (any, error), error){}

func newTask[In, Out any](name string, work func(*openFile, In) (Out, error)) task[In, Out] {
	return register(name, func(f *openFile, _ request, in In) (Out, error) { return work(f, in) })
}

// newPageTask declares a task on one page. The worker keeps the last page parsed, for the next task.
func newPageTask[In, Out any](name string, work func(*openPage, In) (Out, error)) task[In, Out] {
	return register(name, func(f *openFile, r request, in In) (out Out, err error) {
		p, err := f.load(r.Page - 1)
		if p == nil {
			return out, cmp.Or(err, errDamagedPage)
		}
		return work(p, in)
	})
}

func register[In, Out any](name string, work func(*openFile, request, In) (Out, error)) task[In, Out] {
	tasks[name] = func(input *gob.Decoder) (func(*openFile, request) (any, error), error) {
		var in In
		err := input.Decode(&in)
		return func(f *openFile, r request) (any, error) { return work(f, r, in) }, err
	}
	return task[In, Out]{name}
}

// none is the input or output of a task that has none.
type none struct{}

// onPage runs the task on a page of a document, with any worker that is free.
func (t task[In, Out]) onPage(d *Document, page int, in In) (out Out, err error) {
	file, _ := d.locate(page)
	if file == nil {
		return out, fmt.Errorf("this PDF has no page %d", page)
	}
	err = workers.with(file, func(w *worker) (err error) {
		out, err = t.onPageWith(w, d, page, in)
		return err
	})
	return out, err
}

// onPageWith is onPage for a caller that holds a worker.
func (t task[In, Out]) onPageWith(w *worker, d *Document, page int, in In) (out Out, err error) {
	file, own := d.locate(page)
	c := call{request: request{Task: t.name, Page: own}, file: file, limit: d.limits.PageTime}
	c.doing = fmt.Sprintf("page %d of this PDF", page)
	err = w.run(c, in, &out)
	return out, err
}

// onFile runs the task on a whole file. What the task saves goes to the writer.
func (t task[In, Out]) onFile(file *source, doing string, limits Limits, saved io.Writer, in In) (out Out, err error) {
	c := call{request: request{Task: t.name}, file: file, limit: limits.PageTime, doing: doing, saved: saved}
	err = workers.with(file, func(w *worker) error { return w.run(c, in, &out) })
	return out, err
}

// A request starts a task. The task's input follows it.
type request struct {
	Task string
	File fileInfo
	Page int
}

// A message is what a worker sends back. Parts of files travel as they are, outside gob, which would copy them.
type message struct {
	Kind         messageKind
	Offset, Size int
	Error        string
}

type messageKind int

const (
	// wantsBytes asks for part of the file. The worker holds no copy, and most of a large file is never read.
	wantsBytes messageKind = iota
	// wantsMemory asks to pass usualMemory. One byte answers it, when the worker may.
	wantsMemory
	// savedBytes is followed by the next part of a file that is being saved.
	savedBytes

	// succeeded gives the size of the engine's memory, and is followed by the task's output.
	succeeded
	// refused carries the task's own error.
	refused
	// outOfMemory and crashed leave the engine of no further use.
	outOfMemory
	crashed
)
