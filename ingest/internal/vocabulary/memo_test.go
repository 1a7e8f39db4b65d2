package vocabulary

import (
	"strconv"
	"testing"
)

func TestAMemoWorksOnceAndStaysBounded(t *testing.T) {
	var m memo[string]
	worked := 0
	double := func(text string) string { worked++; return text + text }
	const texts = 2*mostRemembered + 1
	for i := range 2 * texts {
		if text := strconv.Itoa(i / 2); m.get(text, double) != text+text {
			t.Fatalf("the answer for %q is another text's", text)
		}
	}
	kept := 0
	for range m.answers.Range {
		kept++
	}
	if worked != texts || kept > mostRemembered {
		t.Errorf("%d texts were worked out %d times, and %d are kept", texts, worked, kept)
	}
}
