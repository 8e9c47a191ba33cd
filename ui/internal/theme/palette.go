package theme

import (
	"fmt"
	"math"
)

// Palette is a set of colours for one kind of terminal.
type Palette int

// The palettes. Dark and Light use only the fixed part of the 256 colours, so
// they look the same on every terminal that has those.
const (
	NoColour Palette = iota
	ANSI             // the terminal's own sixteen colours
	Dark
	Light
)

// tones are a colour's numbers among the 256: for text and marks, and for areas.
type tones struct{ ink, area uint8 }

// swatch is one colour in every palette.
type swatch struct {
	dark, light tones
	ansi        uint8 // 0 is the terminal's own text colour
	// texture and letter stand for an area where it cannot be filled.
	texture, letter rune
}

// The terminal's own colours.
const (
	red = iota + 1
	green
	yellow
	_ // plain blue cannot be read on black
	magenta
	cyan
	brightBlue = 12
)

// Among the 256 colours.
const (
	black = 16
	white = 231
)

// swatches lists every colour. Zones that touch (VaR, Measure, Worst; Best, Worst) differ in lightness, so that
// they survive colour blindness. Plain's ink is that of dim text.
var swatches = [colours]swatch{
	Plain: {
		dark: tones{ink: 246, area: 246}, light: tones{ink: 241, area: 241},
		texture: '█', letter: '#',
	},
	Accent: {
		dark: tones{ink: 80, area: 37}, light: tones{ink: 24, area: 38},
		ansi: cyan, texture: '█', letter: '#',
	},
	Good: {
		dark: tones{ink: 78, area: 29}, light: tones{ink: 28, area: 78},
		ansi: green, texture: '▒', letter: '+',
	},
	Bad: {
		dark: tones{ink: 203, area: 167}, light: tones{ink: 160, area: 167},
		ansi: red, texture: '█', letter: '#',
	},
	Warning: {
		dark: tones{ink: 221, area: 178}, light: tones{ink: 94, area: 178},
		ansi: yellow, texture: '▓', letter: '%',
	},

	VaR: {
		dark: tones{ink: 75, area: 24}, light: tones{ink: 25, area: 153},
		ansi: brightBlue, texture: '░', letter: ':',
	},
	Measure: {
		dark: tones{ink: 183, area: 97}, light: tones{ink: 91, area: 140},
		ansi: magenta, texture: '▒', letter: '=',
	},
	Worst: {
		dark: tones{ink: 216, area: 173}, light: tones{ink: 130, area: 130},
		ansi: red, texture: '█', letter: '#',
	},
	Best: {
		dark: tones{ink: 79, area: 29}, light: tones{ink: 29, area: 79},
		ansi: green, texture: '▒', letter: '+',
	},
	Baseline: {
		dark: tones{ink: 253, area: 244}, light: tones{ink: 236, area: 248},
		texture: '░', letter: ':',
	},
	Exception: {
		dark: tones{ink: 227, area: 227}, light: tones{ink: 160, area: 160},
		ansi: yellow, texture: '█', letter: '#',
	},

	Grey: {
		dark: tones{ink: 250, area: 242}, light: tones{ink: 241, area: 250},
		texture: '░', letter: ':',
	},
	Shade: {
		dark: tones{ink: 246, area: 239}, light: tones{ink: 241, area: 252},
		texture: '░', letter: ':',
	},
	Shadow: {
		dark: tones{ink: 246, area: 237}, light: tones{ink: 241, area: 254},
		texture: '·', letter: '.',
	},
	Tint: {
		dark: tones{ink: 221, area: 58}, light: tones{ink: 94, area: 229},
		ansi: yellow, texture: '░', letter: ':',
	},

	firstSeries + 0: {
		dark: tones{ink: 44, area: 30}, light: tones{ink: 23, area: 80},
		ansi: cyan, texture: '█', letter: '#',
	},
	firstSeries + 1: {
		dark: tones{ink: 212, area: 175}, light: tones{ink: 162, area: 175},
		ansi: magenta, texture: '░', letter: ':',
	},
	firstSeries + 2: {
		dark: tones{ink: 149, area: 64}, light: tones{ink: 22, area: 150},
		ansi: green, texture: '▓', letter: '%',
	},
	firstSeries + 3: {
		dark: tones{ink: 222, area: 179}, light: tones{ink: 94, area: 172},
		ansi: yellow, texture: '▒', letter: '=',
	},
	firstSeries + 4: {
		dark: tones{ink: 111, area: 61}, light: tones{ink: 26, area: 147},
		ansi: brightBlue, texture: '▚', letter: '+',
	},
	firstSeries + 5: {
		dark: tones{ink: 210, area: 174}, light: tones{ink: 124, area: 131},
		ansi: red, texture: '≡', letter: 'o',
	},

	firstHeat + 0: {
		dark: tones{ink: 246, area: 17}, light: tones{ink: 241, area: 230},
		ansi: magenta, texture: ' ', letter: ' ',
	},
	firstHeat + 1: {
		dark: tones{ink: 246, area: 54}, light: tones{ink: 241, area: 222},
		ansi: magenta, texture: '·', letter: '.',
	},
	firstHeat + 2: {
		dark: tones{ink: 246, area: 126}, light: tones{ink: 241, area: 209},
		ansi: magenta, texture: '░', letter: ':',
	},
	firstHeat + 3: {
		dark: tones{ink: 246, area: 167}, light: tones{ink: 241, area: 167},
		ansi: magenta, texture: '▒', letter: '+',
	},
	firstHeat + 4: {
		dark: tones{ink: 246, area: 215}, light: tones{ink: 241, area: 125},
		ansi: magenta, texture: '▓', letter: '%',
	},
	firstHeat + 5: {
		dark: tones{ink: 246, area: 229}, light: tones{ink: 241, area: 53},
		ansi: magenta, texture: '█', letter: '#',
	},

	firstDensity + 0: {
		dark: tones{ink: 246, area: 238}, light: tones{ink: 241, area: 253},
		texture: '░', letter: ':',
	},
	firstDensity + 1: {
		dark: tones{ink: 246, area: 241}, light: tones{ink: 241, area: 250},
		texture: '▒', letter: '+',
	},
	firstDensity + 2: {
		dark: tones{ink: 246, area: 245}, light: tones{ink: 241, area: 246},
		texture: '▓', letter: '%',
	},
	firstDensity + 3: {
		dark: tones{ink: 246, area: 250}, light: tones{ink: 241, area: 241},
		texture: '█', letter: '#',
	},
}

