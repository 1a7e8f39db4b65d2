package pdf

import (
	"context"
	"encoding/binary"
	"errors"
	"math"
	"reflect"
	"unicode/utf16"

	"github.com/klippa-app/go-pdfium"
	"github.com/klippa-app/go-pdfium/webassembly/imports"
)

// A handle is a pointer, or any other 32-bit value, in the engine.
type handle = uint64

type function interface {
	CallWithStack(ctx context.Context, stack []uint64) error
}

type memory interface {
	Read(offset, count uint32) ([]byte, bool)
	Write(offset uint32, data []byte) bool
}

// calls reaches PDFium's C functions directly. go-pdfium's typed wrappers allocate in the engine for each result,
// and keep a UUID for each object until the file is closed, which a drawing of 100,000 lines cannot afford.
//
// The first failure is kept in err, and every call after it gives zero.
type calls struct {
	ctx       context.Context
	export    func(name string) function
	functions map[string]function
	bytes     memory
	// out is room in the engine for the results of one call.
	out   handle
	stack [12]uint64
	err   error
}

const outBytes = 256

var errMemory = errors.New("out of memory")

func newCalls(ctx context.Context, instance pdfium.Pdfium) *calls {
	module := imports.NewModule(nil) // for its type, which cannot be named
	reflect.ValueOf(&module).Elem().Set(reflect.ValueOf(instance.GetImplementation()).Elem().FieldByName("Module"))
	c := &calls{ctx: ctx, functions: map[string]function{}, bytes: module.Memory()}
	c.export = func(name string) function { return module.ExportedFunction(name) }
	c.out = c.allocate(outBytes)
	return c
}

func (c *calls) raw(name string, arguments ...handle) uint64 {
	if c.err != nil {
		return 0
	}
	f, found := c.functions[name]
	if !found {
		f = c.export(name)
		c.functions[name] = f
	}
	copy(c.stack[:], arguments)
	if c.err = f.CallWithStack(c.ctx, c.stack[:]); c.err != nil {
		return 0
	}
	return c.stack[0]
}

func (c *calls) call(name string, arguments ...handle) handle {
	return c.raw(name, arguments...) & math.MaxUint32
}

func (c *calls) count(name string, arguments ...handle) int {
	return int(int32(c.raw(name, arguments...)))
}

func (c *calls) is(name string, arguments ...handle) bool { return c.call(name, arguments...) != 0 }

func (c *calls) allocate(size int) handle {
	at := c.call("malloc", handle(max(size, 1)))
	if at == 0 && c.err == nil {
		c.err = errMemory
	}
	return at
}

// store copies data into the engine.
func (c *calls) store(data []byte) handle {
	at := c.allocate(len(data))
	if c.err == nil && !c.bytes.Write(uint32(at), data) {
		c.err = errMemory
	}
	return at
}

// view gives the engine's own bytes, which last until the next call.
func (c *calls) view(at handle, size int) []byte {
	data, ok := c.bytes.Read(uint32(at), uint32(size))
	if !ok || c.err != nil {
		return make([]byte, size)
	}
	return data
}

// integer, float and double give the i-th result of their type in out.
func (c *calls) integer(i int) uint32 {
	return binary.LittleEndian.Uint32(c.view(c.out, outBytes)[4*i:])
}

func (c *calls) float(i int) float64 { return float64(math.Float32frombits(c.integer(i))) }

func (c *calls) double(i int) float64 {
	return math.Float64frombits(binary.LittleEndian.Uint64(c.view(c.out, outBytes)[8*i:]))
}

// rectangle reads four floats from out, as two opposite corners.
func (c *calls) rectangle(m matrix) Box {
	return m.box(Box{c.float(0), c.float(1), c.float(2), c.float(3)})
}

func (c *calls) matrix() matrix {
	return matrix{c.float(0), c.float(1), c.float(2), c.float(3), c.float(4), c.float(5)}
}

func (c *calls) units(at handle, count int) []uint16 {
	data, units := c.view(at, 2*count), make([]uint16, count)
	for i := range units {
		units[i] = binary.LittleEndian.Uint16(data[2*i:])
	}
	return units
}

// string calls a function whose last two arguments are a buffer for text and its size.
func (c *calls) string(name string, arguments ...handle) string {
	size := c.count(name, append(arguments, 0, 0)...)
	if size <= 2 {
		return ""
	}
	buffer := c.allocate(size)
	defer c.call("free", buffer)
	c.call(name, append(arguments, buffer, handle(size))...)
	return string(utf16.Decode(c.units(buffer, size/2-1)))
}

// entry gives the text of an annotation under a key of its dictionary.
func (c *calls) entry(annotation handle, key string) string {
	name := c.store(append([]byte(key), 0))
	defer c.call("free", name)
	return c.string("FPDFAnnot_GetStringValue", annotation, name)
}

func (c *calls) hasKey(annotation handle, key string) bool {
	name := c.store(append([]byte(key), 0))
	defer c.call("free", name)
	return c.is("FPDFAnnot_HasKey", annotation, name)
}

func float(value float64) handle { return handle(math.Float32bits(float32(value))) }
