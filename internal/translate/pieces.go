package translate

import "github.com/alewright/alewright/engine/token"

// MaxTokens is the longest sentence that should be translated in one piece. The chart grows with its square.
const MaxTokens = 200

// Piece is a sentence, or a part of one that is longer than [MaxTokens].
type Piece struct {
	Tokens []token.Token
	Cut    bool // it is only a part, so no derivation spans its sentence
}

// Span returns where the piece lies in its text.
func (p Piece) Span() token.Span {
	return token.Span{Start: p.Tokens[0].Offset, End: p.Tokens[len(p.Tokens)-1].Span().End}
}

// Pieces cuts a text into what is translated at one time.
func Pieces(lang *token.Language, text string) (pieces []Piece) {
	for _, tokens := range lang.Split(lang.Tokens(text)) {
		cut := len(tokens) > MaxTokens
		for len(tokens) > MaxTokens {
			end := firstPieceEnd(tokens)
			pieces, tokens = append(pieces, Piece{tokens[:end], cut}), tokens[end:]
		}
		pieces = append(pieces, Piece{tokens, cut})
	}
	return pieces
}

// firstPieceEnd returns where to cut a sentence that is too long: after a mark, where there is one.
func firstPieceEnd(tokens []token.Token) int {
	for at := MaxTokens; at > MaxTokens/2; at-- {
		if tokens[at-1].Kind == token.Mark && tokens[at].Space != "" {
			return at
		}
	}
	return MaxTokens
}
