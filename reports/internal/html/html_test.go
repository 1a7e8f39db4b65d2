package html

import (
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

func TestTextStaysText(t *testing.T) {
	for _, c := range []struct {
		format     markup
		text, want string
	}{
		{"<p>$</p>", `<b>&"$`, "<p>&lt;b&gt;&amp;&#34;$</p>"},
		{`<a href="$">`, "plans/lot 4#2?.html", `<a href="plans/lot%204%232%3F.html">`},
		{`<a href="$">`, "lot:4.html", `<a href="./lot:4.html">`},
		{`<a href="$">`, "//lot/4.html", `<a href="lot/4.html">`},
	} {
		var out strings.Builder
		p := Start(&out, "", &Assets{})
		p.Put(c.format, c.text)
		if err := p.Finish(); err != nil || !strings.Contains(out.String(), c.want) {
			t.Errorf("%q is not in %s (%v)", c.want, out.String(), err)
		}
	}
}

// The compiler sees to it that markup is constant. This sees to it that the constants are sound.
func TestEveryPutHasATextForEachSlotAndQuotesThoseInTags(t *testing.T) {
	unquoted := regexp.MustCompile(`<[^>"]*("[^"]*"[^>"]*)*\$`)
	names, _ := filepath.Glob("../*/*.go")
	files, puts := token.NewFileSet(), 0
	for _, name := range names {
		if strings.HasSuffix(name, "_test.go") {
			continue
		}
		file, err := parser.ParseFile(files, name, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		for node := range ast.Preorder(file) {
			if format, texts := putIn(node); format != "" {
				if puts++; strings.Count(format, "$") != texts || unquoted.MatchString(format) {
					t.Errorf("%s: %d texts for %s", files.Position(node.Pos()), texts, format)
				}
			}
		}
	}
	if puts < 100 {
		t.Errorf("only %d calls were found", puts)
	}
}

func putIn(node ast.Node) (format string, texts int) {
	call, is := node.(*ast.CallExpr)
	if !is || len(call.Args) == 0 {
		return "", 0
	}
	if method, is := call.Fun.(*ast.SelectorExpr); !is || method.Sel.Name != "Put" {
		return "", 0
	}
	for part := range ast.Preorder(call.Args[0]) {
		if literal, is := part.(*ast.BasicLit); is {
			text, _ := strconv.Unquote(literal.Value)
			format += text
		}
	}
	return format, len(call.Args) - 1
}
