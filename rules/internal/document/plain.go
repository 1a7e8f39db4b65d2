package document

import "strings"

// ParsePlain is Parse for the files that come with the program. They keep to plain YAML, which can be read twenty times
// faster than the library reads it, and the library would take half of a small run. Anything else is left to Parse.
func ParsePlain(text []byte) (*Node, error) {
	if n := readPlain(string(text)); n != nil {
		return n, nil
	}
	return Parse(text)
}

// readPlain gives nil for what it is not sure of.
func readPlain(text string) *Node {
	r := &plainReader{rest: text, line: 1, anchors: anchors{}}
	root := r.block(0)
	if r.skip(); r.unsure || r.rest != "" || strings.Contains(text, "\t") {
		return nil
	}
	return root
}

type plainReader struct {
	rest         string
	line, column int
	unsure       bool
	anchors      anchors
}

func (r *plainReader) giveUp() *Node {
	r.rest, r.unsure = "", true
	return &Node{}
}

func (r *plainReader) take(length int) (text string) {
	text, r.rest = r.rest[:length], r.rest[length:]
	if last := strings.LastIndexByte(text, '\n'); last >= 0 {
		r.line, r.column = r.line+strings.Count(text, "\n"), -last-1
	}
	r.column += length
	return text
}

func (r *plainReader) at(text string) bool { return strings.HasPrefix(r.rest, text) }

func (r *plainReader) restOfLine() string {
	line, _, _ := strings.Cut(r.rest, "\n")
	return line
}

// skip passes spaces, line ends and comments.
func (r *plainReader) skip() {
	for r.take(len(r.rest) - len(strings.TrimLeft(r.rest, " \n"))); r.at("#"); {
		r.take(len(r.restOfLine()))
		r.take(len(r.rest) - len(strings.TrimLeft(r.rest, " \n")))
	}
}

// block reads what stands at or beyond a column.
func (r *plainReader) block(column int) *Node {
	switch r.skip(); {
	case r.rest == "" || r.column < column:
		return &Node{Line: r.line}
	case r.at("- "):
		n := &Node{Kind: List, Line: r.line}
		for column = r.column; r.column == column && r.at("- "); r.skip() {
			r.take(1)
			n.Items = append(n.Items, r.block(column+1))
		}
		return n
	}
	if probe := *r; !r.at("[") && !r.at("{") && !r.at(">") && !r.at("|") && probe.key(false) != nil {
		return r.mapping()
	}
	return r.value(column)
}

func (r *plainReader) mapping() *Node {
	n := &Node{Kind: Map, Line: r.line}
	for column := r.column; r.column == column && r.rest != ""; r.skip() {
		key := r.key(false)
		if key == nil || n.Get(key.Text) != nil {
			return r.giveUp()
		}
		var value *Node
		switch r.skip(); {
		case r.line == key.Line:
			value = r.value(column + 1)
		case r.at("- "):
			value = r.block(column)
		default:
			value = r.block(column + 1)
		}
		n.Keys, n.Items = append(n.Keys, key), append(n.Items, value)
	}
	return n
}

// key reads a name and its colon, or gives nil.
func (r *plainReader) key(inFlow bool) *Node {
	if key := r.scalar(inFlow); r.at(": ") || r.at(":\n") {
		r.take(1)
		return key
	}
	return nil
}

// value reads anything but a block. Further lines of it must reach a column.
func (r *plainReader) value(column int) *Node {
	switch {
	case r.at(">") || r.at("|"):
		return r.literal(column)
	case r.at("&") || r.at("*"):
		return r.anchor(func() *Node { return r.value(column) })
	case r.at("[") || r.at("{") || r.at(`"`) || r.at("'"):
		return r.flow()
	}
	n := r.scalar(false)
	for r.at("\n") {
		probe := *r
		if probe.skip(); probe.rest == "" || probe.column < column || probe.line > r.line+1 {
			break
		}
		*r = probe
		n.Text += " " + r.scalar(false).Text
	}
	return n
}

