package help

import (
	"fmt"
	"strings"
	"unicode"
)

// Manual is a program's page for man, which holds those of its commands.
type Manual struct {
	Summary, Version string
	Program          Page
	Commands         []Page
	// Closing are the last sections.
	Closing []Section
}

// Roff returns the manual in the macros of man(7).
func (m Manual) Roff() string {
	var r roff
	name := m.Program.Command
	r.request(fmt.Sprintf(`.TH %s 1 "" "%s" "User Commands"`, strings.ToUpper(name), escape(name+" "+m.Version)))
	r.request(".nh") // a flag must not be split
	r.request(".ad l")
	r.heading(".SH", "NAME")
	r.text(name + " - " + m.Summary)
	r.heading(".SH", "SYNOPSIS")
	r.text(name + " " + m.Program.Arguments)
	r.heading(".SH", "DESCRIPTION")
	r.text(m.Program.About)
	r.sample(m.Program.Examples)
	for _, section := range m.Program.Sections {
		r.section(".SS", section)
	}
	r.heading(".SH", "COMMANDS")
	for _, page := range m.Commands {
		r.command(page)
	}
	for _, section := range m.Closing {
		r.section(".SH", section)
	}
	return r.String()
}

type roff struct{ strings.Builder }

func (r *roff) request(line string) { r.WriteString(line + "\n") }

func (r *roff) heading(macro, title string) {
	if title != "" {
		r.request(macro + ` "` + escape(title) + `"`)
	}
}

// text starts each line with a character of no width, so that a full stop there is no request.
func (r *roff) text(text string) {
	for line := range strings.Lines(text) {
		r.request(`\&` + escape(strings.TrimSuffix(line, "\n")))
	}
}

func (r *roff) sample(lines []string) {
	if len(lines) == 0 {
		return
	}
	r.request(".PP\n.RS 2\n.nf")
	r.text(strings.Join(lines, "\n"))
	r.request(".fi\n.RE")
}

func (r *roff) section(macro string, s Section) {
	r.heading(macro, s.Title)
	r.sample(s.Sample)
	for _, entry := range s.Entries {
		r.request(".TP")
		r.request(`\fB` + escape(entry.Term) + `\fP`)
		r.text(entry.Meaning)
	}
	if s.Prose != "" {
		r.request(".PP")
		r.text(s.Prose)
	}
}

func (r *roff) command(p Page) {
	r.heading(".SS", p.Command+" "+p.Arguments)
	r.text(p.About)
	narrow := Screen{Width: 70}
	var examples []string
	for _, example := range p.Examples {
		for _, line := range narrow.example(example) {
			examples = append(examples, strings.TrimPrefix(line, indent))
		}
	}
	r.sample(examples)
	for _, section := range p.Sections {
		section.Title = ""
		r.section("", section)
	}
}

// escape keeps roff from changing any character, so that what is shown can be typed.
func escape(text string) string {
	named := map[rune]string{'\\': `\e`, '-': `\-`, '\'': `\(aq`, '"': `\(dq`, '`': `\(ga`, '^': `\(ha`, '~': `\(ti`}
	var out strings.Builder
	for _, c := range text {
		switch {
		case named[c] != "":
			out.WriteString(named[c])
		case c > unicode.MaxASCII:
			fmt.Fprintf(&out, `\[u%04X]`, c)
		default:
			out.WriteRune(c)
		}
	}
	return out.String()
}
