package corpora_test

import (
	"strings"
	"testing"

	"github.com/alewright/alewright/corpora"
)

func TestAColumnOfDatesIsReadIfItCanBeOnlyOneWay(t *testing.T) {
	for dates, want := range map[string]string{
		"01/02/2024|13/03/2024":        "2024-02-01|2024-03-13",
		"01/02/2024|3/13/24 1:05 pm":   "2024-01-02|2024-03-13",
		"05-06-2024|2024-01-31|7.8.24": "2024-06-05|2024-01-31|2024-08-07",
		"04/04/2024|01/02/2024":        "2024-04-04|",
		"01/02/2024|13/3/24|3/14/24":   "|2024-03-13|2024-03-14", // the column is of two minds
		"24-03-13|31/31/2024":          "|",
	} {
		for name, content := range map[string]string{
			"a.csv":   "en;fr;date\na;b;" + strings.ReplaceAll(dates, "|", "\na;b;"),
			"a.jsonl": `{"en":"a","fr":"b","date":"` + strings.ReplaceAll(dates, "|", "\"}\n"+`{"en":"a","fr":"b","date":"`) + `"}`,
		} {
			f, warnings := open(t, name, content, corpora.Options{})
			var got []string
			for _, u := range units(t, f) {
				got = append(got, strings.TrimPrefix(u.Date.Format("2006-01-02"), "0001-01-01"))
			}
			expect(t, strings.Join(got, "|"), want)
			expect(t, len(*warnings) == 1, strings.Contains("|"+want+"|", "||"))
		}
	}
}

func TestAColumnThatCopiesItsSourceIsUntranslated(t *testing.T) {
	const table = "name_en,name_fr,brand_en,brand_fr\nwool,wool,dress,dress\nskirt,skirt,red,Rouge\n"
	expect(t, fill(t, "a.csv", table, job("fr")), "name_en,name_fr,brand_en,brand_fr\nwool,laine,dress,dress\nskirt,jupe,red,Rouge\n")
	f, _ := open(t, "a.csv", table, corpora.Options{})
	expectPairs(t, f, "en", "fr", "wool = wool (untranslated)", "dress = dress", "skirt = skirt (untranslated)", "red = Rouge")
	expect(t, fill(t, "a.tmx", memory("en:wool|fr:wool", "en:red|fr:red"), job("fr")), memory("en:wool|fr:laine", "en:red|fr:rouge"))

	long := "en,fr\n" + strings.Repeat("wool,wool\n", 1000)
	expect(t, fill(t, "a.csv", long, job("fr")), strings.ReplaceAll(long, ",wool", ",laine"))
	// Among blanks, a few copies are names that someone chose to keep.
	expect(t, fill(t, "a.csv", "en,fr\nwool,wool\nred,red\ndress,\nskirt,\n", job("fr")), "en,fr\nwool,wool\nred,red\ndress,robe\nskirt,jupe\n")
	f, _ = open(t, "a.csv", "en-US,en-GB\nwool,wool\nred,red\n", corpora.Options{})
	expectPairs(t, f, "en-US", "en-GB", "wool = wool", "red = red")
}
