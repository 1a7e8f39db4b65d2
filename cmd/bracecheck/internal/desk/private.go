//go:build !windows

package desk

import "os"

// keepPrivate lets only the user into a folder.
func keepPrivate(dir string) error { return os.Chmod(dir, 0o700) }
