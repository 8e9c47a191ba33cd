package study

import "fmt"

const (
	defaultWindow  = 750
	shortestWindow = 2
)

var windowReads = dailyReads.With("window")

// window returns how many periods a forecast looks back.
func (q Query) window() (int, error) {
	h, err := q.holding(1)
	if err != nil {
		return 0, err
	}
	return q.windowFor(len(h.Losses))
}

// windowFor returns the window among n losses. The default is halved until it leaves a quarter of them to forecast.
func (q Query) windowFor(n int) (int, error) {
	window := q.Window
	if window == 0 {
		window = defaultWindow
		for 4*window > 3*n && window > shortestWindow {
			window /= 2
		}
	}
	if window >= n {
		return 0, fmt.Errorf(
			"a window of %d leaves nothing to forecast among %d returns; use a shorter window or more data", window, n)
	}
	return window, nil
}

func (q Query) windowNotes(window int, period string) []string {
	if q.Window != 0 || window == defaultWindow {
		return nil
	}
	note := fmt.Sprintf("The history is short, so the window is %d %ss, not %d.", window, period, defaultWindow)
	return []string{note}
}
