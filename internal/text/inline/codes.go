package inline

// A Code is a pair of codes, or a standalone one, with its place in a plain text.
type Code struct {
	Span               // what a pair encloses, or the placeholder of a standalone code
	Open, Close string // as a reader should see them
	Paired      bool
}

// CodesIn returns the codes in one of [Frame.Texts]. A pair comes before what it encloses.
func (f Frame) CodesIn(text int) (codes []Code) {
	for _, c := range f.stripped[text].codes {
		codes = append(codes, Code{c.span, c.open.Text, c.close.Text, c.name == ""})
	}
	return codes
}
