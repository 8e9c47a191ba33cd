package terminal

import (
	"strings"
	"testing"

	"riskscope/ui/internal/theme"
)

// detect reads a line such as "TERM=xterm --theme=dark".
func detect(line string) (Capabilities, error) {
	values := map[string]string{}
	for word := range strings.FieldsSeq(line) {
		name, value, _ := strings.Cut(word, "=")
		values[name] = value
	}
	return Detect(func(name string) string { return values[name] }, values["--theme"])
}

func TestCapabilitiesFollowTheEnvironment(t *testing.T) {
	for line, want := range map[string]Capabilities{
		"TERM=xterm-256color LANG=en_GB.UTF-8":          {Palette: theme.Dark, Guessed: true},
		"TERM=xterm-256color COLORFGBG=0;default;15":    {Palette: theme.Light, Guessed: true},
		"TERM=xterm XTERM_VERSION=XTerm(379)":           {Palette: theme.Dark, Guessed: true},
		"TERM=screen":                                   {Palette: theme.ANSI},
		"TERM=screen RISKSCOPE_THEME=Light":             {Palette: theme.Light},
		"RISKSCOPE_THEME=light --theme=ansi":            {Palette: theme.ANSI},
		"NO_COLOR=1 RISKSCOPE_THEME=dark":               {Palette: theme.NoColour},
		"NO_COLOR=1 --theme=dark":                       {Palette: theme.Dark},
		"TERM=xterm-256color LC_ALL=C LANG=en_GB.UTF-8": {Palette: theme.Dark, Guessed: true, ASCII: true},
		"TERM=linux LANG=C.utf8":                        {Palette: theme.ANSI, ASCII: true},
		"TERM=vt100":                                    {Palette: theme.NoColour, ASCII: true},
		"TERM=vte-256color":                             {Palette: theme.Dark, Guessed: true},
	} {
		if got, err := detect(line); got != want || err != nil {
			t.Errorf("%s gives %+v, %v; want %+v", line, got, err, want)
		}
	}
}

func TestAnUnknownThemeNamesItsSource(t *testing.T) {
	for _, source := range []string{"--theme", "RISKSCOPE_THEME"} {
		_, err := detect(source + "=pink")
		if err == nil || !strings.Contains(err.Error(), source+` is "pink"; use auto, dark`) {
			t.Errorf("%s gives the error %v", source, err)
		}
	}
}
