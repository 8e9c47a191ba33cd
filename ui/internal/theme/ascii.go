package theme

import (
	"strings"
	"sync"
)

var words = sync.OnceValue(func() *strings.Replacer {
	return strings.NewReplacer(
		"α", "alpha", "β", "beta", "γ", "gamma", "Γ", "Gamma", "δ", "delta", "ε", "eps", "ζ", "zeta", "θ", "theta",
		"λ", "lambda", "μ", "mu", "ν", "nu", "ξ", "xi", "ρ", "rho", "σ", "sigma", "φ", "phi", "Σ", "sum ",
		"∫₀¹", "integral", "∫", "integral", "√", "sqrt", "≤", "<=", "≥", ">=", "≈", "~", "∝", "~", "∞", "inf",
		"…", "..", "°", " deg", "½", "(1/2)", "²", "^2", "⁻¹", "^-1", "ᵖ", "^p", "′", "'",
		"₀", "0", "₁", "1", "₂", "2", "₋", "-", "ₜ", "_t", "ₕ", "h", "ᵢ", "_i", "ₚ", "p",
		"↑↓", "up/dn", "←→", "lt/rt", "→", "->", "é", "e", "±", "+-", "ψ", "psi",
	)
})

// Text returns text as it will be drawn: in ASCII mode, with symbols spelt out.
func (t *Theme) Text(text string) string {
	if t.ASCII {
		return words().Replace(text)
	}
	return text
}

var standIns = map[rune]string{
	'-': "─┄╌–−╴╶▄▃", '=': "━═▆▅╸╺", '|': "│┃‖▏▕", ':': "┊╎░", '+': "✓┌┐└┘├┤┬┴┼╭╮╰╯▒✚", '#': "█▉▊▋▌▐▇■⣿",
	'%': "▓", '.': "·▎▍", '_': "▁▂", '"': "▔", 'x': "×✗", '*': "•◆", 'o': "●○◇", '>': "▸▶›", '<': "◂←‹",
	'~': "…", '^': "▲↑", 'v': "▼▽↓", '@': "◉",
}

var glyphs = sync.OnceValue(func() map[rune]rune {
	table := map[rune]rune{}
	for plain, fancy := range standIns {
		for _, c := range fancy {
			table[c] = plain
		}
	}
	for i, c := range []rune("⁰¹²³⁴⁵⁶⁷⁸⁹") {
		table[c] = '0' + rune(i)
	}
	return table
})

// Glyph returns the character to draw for c.
func (t *Theme) Glyph(c rune) rune {
	if !t.ASCII || c < 0x80 {
		return c
	}
	if plain, ok := glyphs()[c]; ok {
		return plain
	}
	const firstBraille, lastBraille = '⠀', '⣿'
	if c >= firstBraille && c <= lastBraille {
		return dotsAsASCII(c - firstBraille)
	}
	return c // a name from a file
}

func dotsAsASCII(dots rune) rune {
	const upperDots, lowerDots = 0x1b, 0xe4
	switch {
	case dots&lowerDots == 0:
		return '\''
	case dots&upperDots == 0:
		return '.'
	}
	return '|'
}
