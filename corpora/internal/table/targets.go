package table

import (
	"slices"
	"strings"

	"github.com/alewright/alewright/corpora/internal/format"
	"github.com/alewright/alewright/internal/text"
)

// AddTargets gives each attribute that has the source language a column for every
// target language that it lacks. It does nothing unless the table is being filled.
func (l *Layout) AddTargets() error {
	if !l.in.Filling {
		return nil
	}
	defer l.addStatus() // after the targets
	l.placeChosenTarget()
	if l.fields.locale >= 0 {
		return nil // each row of a Shopify export names its own target language
	}
	for g, group := range l.groups {
		variants := make([]format.Variant, len(group))
		for i, c := range group {
			variants[i] = format.Variant{Lang: c.lang, Role: c.role}
		}
		source, targets := format.Slots(variants, l.in.From, l.in.To)
		for i, to := range l.in.To {
			if source < 0 || targets[i] >= 0 {
				continue
			}
			index, err := l.addTarget(group[source], to)
			if err != nil {
				return err
			}
			l.groups[g] = append(l.groups[g], column{index: index, lang: to})
		}
	}
	return nil
}

// addTarget returns the column for the translations of source. It refuses a heading that would
// be read back as something else, since the translations under it would never be found again.
func (l *Layout) addTarget(source column, to string) (int, error) {
	name := headingFor(source, l.localeFor(source, to))
	if name == "target" && len(l.in.To) > 1 {
		name = to
	}
	if l.in.Layout.SourceColumn != "" {
		return l.findOrAdd(name), nil
	}
	c, _, ok := parseHeading(name, l.wanted())
	if ok && c.attribute() == source.attribute() && (c.role == format.Target || text.MatchLanguage(to, c.lang) >= text.GeneralFit) {
		return l.add(name), nil
	}
	return 0, l.in.Errorf(0, "the translations of %q need a column, but %q would not be read as that text in %s; choose with --source-column and --target-column",
		l.Names[source.index], name, to)
}

// placeChosenTarget finds a place for the target column that the user named, if the header lacks it.
// That has to wait until the width is known, since the rows may be wider than the header.
func (l *Layout) placeChosenTarget() {
	name := l.in.Layout.TargetColumn
	if name == "" || len(l.groups) == 0 {
		return
	}
	l.groups[0][1].index = l.findOrAdd(name)
}

// findOrAdd returns the column with a heading, which it adds if there is none.
func (l *Layout) findOrAdd(heading string) int {
	if i := l.index(heading); i >= 0 {
		return i
	}
	return l.add(heading)
}

// add appends a column to the table, and returns its index.
func (l *Layout) add(heading string) int {
	l.Added = append(l.Added, Cell{l.width, heading})
	l.width++
	return l.width - 1
}

// localeFor gives a bare language a region if the source's heading is an attribute with one, as in
// name-en_US, since a shop knows only whole locales. It is that of another column, or else the likeliest.
func (l *Layout) localeFor(source column, to string) string {
	if source.prefix == "" || !locale.MatchString(source.code) || to != text.BaseLanguage(to) {
		return to
	}
	for _, c := range slices.Concat(l.groups...) {
		if c.lang != to && text.BaseLanguage(c.lang) == to && c.lang != source.lang {
			return c.lang
		}
	}
	return text.WithRegion(to)
}

// headingFor names a new column for the language to, in the manner of the source's column.
func headingFor(source column, to string) string {
	if source.role == format.Source && source.code == "" {
		return "target"
	}
	if strings.Contains(source.code, "_") {
		to = strings.ReplaceAll(to, "-", "_")
	}
	return source.prefix + to + source.suffix
}
