package pdf

import (
	"bufio"
	"context"
	"encoding/gob"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"os"
	"os/signal"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"slices"

	"github.com/tetratelabs/wazero/experimental"
)

// A process is a worker if it has both this variable and this argument.
const workerVariable, workerArgument = "BRACECHECK_PDF_WORKER", "pdf-worker"

// greeting starts the line that a worker prints when it is ready. The line ends with its build, or with an error.
const greeting = "bracecheck PDF worker: "

// build tells this program from one that has replaced it on disk while it ran.
func build() string {
	info, _ := debug.ReadBuildInfo()
	return fmt.Sprint("build ", crc32.ChecksumIEEE(fmt.Append(nil, info)))
}

// init turns a worker process aside before it reaches main, so that a program which uses bracecheck as a library
// needs to do nothing for its PDFs to be read.
func init() {
	if os.Getenv(workerVariable) == "" || !slices.Equal(os.Args[1:], []string{workerArgument}) {
		return
	}
	// Ctrl-C reaches every process of the terminal. It is for the parent to decide what becomes of the work.
	signal.Ignore(os.Interrupt)
	// The engine cannot be interrupted, so the end of the parent is watched for on a second thread.
	runtime.GOMAXPROCS(max(2, runtime.GOMAXPROCS(0)))
	requests, input := io.Pipe()
	go func() {
		serve(context.Background(), requests, os.Stdout)
		os.Exit(0)
	}()
	_, _ = io.Copy(input, os.Stdin)
	os.Exit(0)
}

// A parent is the worker's end of the connection.
type parent struct {
	requests *gob.Decoder
	messages *gob.Encoder
	input    *bufio.Reader
	output   *bufio.Writer
	err      error
}

func (p *parent) send(values ...any) {
	for _, value := range values {
		p.err = errors.Join(p.err, p.messages.Encode(value))
	}
	p.err = errors.Join(p.err, p.output.Flush())
}

// ask sends a message, and reads the reply into a slice of its length.
func (p *parent) ask(m message, reply []byte) error {
	if p.send(m); p.err == nil {
		_, p.err = io.ReadFull(p.input, reply)
	}
	return p.err
}

// Write sends part of a file that is being saved.
func (p *parent) Write(data []byte) (int, error) {
	for part := range slices.Chunk(data, 1<<20) {
		if p.send(message{Kind: savedBytes, Size: len(part)}); p.err == nil {
			_, p.err = p.output.Write(part)
		}
	}
	return len(data), p.err
}

// serve runs tasks until its input ends.
func serve(ctx context.Context, input io.Reader, output io.Writer) {
	p := &parent{input: bufio.NewReader(input), output: bufio.NewWriter(output)}
	p.requests, p.messages = gob.NewDecoder(p.input), gob.NewEncoder(p.output)
	// A parent that has gone is noticed at the next message.
	memory := &engineMemory{askForMore: func() { _ = p.ask(message{Kind: wantsMemory}, make([]byte, 1)) }}
	collect := func() {}
	if ctx.Done() == nil {
		collect = collectByHand()
	}
	engine, err := startEngine(experimental.WithMemoryAllocator(ctx, memory), cacheFolder())
	if err != nil {
		fmt.Fprintf(output, "%s%q\n", greeting, err)
		return
	}
	defer func() { _ = engine.Close() }()
	fmt.Fprintf(output, "%s%s\n", greeting, build())
	f := &openFile{running: ctx, engine: engine, memory: memory, parent: p}
	for p.err == nil {
		var r request
		if p.requests.Decode(&r) != nil {
			return
		}
		work, err := tasks[r.Task](p.requests)
		if err != nil {
			return
		}
		switch out, err := f.run(r, work); {
		case memory.refused:
			p.send(message{Kind: outOfMemory})
		case f.calls == nil || f.err != nil:
			p.send(message{Kind: crashed})
		case err != nil:
			p.send(message{Kind: refused, Error: err.Error()})
		default:
			p.send(message{Kind: succeeded, Size: memory.size}, out)
		}
		collect()
	}
}

// collectByHand leaves garbage until the function that it gives is called, unless there is a great deal.
// A collection cannot pause the engine, and would spin until the engine returned.
func collectByHand() func() {
	const worthCollecting, mostGarbage = 24 << 20, 200 << 20
	debug.SetGCPercent(-1)
	debug.SetMemoryLimit(mostGarbage)
	allocated, collected := []metrics.Sample{{Name: "/gc/heap/allocs:bytes"}}, uint64(0)
	return func() {
		if metrics.Read(allocated); allocated[0].Value.Uint64() > collected+worthCollecting {
			runtime.GC()
			collected = allocated[0].Value.Uint64()
		}
	}
}
