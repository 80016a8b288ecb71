package compat_test

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// listing gathers the lines of one package.
type listing struct {
	pkg   *types.Package
	lines []string
}

// declarations returns a line for each thing that a package exports, in the order of their names.
func declarations(pkg *types.Package) []string {
	l := listing{pkg: pkg}
	for _, name := range pkg.Scope().Names() {
		if !token.IsExported(name) {
			continue
		}
		switch object := pkg.Scope().Lookup(name).(type) {
		case *types.Const:
			l.add("const %s %s = %s", name, l.text(object.Type()), object.Val().ExactString())
		case *types.Var:
			l.add("var %s %s", name, l.text(object.Type()))
		case *types.Func:
			l.add("func %s%s", name, l.signature(object.Signature()))
		case *types.TypeName:
			l.addType(name, object.Type())
		}
	}
	return l.lines
}

func (l *listing) add(format string, args ...any) {
	l.lines = append(l.lines, strings.TrimPrefix(l.pkg.Path(), module)+": "+fmt.Sprintf(format, args...))
}

// addType lists a type with its fields and methods. Those of an alias are promised like any others.
func (l *listing) addType(name string, t types.Type) {
	heading := name
	if named, ok := t.(*types.Named); ok {
		heading += l.typeParameters(named.TypeParams())
	}
	switch under := t.Underlying().(type) {
	case *types.Struct:
		l.add("type %s struct", heading)
		l.addFields(name, under)
	case *types.Interface: // on one line, since a new method would break those who implement it
		l.add("type %s %s", heading, l.text(under))
		return
	default:
		l.add("type %s %s", heading, l.text(under))
	}
	onValue := types.NewMethodSet(t)
	for method := range types.NewMethodSet(types.NewPointer(types.Unalias(t))).Methods() {
		if f, ok := method.Obj().(*types.Func); ok && f.Exported() {
			receiver := name
			if onValue.Lookup(f.Pkg(), f.Name()) == nil {
				receiver = "*" + name
			}
			l.add("func (%s) %s%s", receiver, f.Name(), l.signature(f.Signature()))
		}
	}
}

// addFields lists the exported fields of a struct, with those of any hidden struct that it embeds.
func (l *listing) addFields(owner string, s *types.Struct) {
	for i := range s.NumFields() {
		field := s.Field(i)
		inner, isStruct := field.Type().Underlying().(*types.Struct)
		switch {
		case field.Exported():
			words := []string{owner + "." + field.Name(), l.text(field.Type())}
			if field.Embedded() {
				words = append(words, "embedded")
			}
			if tag := s.Tag(i); tag != "" {
				words = append(words, "`"+tag+"`")
			}
			l.add("field %s", strings.Join(words, " "))
		case field.Embedded() && isStruct:
			l.addFields(owner, inner)
		}
	}
}

// signature leaves out the names of parameters and results, which no caller depends on.
func (l *listing) signature(s *types.Signature) string {
	unnamed := func(tuple *types.Tuple) *types.Tuple {
		var vars []*types.Var
		for v := range tuple.Variables() {
			vars = append(vars, types.NewParam(token.NoPos, nil, "", v.Type()))
		}
		return types.NewTuple(vars...)
	}
	bare := types.NewSignatureType(nil, nil, nil, unnamed(s.Params()), unnamed(s.Results()), s.Variadic())
	return l.typeParameters(s.TypeParams()) + strings.TrimPrefix(l.text(bare), "func")
}

func (l *listing) typeParameters(list *types.TypeParamList) string {
	if list.Len() == 0 {
		return ""
	}
	var texts []string
	for p := range list.TypeParams() {
		texts = append(texts, l.text(p)+" "+l.text(p.Constraint()))
	}
	return "[" + strings.Join(texts, ", ") + "]"
}

// text names another package by its path, within the module if it is in it.
func (l *listing) text(t types.Type) string {
	return types.TypeString(t, func(other *types.Package) string {
		if other == l.pkg {
			return ""
		}
		return strings.TrimPrefix(other.Path(), module)
	})
}

func TestEveryKindOfDeclarationIsListed(t *testing.T) {
	const source = `package shop
		type Size uint8
		const (Small Size = iota + 1; hidden)
		var Default Size
		type base struct{ Code, note string }
		func (base) Label() string { return "" }
		type Item struct { base; Size; Name string "json:\"name\"" }
		func (i *Item) Rename(parts ...string) (err error) { return nil }
		type Base = base
		type Namer interface{ Name() string }
		func First[T any](all []T) T { return all[0] }`
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, "shop.go", source, 0)
	if err != nil {
		t.Fatal(err)
	}
	pkg, err := new(types.Config).Check(module+"shop", files, []*ast.File{file}, nil)
	if err != nil {
		t.Fatal(err)
	}
	want := []string{
		"shop: type Base struct",
		"shop: field Base.Code string",
		"shop: func (Base) Label() string",
		"shop: var Default Size",
		"shop: func First[T any]([]T) T",
		"shop: type Item struct",
		"shop: field Item.Code string",
		"shop: field Item.Size Size embedded",
		"shop: field Item.Name string `json:\"name\"`",
		"shop: func (Item) Label() string",
		"shop: func (*Item) Rename(...string) error",
		"shop: type Namer interface{Name() string}",
		"shop: type Size uint8",
		"shop: const Small Size = 1",
	}
	if diff := cmp.Diff(want, declarations(pkg)); diff != "" {
		t.Error(diff)
	}
}
