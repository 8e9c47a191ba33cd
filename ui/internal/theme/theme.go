// Package theme holds the colours and what they mean. It turns styles into
// terminal sequences, and characters into their ASCII stand-ins.
package theme

import (
	"io"
	"strconv"
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"
)

// Theme is how a terminal is to be drawn on. The zero value draws plain text.
type Theme struct {
	ASCII   bool
	Palette Palette

	styled bool
	// inks holds the parameters that set each colour's text, by the fill behind it.
	inks [colours][colours]string
	// areas and fills hold those that set each colour's area tone, in front and behind.
	areas, fills [colours]string
	dim          string
}

// For returns a theme for a terminal. Without colour it still uses attributes.
func For(palette Palette, ascii bool) *Theme {
	t := &Theme{ASCII: ascii, Palette: palette, styled: true}
	switch palette {
	case ANSI:
		t.mixANSI()
	case Dark, Light:
		t.mixOwn()
	case NoColour:
	}
	return t
}

// mixer has Lip Gloss spell each colour once. Rendering every run of cells would cost more than the rest of a frame.
type mixer struct{ blank lipgloss.Style }

func newMixer() mixer {
	renderer := lipgloss.NewRenderer(io.Discard)
	renderer.SetColorProfile(termenv.ANSI256)
	return mixer{blank: renderer.NewStyle()}
}

func (m mixer) front(number uint8) string { return parameters(m.blank.Foreground(numbered(number))) }
func (m mixer) back(number uint8) string  { return parameters(m.blank.Background(numbered(number))) }

func numbered(number uint8) lipgloss.Color { return lipgloss.Color(strconv.Itoa(int(number))) }

// parameters returns what stands between ESC [ and m in the sequence that opens a style.
func parameters(style lipgloss.Style) string {
	opening, _, _ := strings.Cut(style.Render("x"), "m")
	return strings.TrimPrefix(opening, "\x1b[")
}

func (t *Theme) mixANSI() {
	mix := newMixer()
	for colour, s := range swatches {
		if s.ansi != 0 {
			t.inks[colour][Plain] = mix.front(s.ansi)
			t.areas[colour] = t.inks[colour][Plain]
		}
	}
}

// mixOwn gives every colour an ink on every fill: its own where that can be read, or else black or white.
func (t *Theme) mixOwn() {
	mix := newMixer()
	plainInks := map[uint8]string{black: mix.front(black), white: mix.front(white)}
	var inkLight [colours]float64
	for colour := range colours {
		own := t.Palette.tones(colour)
		t.inks[colour][Plain] = mix.front(own.ink)
		t.areas[colour] = mix.front(own.area)
		t.fills[colour] = mix.back(own.area)
		inkLight[colour] = luminance(own.ink)
	}
	for fill := Plain + 1; fill < colours; fill++ {
		behind := luminance(t.Palette.tones(fill).area)
		for colour := range colours {
			t.inks[colour][fill] = t.inks[colour][Plain]
			if colour == Plain || contrast(inkLight[colour], behind) < neededContrast(colour) {
				t.inks[colour][fill] = plainInks[blackOrWhite(behind)]
			}
		}
	}
	t.dim = t.inks[Plain][Plain]
	t.inks[Plain][Plain] = ""
	t.fills[Plain] = ""
}

// neededContrast is lower for the colours that only dots and marks have.
func neededContrast(colour Style) float64 {
	if colour == Exception || colour == Grey {
		return markContrast
	}
	return textContrast
}

// Coloured reports whether colour can tell things apart.
func (t *Theme) Coloured() bool { return t.Palette != NoColour }

// Filled reports whether areas are backgrounds. If not, they are textures.
func (t *Theme) Filled() bool { return (t.Palette == Dark || t.Palette == Light) && !t.ASCII }

// Texture returns the character that stands for an area of a colour.
func (t *Theme) Texture(colour Style) rune {
	if t.ASCII {
		return swatches[colour.Colour()].letter
	}
	return swatches[colour.Colour()].texture
}
