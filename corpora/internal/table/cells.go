package table

import (
	"slices"
	"strings"
)

// errorValues are what a spreadsheet shows for a failed formula, and saves in a CSV file:
// Excel's in English and in its larger European editions, and Google's.
var errorValues = strings.Fields(`#N/A #REF! #VALUE! #NAME? #DIV/0! #NUM! #NULL! #SPILL! #CALC! #FIELD! #BLOCKED! #CONNECT!
	#UNKNOWN! #BUSY! #GETTING_DATA #ERROR! #NV #BEZUG! #WERT! #ZAHL! #VALEUR! #NOM? #NOMBRE! #NUL! #N/D #¡REF! #¡VALOR! #¿NOMBRE? #¡DIV/0!
	#VALOR! #NOME? #RIF! #VALORE! #N/B #VERW! #WAARDE! #NAAM? #SAKNAS! #REFERENS! #VÄRDEFEL! #NAMN? #I/T #REFERENCE! #VÆRDI! #VERDI! #NAVN?
	#PUUTTUU! #VIITTAUS! #ARVO! #NIMI? #N/D! #ADR! #ARG! #NAZWA? #Н/Д #ССЫЛКА! #ЗНАЧ! #ИМЯ?`)

// IsError reports whether a cell holds the error value of a spreadsheet, which is no text.
func IsError(cell string) bool {
	return strings.HasPrefix(cell, "#") && slices.Contains(errorValues, strings.TrimSpace(cell))
}

// negatives are the ways in which a column of flags says no, as spreadsheets in several languages save it.
var negatives = strings.Fields("false f no n 0 - none null falsch nein faux non falso onwaar nee falskt falsk usann nej epätosi ei fałsz ложь")

// isSet reports whether a cell in a column of flags says yes.
func isSet(cell string) bool {
	return cell != "" && !slices.Contains(negatives, strings.ToLower(cell))
}
