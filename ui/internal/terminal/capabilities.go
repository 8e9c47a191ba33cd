package terminal

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"riskscope/ui/internal/theme"
)

// BackgroundQuery asks a terminal for its background colour. One that does not know the question ignores it.
const BackgroundQuery = "\x1b]11;?\x1b\\"

// Themes are the names that a user may choose among.
var Themes = []string{"auto", "dark", "light", "ansi"}

// Capabilities are what a terminal can show.
type Capabilities struct {
	Palette theme.Palette
	ASCII   bool
	// Guessed says that the palette is dark or light by a guess, which the terminal's own answer should replace.
	Guessed bool
}

// Theme returns the theme to draw with.
func (c Capabilities) Theme() *theme.Theme { return theme.For(c.Palette, c.ASCII) }

// Environment looks up a variable, as os.Getenv does.
type Environment func(name string) string

// Detect works out the capabilities from the environment. A chosen theme, or else RISKSCOPE_THEME, overrides
// the palette; NO_COLOR gives way only to a theme chosen on the command line.
func Detect(env Environment, chosen string) (Capabilities, error) {
	name := strings.ToLower(cmp.Or(chosen, env("RISKSCOPE_THEME"), "auto"))
	if !slices.Contains(Themes, name) {
		source := "--theme"
		if chosen == "" {
			source = "RISKSCOPE_THEME"
		}
		return Capabilities{}, fmt.Errorf("%s is %q; use auto, dark, light or ansi", source, name)
	}
	c := Capabilities{ASCII: !env.hasUnicode()}
	named := map[string]theme.Palette{"dark": theme.Dark, "light": theme.Light, "ansi": theme.ANSI}
	switch forced := chosen != "" && name != "auto"; {
	case env("NO_COLOR") != "" && !forced:
		c.Palette = theme.NoColour
	case name != "auto":
		c.Palette = named[name]
	case env.isVT():
		c.Palette = theme.NoColour
	case !env.has256Colours():
		c.Palette = theme.ANSI
	default:
		c.Palette = env.likelyPalette()
		c.Guessed = true
	}
	return c, nil
}

// isVT reports one of DEC's terminals, which have neither colour nor Unicode.
func (env Environment) isVT() bool {
	model, found := strings.CutPrefix(env("TERM"), "vt")
	return found && model != "" && model[0] >= '0' && model[0] <= '9'
}

// hasUnicode is false for a console whose font lacks braille, and for a locale that is set and is not UTF-8.
// With no locale at all, as in most containers, the terminal outside nearly always has Unicode.
func (env Environment) hasUnicode() bool {
	if env.isVT() || env("TERM") == "linux" {
		return false
	}
	locale := strings.ToLower(cmp.Or(env("LC_ALL"), env("LC_CTYPE"), env("LANG")))
	return locale == "" || strings.Contains(locale, "utf-8") || strings.Contains(locale, "utf8")
}

func (env Environment) has256Colours() bool {
	term := env("TERM")
	if term == "linux" {
		return false
	}
	for _, sign := range []string{"256color", "direct", "kitty", "alacritty", "wezterm", "ghostty", "foot"} {
		if strings.Contains(term, sign) {
			return true
		}
	}
	realXterm := term == "xterm" && env("XTERM_VERSION") != "" // it has 256 colours, but does not say so
	windows := term == "" && env("OS") == "Windows_NT"
	return realXterm || windows || env("COLORTERM") != ""
}

// likelyPalette reads COLORFGBG, whose last number is the background among the sixteen colours.
func (env Environment) likelyPalette() theme.Palette {
	const lightGrey, darkGrey = 7, 8
	pair := env("COLORFGBG")
	background, err := strconv.Atoi(pair[strings.LastIndex(pair, ";")+1:])
	if err == nil && background >= lightGrey && background != darkGrey {
		return theme.Light
	}
	return theme.Dark
}
