package theme

import (
	"math"
	"strconv"
	"strings"
	"testing"
)

// pages are the least favourable backgrounds that each palette is meant for: #262626 and white.
var pages = map[Palette]uint8{Dark: 235, Light: white}

// number reads the colour from parameters such as 38;5;75.
func number(t *testing.T, parameters string) uint8 {
	t.Helper()
	n, err := strconv.ParseUint(parameters[strings.LastIndex(parameters, ";")+1:], 10, 8)
	if err != nil {
		t.Fatal(err)
	}
	return uint8(n)
}

// lightness is CIE L*, from 0 to 100.
func lightness(p Palette, colour Style) float64 {
	return 116*math.Cbrt(luminance(p.tones(colour).area)) - 16
}

func TestContrastMatchesPublishedFigures(t *testing.T) {
	// WCAG gives 21 for black on white, and 4.54 for #767676, which is colour 243.
	for colour, want := range map[uint8]float64{black: 21, 243: 4.54} {
		if got := contrast(luminance(colour), luminance(white)); math.Abs(got-want) > 0.005 {
			t.Errorf("%s on white has a contrast of %.3f, want %v", hex(colour), got, want)
		}
	}
}

func TestEveryInkCanBeReadOnThePageAndOnEveryFill(t *testing.T) {
	for palette, page := range pages {
		look := For(palette, false)
		for colour := range colours {
			for fill := range colours {
				pen := look.Pen((colour | Dim).On(fill))
				behind := page
				least := float64(textContrast)
				if fill != Plain {
					behind = number(t, pen.back)
					least = neededContrast(colour)
				}
				if got := contrast(luminance(number(t, pen.front)), luminance(behind)); got < least {
					t.Errorf("palette %d: colour %d on fill %d has a contrast of %.2f", palette, colour, fill, got)
				}
			}
		}
	}
}

func TestZonesThatTouchDifferInLightnessAndTexture(t *testing.T) {
	neighbours := [][2]Style{{VaR, Measure}, {Measure, Worst}, {VaR, Worst}, {Best, Worst}}
	for i := range seriesColours - 1 {
		neighbours = append(neighbours, [2]Style{Series(i), Series(i + 1)})
	}
	for _, pair := range neighbours {
		for palette := range pages {
			if gap := math.Abs(lightness(palette, pair[0]) - lightness(palette, pair[1])); gap < 6 {
				t.Errorf("palette %d: colours %v differ by only %.1f in lightness", palette, pair, gap)
			}
		}
		for _, look := range []*Theme{For(ANSI, false), For(Dark, true)} {
			if look.Filled() || look.Texture(pair[0]) == look.Texture(pair[1]) {
				t.Errorf("colours %v are not told apart by texture", pair)
			}
		}
	}
}

func TestRampsMoveSteadilyAwayFromThePage(t *testing.T) {
	for palette, direction := range map[Palette]float64{Dark: 1, Light: -1} {
		for first, levels := range map[Style]Style{Heat(0): HeatLevels, Density(0): DensityLevels} {
			for colour := first + 1; colour < first+levels; colour++ {
				if step := direction * (lightness(palette, colour) - lightness(palette, colour-1)); step < 5 {
					t.Errorf("palette %d: colour %d is a step of %.1f", palette, colour, step)
				}
			}
		}
	}
}

func TestAPenSendsOnlyWhatChanges(t *testing.T) {
	look := For(Dark, false)
	for _, c := range []struct {
		from, to Style
		want     string
	}{
		{from: Plain, to: Plain, want: ""},
		{from: Plain, to: VaR | Bold, want: "\x1b[1;38;5;75m"},
		{from: (VaR | Solid).On(Measure), to: (VaR | Solid).On(Worst), want: "\x1b[48;5;173m"},
		{from: VaR | Bold, to: VaR, want: "\x1b[0;38;5;75m"},
		{from: VaR.On(Shade), to: Plain, want: "\x1b[0m"},
	} {
		if got := string(look.Pen(c.from).Switch(nil, look.Pen(c.to))); got != c.want {
			t.Errorf("from %x to %x sends %q, want %q", c.from, c.to, got, c.want)
		}
	}
}
