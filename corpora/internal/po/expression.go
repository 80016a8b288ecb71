package po

import (
	"regexp"
	"slices"
	"strconv"
)

// An expression is the C expression of a plural rule, as a function of n.
type expression func(n int) int

// maxExpression bounds the length of a rule, and so how deeply it is nested. Real ones take a few hundred bytes.
const maxExpression = 2000

var expressionToken = regexp.MustCompile(`\d+|[<>=!]=|&&|\|\||\S`)

// operators are the binary operators, from those that bind most loosely.
var operators = [][]string{{"||"}, {"&&"}, {"==", "!="}, {"<", "<=", ">", ">="}, {"+", "-"}, {"*", "/", "%"}}

func parseExpression(s string) (expression, bool) {
	if len(s) > maxExpression {
		return nil, false
	}
	p := &expressionParser{tokens: expressionToken.FindAllString(s, -1)}
	e := p.conditional()
	return e, !p.failed && len(p.tokens) == 0
}

type expressionParser struct {
	tokens []string
	failed bool
}

// take consumes and returns the next token if it is one of those wanted, and else returns "".
func (p *expressionParser) take(wanted ...string) (token string) {
	if len(p.tokens) > 0 && slices.Contains(wanted, p.tokens[0]) {
		token, p.tokens = p.tokens[0], p.tokens[1:]
	}
	return token
}

func (p *expressionParser) expect(token string) {
	if p.take(token) == "" {
		p.failed = true
	}
}

func (p *expressionParser) conditional() expression {
	condition := p.binary(0)
	if p.take("?") == "" {
		return condition
	}
	then := p.conditional()
	p.expect(":")
	otherwise := p.conditional()
	return func(n int) int {
		if condition(n) != 0 {
			return then(n)
		}
		return otherwise(n)
	}
}

func (p *expressionParser) binary(level int) expression {
	if level == len(operators) {
		return p.operand()
	}
	e := p.binary(level + 1)
	for {
		operator := p.take(operators[level]...)
		if operator == "" {
			return e
		}
		left, right := e, p.binary(level+1)
		e = func(n int) int { return apply(operator, left(n), right(n)) }
	}
}

func (p *expressionParser) operand() expression {
	switch p.take("n", "!", "(") {
	case "n":
		return func(n int) int { return n }
	case "!":
		e := p.operand()
		return func(n int) int { return truth(e(n) == 0) }
	case "(":
		e := p.conditional()
		p.expect(")")
		return e
	}
	if len(p.tokens) > 0 {
		if value, err := strconv.Atoi(p.tokens[0]); err == nil {
			p.tokens = p.tokens[1:]
			return func(int) int { return value }
		}
	}
	p.failed = true
	return nil
}

func apply(operator string, a, b int) int {
	switch operator {
	case "||":
		return truth(a != 0 || b != 0)
	case "&&":
		return truth(a != 0 && b != 0)
	case "==":
		return truth(a == b)
	case "!=":
		return truth(a != b)
	case "<":
		return truth(a < b)
	case "<=":
		return truth(a <= b)
	case ">":
		return truth(a > b)
	case ">=":
		return truth(a >= b)
	case "+":
		return a + b
	case "-":
		return a - b
	case "*":
		return a * b
	}
	switch {
	case b == 0:
		return 0
	case operator == "/":
		return a / b
	}
	return a % b
}

func truth(b bool) int {
	if b {
		return 1
	}
	return 0
}
