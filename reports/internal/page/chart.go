package page

import (
	"fmt"
	"html/template"
	"image/color"
	"regexp"
	"strconv"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgsvg"
)

// Chart plots percentages against some quantity.
type Chart struct {
	X, Y   string  // the axes' labels
	Right  float64 // where the x axis ends; it starts at 0
	Series []Series
}

// Series is a line through some points, of which there is at least one.
type Series struct {
	Name   string
	Points plotter.XYs
	Dots   bool // the points are marked
	Guide  bool // it is there to compare with, and is dashed
}

// Add adds a point.
func (s *Series) Add(x, y float64) { s.Points = append(s.Points, plotter.XY{X: x, Y: y}) }

const chartWidth, chartHeight = 400, 230 // in points

// A chart is drawn in stand-in colours, which then become the variables of the style sheet, so that it follows the theme.
var (
	variables = []string{"--faint", "--rule", "--series-0", "--series-1", "--series-2"}
	standIns  = []color.Color{color.Gray{Y: 1}, color.Gray{Y: 2}, color.Gray{Y: 3}, color.Gray{Y: 4}, color.Gray{Y: 5}}
)

// The places of the colours in those two lists.
const (
	ink = iota
	grid
	firstSeries
)

// SVG draws the chart.
func (c *Chart) SVG() (template.HTML, error) {
	p := plot.New()
	p.BackgroundColor = nil
	lines := plotter.NewGrid()
	lines.Horizontal.Color, lines.Vertical.Color = standIns[grid], nil
	p.Add(lines)
	for n, s := range c.Series {
		line, dots, err := plotter.NewLinePoints(s.Points)
		if err != nil {
			return "", err
		}
		line.Color, line.Width = standIns[firstSeries+n], 1.6
		if s.Guide {
			line.Width, line.Dashes = 1, []vg.Length{4, 3}
		}
		p.Add(line)
		if s.Dots {
			dots.GlyphStyle = draw.GlyphStyle{Color: line.Color, Radius: 2.5, Shape: draw.CircleGlyph{}}
			p.Add(dots)
		}
	}
	setAxis(&p.X, c.X, c.Right)
	setAxis(&p.Y, c.Y, 100)
	canvas := vgsvg.New(chartWidth, chartHeight)
	p.Draw(draw.Crop(draw.New(canvas), 2, -8, 2, -4))
	var b strings.Builder
	if _, err := canvas.WriteTo(&b); err != nil {
		return "", err
	}
	return themed(b.String()), nil
}

func setAxis(a *plot.Axis, label string, end float64) {
	a.Min, a.Max, a.Padding, a.Label.Text, a.Label.Padding = 0, end, 0, label, 4
	a.Color, a.Tick.Color, a.Tick.Length, a.Tick.Marker = standIns[grid], standIns[grid], 4, plot.TickerFunc(ticks)
	a.Label.TextStyle.Color, a.Label.TextStyle.Font.Variant, a.Label.TextStyle.Font.Size = standIns[ink], "Sans", 10
	a.Tick.Label = draw.TextStyle{Color: standIns[ink], Font: a.Label.TextStyle.Font, XAlign: a.Tick.Label.XAlign, YAlign: a.Tick.Label.YAlign, Handler: a.Tick.Label.Handler}
}

// ticks labels round whole numbers from 0.
func ticks(_, end float64) (all []plot.Tick) {
	const maxSteps = 6
	step := 1
	for n := 0; end/float64(step) > maxSteps; n++ {
		step = int(float64(step) * [...]float64{2, 2.5, 2}[n%3]) // 1, 2, 5, 10 and so on
	}
	for at := 0; float64(at) <= end; at += step {
		all = append(all, plot.Tick{Value: float64(at), Label: strconv.Itoa(at)})
	}
	return all
}

// themed turns a document from vgsvg, which escapes its labels, into an element of the page.
func themed(svg string) template.HTML {
	svg = svg[max(0, strings.Index(svg, "<svg")):] // without the XML declaration
	for n, variable := range variables {
		svg = strings.ReplaceAll(svg, fmt.Sprintf("#%02[1]X%02[1]X%02[1]X", n+1), "var("+variable+")")
	}
	return template.HTML(regexp.MustCompile(`font-family:[^;"]*;?`).ReplaceAllString(svg, ""))
}
