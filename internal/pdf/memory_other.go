//go:build !unix && !windows

package pdf

func reserve(size int) []byte { return make([]byte, size) }

func commit([]byte) bool { return true }

func release([]byte) {}
