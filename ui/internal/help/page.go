// Package help lays out what a command says of itself, for a terminal or as a manual page.
package help

// Page is one command's help.
type Page struct {
	// Command is how it is typed, and Arguments what follows.
	Command, Arguments string
	About              string
	// Examples are command lines. Each may end with a comment.
	Examples []string
	Sections []Section
}

// Section is a part of a page. Any of its parts may be empty, and they are shown in this order.
type Section struct {
	Title string
	// Sample holds lines that are shown as they are.
	Sample  []string
	Entries []Entry
	Prose   string
}

// Entry explains a command, a flag or a key.
type Entry struct{ Term, Meaning string }
