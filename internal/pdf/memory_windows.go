package pdf

import (
	"unsafe"

	"golang.org/x/sys/windows"
)

// reserve sets addresses aside, or gives nil. They take no memory until they are committed.
func reserve(size int) []byte {
	start, err := windows.VirtualAlloc(0, uintptr(size), windows.MEM_RESERVE, windows.PAGE_READWRITE)
	if err != nil {
		return nil
	}
	return unsafe.Slice((*byte)(unsafe.Add(nil, start)), size)
}

func commit(part []byte) bool {
	_, err := windows.VirtualAlloc(addressOf(part), uintptr(len(part)), windows.MEM_COMMIT, windows.PAGE_READWRITE)
	return err == nil
}

func release(reserved []byte) { _ = windows.VirtualFree(addressOf(reserved), 0, windows.MEM_RELEASE) }

func addressOf(memory []byte) uintptr { return uintptr(unsafe.Pointer(unsafe.SliceData(memory))) }
