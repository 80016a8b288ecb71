package format

import (
	"fmt"
	"slices"

	"github.com/alewright/alewright/internal/text"
)

// NoteLanguage is told that one of a record's variants is taken for a wanted language. It warns, once for each,
// of another region or script that stands in, and of several that could be meant by a language without either.
func (in *Input) NoteLanguage(r *Record, variant int, want string) {
	have := r.Variants[variant].Lang
	if have == "" || have == want || slices.Contains(in.standIns[want], have) {
		return
	}
	if in.standIns == nil {
		in.standIns = map[string][]string{}
	}
	earlier := in.standIns[want]
	in.standIns[want] = append(earlier, have)
	if text.OtherVariety(want, have) {
		in.Warn(r.Line, fmt.Sprintf("%s stands in for %s, though its region or script is another", have, want))
		return
	}
	rivals := slices.Clone(earlier)
	for _, v := range r.Variants {
		if v.Lang != in.From && !slices.Contains(in.To, v.Lang) {
			rivals = append(rivals, v.Lang)
		}
	}
	for _, rival := range rivals {
		if text.MatchLanguage(want, rival) != text.NoFit && !text.OtherVariety(want, rival) && text.OtherVariety(have, rival) {
			in.Warn(r.Line, fmt.Sprintf("%s is taken for %s, and the file has %s too; name the one that you mean with --from or --to", have, want, rival))
			return
		}
	}
}
