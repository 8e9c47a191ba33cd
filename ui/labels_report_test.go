package ui_test

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"riskscope/ui/internal/view"
)

func TestTheTitleSaysWhatTheFiguresAreAbout(t *testing.T) {
	dates := dateOf(0) + " to " + dateOf(days-1)
	subjects := []string{"6 assets", "2.5m in 6 assets", "P&L of 6 assets", "400k in 6 assets"}
	for i, b := range books {
		subject := subjects[i] + " · " + dates
		b.command(t, "risk").heads(subject + " · α 95%")
		if opening := elements(b.report(t), "p")[0]; !strings.HasPrefix(textOf(opening), subject) {
			t.Errorf("the report opens with %q, want %q", opening, subject)
		}
	}
}

func TestTheReportsFirstPageRepeatsItsSections(t *testing.T) {
	b := books[3]
	page, _, _ := strings.Cut(b.report(t), "<section>")
	first := shown{t: t, displays: []display{readHTML("the first page", page)}}.row("historical, 5 days")
	first.expect(b.loss(b.portfolio().valueAtRisk())).after("VaR")
	first.expect(b.loss(b.portfolio().shortfall())).after("ES")

	titles, findings := elements(page, "dt"), elements(page, "dd")
	if len(titles) != len(view.All()) {
		t.Fatalf("the findings are those of %q", titles)
	}
	c := b.context(t)
	c.Printed = true
	for i, v := range view.All() {
		want := must(v.Headline(c)).Finding
		if titles[i] != v.Name || textOf(findings[i]) != want {
			t.Errorf("%s finds %q, want %s to find %q", titles[i], findings[i], v.Name, want)
		}
	}
}

func TestTheReportListsTheSettingsInForceAndEachNoteOnce(t *testing.T) {
	var items []string
	for _, item := range elements(books[3].report(t), "li") {
		items = append(items, textOf(item))
	}
	for _, want := range []string{
		"alpha: 95%", "delta: 0.03", "horizon: 5", "window: 150", "notional: 400k",
		"The figures are for overlapping 5-day returns, which are not independent.",
	} {
		others := slices.DeleteFunc(slices.Clone(items), func(item string) bool { return item == want })
		if len(items)-len(others) != 1 {
			t.Errorf("%q is not listed once in %q", want, items)
		}
	}
}

// exhibit returns the figure of a report whose caption starts with some words.
func exhibit(t *testing.T, page, caption string) string {
	t.Helper()
	for _, figure := range elements(page, "figure") {
		if strings.HasPrefix(textOf(figure), caption) {
			return figure
		}
	}
	t.Fatalf("the report has no figure %q", caption)
	return ""
}

func TestTheReportsBarsAreAsLongAsTheirFigures(t *testing.T) {
	b := books[1]
	barWidth := regexp.MustCompile(`<rect [^>]*width="([0-9.]+)"`)
	widths := map[string]float64{}
	for _, row := range elements(exhibit(t, b.report(t), "Positions in"), "tr") {
		if match := barWidth.FindStringSubmatch(row); match != nil {
			widths[textOf(elements(row, "td")[0])] = must(strconv.ParseFloat(match[1], 64))
		}
	}
	parts := b.contributions()
	scale := widths[assets[0]] / parts[0]
	for i, name := range assets {
		if want := scale * math.Abs(parts[i]); widths[name] == 0 || math.Abs(widths[name]-want) > 0.5 {
			t.Errorf("the bar of %s is %v pixels long, want %v", name, widths[name], want)
		}
	}
}

func TestTheReportDrawsPlotsSideBySideInOrder(t *testing.T) {
	drawings := strings.Split(exhibit(t, books[1].report(t), "Risk gap"), "<svg xmlns")[1:]
	titles := []string{"W₂", "Euclidean"}
	if len(drawings) != len(titles) {
		t.Fatalf("there are %d drawings", len(drawings))
	}
	for i, title := range titles {
		if words := textOf(drawings[i]); !hasWords(words, title) {
			t.Errorf("drawing %d has no axis %s, but %q", i+1, title, words)
		}
	}
}
