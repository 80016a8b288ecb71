package candidate

// IsUpgrade reports whether the candidate adds to a row that the lexicon has already: a class, a part
// of speech, a gender or forms. Such a candidate replaces the row that has its own words.
func (c *Candidate) IsUpgrade() bool {
	return c.Row != nil && c.Replaces != "" && c.Replaces == RowID(c.Row)
}

// upgradeID identifies all that an upgrade says, so that a row can gain again after one was decided.
func (c *Candidate) upgradeID() string {
	said := content{bytes: []byte("upgrade")}
	texts := []string{c.Replaces, c.Row.POS, c.Row.Class}
	for _, w := range c.Row.Words {
		texts = append(texts, w.String())
	}
	for _, f := range c.Forms {
		texts = append(append(texts, f.Lang, f.Text), f.Features...)
	}
	for _, text := range texts {
		said.text(text)
	}
	return said.id()
}
