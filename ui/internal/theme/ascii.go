package theme

import (
	"strings"
	"sync"
)

var words = sync.OnceValue(func() *strings.Replacer {
	return strings.NewReplacer(strings.Split(
		"α|alpha|β|beta|γ|gamma|Γ|Gamma|δ|delta|ε|eps|ζ|zeta|θ|theta|λ|lambda|μ|mu|ν|nu|ξ|xi|ρ|rho|σ|sigma|φ|phi|Σ|sum |"+
			"∫₀¹|integral|∫|integral|√|sqrt|≤|<=|≥|>=|≈|~|∝|~|…|..|°| deg|½|(1/2)|²|^2|⁻¹|^-1|ᵖ|^p|₀|0|₁|1|₂|2|₋|-|ₜ|_t|ₕ|h|ᵢ|_i|ₚ|p|′|'|"+
			"↑↓|up/dn|←→|lt/rt|→|->|é|e|∞|inf", "|")...)
})

// Text returns text as it will be drawn: in ASCII mode, with symbols spelt out.
func (t *Theme) Text(text string) string {
	if t.ASCII {
		return words().Replace(text)
	}
	return text
}

var glyphs = sync.OnceValue(func() map[rune]rune {
	table := map[rune]rune{}
	for plain, fancy := range map[rune]string{
		'-': "─┄╌–−╴╶▄▃", '=': "━═▆▅╸╺", '|': "│┃‖▏", ':': "┊╎░", '+': "✓┌┐└┘├┤┬┴┼╭╮╰╯▒✚", '#': "█▉▊▋▌▐▇■⣿", '%': "▓", '.': "·▁▂▎▍▕",
		'x': "×✗", '*': "•◆", 'o': "●○◇", '>': "▸▶›", '<': "◂←", '^': "▲↑", 'v': "▼▽↓", '@': "◉",
	} {
		for _, c := range fancy {
			table[c] = plain
		}
	}
	for i, c := range []rune("¹²³⁴⁵⁶⁷⁸⁹") {
		table[c] = '1' + rune(i)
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
	if dots := c - 0x2800; dots >= 0 && dots < 256 {
		switch top, bottom := dots&0x1b != 0, dots&0xe4 != 0; {
		case top && bottom:
			return '|'
		case top:
			return '\''
		}
		return '.'
	}
	return c // a name from a file
}
