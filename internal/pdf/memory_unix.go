//go:build unix

package pdf

import "golang.org/x/sys/unix"

// reserve sets addresses aside, or gives nil. They take no memory until they are committed and written to.
func reserve(size int) []byte {
	reserved, _ := unix.Mmap(-1, 0, size, unix.PROT_NONE, unix.MAP_PRIVATE|unix.MAP_ANON)
	return reserved
}

func commit(part []byte) bool { return unix.Mprotect(part, unix.PROT_READ|unix.PROT_WRITE) == nil }

func release(reserved []byte) { _ = unix.Munmap(reserved) }
