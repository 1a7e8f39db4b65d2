package vocabulary

import (
	"strings"
	"sync"
	"sync/atomic"
)

// mostRemembered bounds a memo, since any text in any file may be asked about.
const mostRemembered = 5_000

// A memo spares working out the same answer for the same text in every file of a batch. It is safe for concurrent use.
type memo[V any] struct {
	answers sync.Map
	count   atomic.Int32
}

// get gives the answer for a text. A memo that is full starts again, so that one odd file does not slow all later ones.
func (m *memo[V]) get(text string, work func(string) V) V {
	if len(text) > longestTitle {
		return work(text)
	}
	if answer, seen := m.answers.Load(text); seen {
		return answer.(V) //nolint:forcetypeassert // nothing else is stored
	}
	if m.count.Add(1) > mostRemembered {
		m.count.Store(1)
		m.answers.Clear()
	}
	kept := strings.Clone(text) // the text may be part of a whole file, which must not be kept with it
	answer := work(kept)
	m.answers.Store(kept, answer)
	return answer
}
