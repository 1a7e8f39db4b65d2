// These tests hold the built-in packs to their publications, and to independent arithmetic.
package packs_test

import "bracecheck/internal/checktest"

var (
	near   = checktest.Near
	actual = checktest.Actual
	limit  = checktest.Limit
	result = checktest.Result
)
