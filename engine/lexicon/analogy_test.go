package lexicon

import "testing"

// The Finnish inessive needs vowel harmony and consonant gradation, of which the code knows nothing.
func TestGuessesFollowTheNearestWords(t *testing.T) {
	l := build(t, "", `
lang|lexeme|features|form
fi|takki|ine|takissa
fi|paita|ine|paidassa
fi|tasku|ine|taskussa
fi|kesä|ine|kesässä
fi|malli|ine|mallissa
fi|tuoli|ine|tuolissa
fi|tyyli|ine|tyylissä
`, testFeatures)
	for lexeme, want := range map[string]string{
		"lakki": "lakissa", "yöpaita": "yöpaidassa", "raita": "raidassa", "helma": "helmassa", "pesä": "pesässä",
		"kesätyyli": "kesätyylissä", "halli": "hallissa",
		"ryyni": "ryynissä", // all the words in -i vote, and the one with the same letters wins
	} {
		if got, known := l.Inflect("fi", lexeme, setOf(t, l, "ine")); got != want || known {
			t.Errorf("%s gives %q, %v; want the guess %q", lexeme, got, known, want)
		}
	}
}
