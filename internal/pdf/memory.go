package pdf

import "github.com/tetratelabs/wazero/experimental"

const (
	// usualMemory is what any worker's engine may take. One at a time may go on to mostMemory.
	usualMemory = 192 << 20
	mostMemory  = 1 << 30
)

// engineMemory is the memory of one instance of the engine. Its addresses are reserved at the start, so that it grows
// without being copied, and it goes back to the system when the file is closed.
type engineMemory struct {
	reserved []byte
	size     int
	// refused is set if the engine's last request for more was not met.
	refused bool
	// askForMore returns when this worker may pass usualMemory.
	askForMore func()
}

func (m *engineMemory) Allocate(_, _ uint64) experimental.LinearMemory {
	m.size, m.refused = 0, false
	return m
}

func (m *engineMemory) Reallocate(size uint64) []byte {
	if m.reserved == nil {
		m.reserved = reserve(mostMemory)
	}
	if m.refused = size > uint64(len(m.reserved)); m.refused {
		return nil
	}
	if m.size <= usualMemory && size > usualMemory {
		m.askForMore()
	}
	if m.refused = !commit(m.reserved[:size]); m.refused {
		return nil
	}
	m.size = int(size)
	return m.reserved[:size:size]
}

func (m *engineMemory) Free() {
	if m.reserved != nil {
		release(m.reserved)
	}
	m.reserved = nil
}
