package formula

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/file"
	"github.com/expr-lang/expr/parser"
)

// Source is a formula as a pack writes it: a line of text, a when/then list, or a look-up.
type Source struct {
	Text string
	// Branches are tried in order. The last has no condition.
	Branches []Branch
	LookUp   *LookUp
	// Where is the file and line, if known.
	Where string
}

// Branch is one entry of a when/then list.
type Branch struct{ When, Then Source }

func (s Source) String() string {
	if s.LookUp != nil {
		return s.LookUp.String()
	}
	if s.Branches == nil {
		return s.Text
	}
	parts := make([]string, len(s.Branches))
	for i, branch := range s.Branches {
		if parts[i] = branch.Then.String(); branch.Then.Branches != nil {
			parts[i] = "(" + parts[i] + ")"
		}
		if branch.When.Text == "" {
			parts[i] = "otherwise " + parts[i]
		} else {
			parts[i] = "when " + branch.When.Text + " then " + parts[i]
		}
	}
	return strings.Join(parts, "; ")
}

// The parser allows ".value" only within its own list functions, so "total" passes through it as one that formulas
// do not use.
const totalAlias = "none"

var (
	quotedText         = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'`)
	totalOutsideQuotes = regexp.MustCompile(quotedText.String() + `|\w+\(`)
	doubleSlash        = regexp.MustCompile(`//\s*(\(|[\w.]+\s*($|[-+*/<>=)]))`)
	// YAML joins a formula's lines, so that a comment on one swallows the next.
	swallowedLine = regexp.MustCompile(`//[ \t]*\w.*(&&|\|\|)`)
)

func parse(source string) (ast.Node, error) { return parseWithin("", source, "") }

func checkComments(source string) error {
	if !strings.Contains(source, "//") {
		return nil
	}
	switch unquoted := quotedText.ReplaceAllString(source, ""); {
	case swallowedLine.MatchString(unquoted):
		return errors.New("// starts a comment, so the conditions after it would be dropped; write it as /* comment */")
	case doubleSlash.MatchString(unquoted):
		return errors.New("// starts a comment, so the rest would be dropped; to divide and round down, use floor")
	}
	return nil
}

func parseWithin(before, source, after string) (ast.Node, error) {
	if err := checkComments(source); err != nil {
		return nil, err
	}
	if strings.Contains(source, "total(") {
		source = totalOutsideQuotes.ReplaceAllStringFunc(source, func(found string) string {
			if found == "total(" {
				return totalAlias + " ("
			}
			return found
		})
	}
	tree, err := parser.Parse(before + source + after)
	var syntax *file.Error
	if errors.As(err, &syntax) {
		return nil, fmt.Errorf("%s, at character %d of the formula", syntax.Message, syntax.From+1-len(before))
	} else if err != nil {
		return nil, err
	}
	return tree.Node, nil
}

// parseForItem parses a formula that names ".column", which the parser allows only inside a predicate.
func parseForItem(source string) (ast.Node, error) {
	tree, err := parseWithin("all([], ", source, ")")
	if err != nil {
		return nil, err
	}
	call, ok := tree.(*ast.BuiltinNode)
	if !ok || len(call.Arguments) != 2 {
		return nil, errors.New("the formula's brackets do not match")
	}
	return call.Arguments[1], nil
}

// source compiles a formula in any of its forms. Missing as the kind wanted allows any.
func (c *compiler) source(s Source, want Kind) (t *term, err error) {
	switch c.where = cmp.Or(s.Where, c.where); {
	case s.LookUp != nil:
		t, err = c.lookUp(s.LookUp)
	case s.Branches != nil:
		t, err = c.branches(s.Branches)
	default:
		var tree ast.Node
		if tree, err = parse(s.Text); err == nil && want == Missing {
			t, err = c.compile(tree)
		} else if err == nil {
			t, err = c.typed(tree, want)
		}
	}
	return t, At(s.Where, err)
}

func (c *compiler) branches(list []Branch) (*term, error) {
	then, err := c.source(list[0].Then, Missing)
	if err != nil || len(list) == 1 {
		return then, err
	}
	when, err := c.source(list[0].When, Flag)
	if err != nil {
		return nil, err
	}
	rest, err := c.branches(list[1:])
	if err != nil {
		return nil, err
	}
	t, err := choice(when, then, rest)
	return t, At(list[0].Then.Where, err)
}

// An argument is what a named formula was called with.
type argument struct {
	*term
	// item is what ".name" meant where the argument was written, if it holds one.
	item *Type
}

// expand writes a named formula out in place, so that its working shows the names that it was called with.
func (c *compiler) expand(named *Slot, args []ast.Node) (*term, error) {
	if len(args) != len(named.Takes) {
		return nil, fmt.Errorf("%s is written %s(%s)", named.Name, named.Name, strings.Join(named.Takes, ", "))
	}
	if slices.Contains(c.calling, named) {
		return nil, fmt.Errorf("cycle: %s needs itself", named.Name)
	}
	bound := make(map[string]argument, len(args))
	for i, node := range args {
		before := c.itemUses
		t, err := c.compile(node)
		if err != nil {
			return nil, err
		}
		arg := argument{term: t}
		if c.itemUses > before {
			arg.item = c.item
		}
		bound[named.Takes[i]] = arg
	}
	home, scope, arguments := c.home, c.scope, c.arguments
	c.home, c.scope, c.arguments, c.calling = named.Level, named.Scope, bound, append(c.calling, named)
	t, err := c.source(named.Formulas[0], Missing)
	c.home, c.scope, c.arguments, c.calling = home, scope, arguments, c.calling[:len(c.calling)-1]
	named.called = true
	if err != nil {
		return nil, At(named.Where, err)
	}
	result := *t
	result.typ.Unit = cmp.Or(named.Unit, t.typ.Unit)
	return &result, nil
}

func (c *compiler) argument(name string, arg argument) (*term, error) {
	if arg.item != nil {
		if c.itemUses++; arg.item != c.item {
			return nil, fmt.Errorf("%s is given as an item of one list, so it cannot be used within another", name)
		}
	}
	copied := *arg.term
	return &copied, nil
}
