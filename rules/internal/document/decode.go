package document

import (
	"maps"
	"reflect"
	"strconv"
	"strings"
	"sync"
)

// Reader is a type that fills itself from a node.
type Reader interface{ ReadNode(*Node) error }

// Decode fills what a pointer leads to. Structs take the keys of their yaml tags, and refuse any other.
func (n *Node) Decode(into any) error { return n.decode(reflect.ValueOf(into).Elem()) }

// One refuses a node that is a list or a map.
func (n *Node) One() error {
	if n.Kind > Scalar {
		return n.Errorf("one value is needed here; " +
			"put a formula in quotes if it starts with a bracket or holds a colon")
	}
	return nil
}

// Named refuses a node that is neither a map nor blank.
func (n *Node) Named() error {
	if n.Kind != Map && n.Kind != Blank {
		return n.Errorf("names, each with a colon, are needed here")
	}
	return nil
}

func (n *Node) decode(v reflect.Value) error {
	if reader, ok := v.Addr().Interface().(Reader); ok {
		return reader.ReadNode(n)
	}
	if n.Kind == Blank {
		return nil
	}
	switch v.Kind() {
	case reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		return n.decode(v.Elem())
	case reflect.Slice:
		return n.decodeList(v)
	case reflect.Struct, reflect.Map:
		return n.decodeMap(v)
	}
	if err := n.One(); err != nil {
		return err
	}
	return n.decodeScalar(v)
}

func (n *Node) decodeList(v reflect.Value) error {
	if n.Kind != List {
		return n.Errorf("a list is needed here, as in [a, b]")
	}
	v.Set(reflect.MakeSlice(v.Type(), len(n.Items), len(n.Items)))
	for i, item := range n.Items {
		if err := item.decode(v.Index(i)); err != nil {
			return err
		}
	}
	return nil
}

func (n *Node) decodeMap(v reflect.Value) error {
	err := n.Named()
	if v.Kind() == reflect.Map {
		v.Set(reflect.MakeMap(v.Type()))
	}
	for i := 0; i < len(n.Keys) && err == nil; i++ {
		key := n.Keys[i]
		if v.Kind() == reflect.Map {
			value := reflect.New(v.Type().Elem()).Elem()
			err = n.Items[i].decode(value)
			v.SetMapIndex(reflect.ValueOf(key.Text), value)
		} else if path := keysOf(v.Type())[key.Text]; path != nil {
			err = n.Items[i].decode(v.FieldByIndex(path))
		} else {
			err = key.Errorf("unknown key %q", key.Text)
		}
	}
	return err
}

func (n *Node) decodeScalar(v reflect.Value) error {
	switch v.Kind() {
	case reflect.String:
		v.SetString(n.Text)
	case reflect.Bool:
		yes, known := flags[strings.ToLower(n.Text)]
		if v.SetBool(yes); !known {
			return n.Errorf("true or false is needed here")
		}
	default:
		number, err := strconv.ParseFloat(strings.ReplaceAll(n.Text, "_", ""), 64)
		if v.Set(reflect.ValueOf(number).Convert(v.Type())); err != nil || number != number {
			return n.Errorf("a number is needed here")
		}
	}
	return nil
}

var flags = map[string]bool{"true": true, "yes": true, "false": false, "no": false}

var knownKeys sync.Map

// keysOf gives the path to each field of a struct by its key, those of inline structs included.
func keysOf(t reflect.Type) map[string][]int {
	if keys, ok := knownKeys.Load(t); ok {
		return keys.(map[string][]int)
	}
	keys, own := map[string][]int{}, map[string][]int{}
	for field := range t.Fields() {
		switch key, option, _ := strings.Cut(field.Tag.Get("yaml"), ","); {
		case option == "inline":
			for key, path := range keysOf(field.Type) {
				keys[key] = append([]int{field.Index[0]}, path...)
			}
		case key != "" && key != "-":
			own[key] = field.Index
		}
	}
	maps.Copy(keys, own)
	knownKeys.Store(t, keys)
	return keys
}