// anchor reads a name for what follows it on the line, or a use of such a name.
func (r *plainReader) anchor(read func() *Node) *Node {
	isUse := r.take(1) == "*"
	name := r.take(max(0, strings.IndexAny(r.rest, " \n,]}")))
	if !isUse && r.at(" ") {
		r.take(1)
		r.anchors[name] = read()
	} else if !isUse || r.anchors[name] == nil {
		return r.giveUp()
	}
	return r.anchors[name]
}

func (r *plainReader) flow() *Node {
	if r.at("&") || r.at("*") {
		return r.anchor(r.flow)
	}
	n, end := &Node{Kind: List, Line: r.line}, "]"
	if r.at("{") {
		n.Kind, end = Map, "}"
	} else if !r.at("[") {
		return r.scalar(true)
	}
	for r.take(1); ; r.take(1) {
		if r.skip(); !r.at(end) {
			if n.Kind == Map {
				key := r.key(true)
				if r.skip(); key == nil || n.Get(key.Text) != nil {
					return r.giveUp()
				}
				n.Keys = append(n.Keys, key)
			}
			n.Items = append(n.Items, r.flow())
		}
		if r.skip(); r.at(end) {
			r.take(1)
			return n
		} else if !r.at(",") {
			return r.giveUp()
		}
	}
}

func (r *plainReader) scalar(inFlow bool) *Node {
	if r.at(`"`) || r.at("'") {
		return r.quoted()
	}
	line := r.restOfLine()
	if at := strings.IndexAny(line, ",[]{}"); inFlow && at >= 0 {
		line = line[:at]
	}
	line, _, _ = strings.Cut(line, " #")
	line, _, _ = strings.Cut(line, ": ")
	line = strings.TrimRight(strings.TrimSuffix(line, ":"), " ")
	if line == "" || strings.ContainsAny(line[:1], "#&*!%@`?|><~,[]{}") || strings.EqualFold(line, "null") ||
		r.at("- ") || r.at("--") || r.at("...") {
		return r.giveUp()
	}
	return &Node{Kind: Scalar, Line: r.line, Text: r.take(len(line))}
}

// quoted reads text in quotes, on one line and with no backslash escapes.
func (r *plainReader) quoted() *Node {
	line := r.restOfLine()
	quote := line[:1]
	text, after, closed := strings.Cut(line[1:], quote)
	for quote == "'" && strings.HasPrefix(after, quote) {
		var more string
		more, after, closed = strings.Cut(after[1:], quote)
		text += quote + more
	}
	if !closed || quote == `"` && strings.Contains(text, `\`) {
		return r.giveUp()
	}
	r.take(len(line) - len(after))
	return &Node{Kind: Scalar, Line: r.line, Text: text}
}

// literal reads the lines after > or |, which must have no blank line among them.
func (r *plainReader) literal(column int) *Node {
	n, header := &Node{Kind: Scalar, Line: r.line}, r.take(len(r.restOfLine()))
	var text strings.Builder
	indent, wasDeeper := -1, false
	for r.at("\n") {
		line, _, _ := strings.Cut(r.rest[1:], "\n")
		depth := len(line) - len(strings.TrimLeft(line, " "))
		if depth < max(column, indent) || depth == len(line) {
			break
		}
		switch r.take(1 + len(line)); {
		case indent < 0:
			indent = depth
		case header[0] == '|' || wasDeeper || depth > indent:
			text.WriteByte('\n')
		default:
			text.WriteByte(' ')
		}
		text.WriteString(line[indent:])
		wasDeeper = depth > indent
	}
	if indent < 0 || len(strings.TrimSuffix(header, "-")) > 1 {
		return r.giveUp()
	}
	if n.Text = text.String(); len(header) == 1 {
		n.Text += "\n"
	}
	return n
}