func (p Palette) tones(colour Style) tones {
	if p == Light {
		return swatches[colour].light
	}
	return swatches[colour].dark
}

// channels returns the red, green and blue of a colour from 16 to 255: a 6×6×6 cube, and then 24 greys.
func channels(number uint8) [3]uint8 {
	const firstGrey = 232
	if number >= firstGrey {
		grey := 8 + 10*(number-firstGrey)
		return [3]uint8{grey, grey, grey}
	}
	levels := [...]uint8{0, 95, 135, 175, 215, 255}
	number -= black
	return [3]uint8{levels[number/36], levels[number/6%6], levels[number%6]}
}

// luminance is the relative luminance of WCAG 2.
func luminance(number uint8) (total float64) {
	weights := [3]float64{0.2126, 0.7152, 0.0722}
	for i, channel := range channels(number) {
		v := float64(channel) / 255
		linear := v / 12.92
		if v > 0.04045 {
			linear = math.Pow((v+0.055)/1.055, 2.4)
		}
		total += weights[i] * linear
	}
	return total
}

// contrast is the ratio of WCAG 2 between two luminances, from 1 to 21.
func contrast(a, b float64) float64 { return (max(a, b) + 0.05) / (min(a, b) + 0.05) }

// The least contrast of text, and of dots and marks.
const (
	textContrast = 4.5
	markContrast = 3
)

func hex(number uint8) string {
	rgb := channels(number)
	return fmt.Sprintf("#%02x%02x%02x", rgb[0], rgb[1], rgb[2])
}

// Ink returns a style's colour for text and lines on paper, as #rrggbb.
func (s Style) Ink() string {
	const bodyText = 235
	if s.Colour() == Plain && s&Dim == 0 {
		return hex(bodyText)
	}
	return hex(Light.tones(s.Colour()).ink)
}

// Area returns a style's colour for areas on paper, as #rrggbb.
func (s Style) Area() string { return hex(Light.tones(s.Colour()).area) }

// InkOver returns black or white, whichever reads better on the style's area on paper.
func (s Style) InkOver() string { return hex(blackOrWhite(luminance(Light.tones(s.Colour()).area))) }

func blackOrWhite(behind float64) uint8 {
	if contrast(1, behind) >= textContrast {
		return white
	}
	return black
}
