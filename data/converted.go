package data

import "riskscope/model/series"

// convertedNames returns the series that a conversion changed. The others share their values with the panel as read.
func convertedNames(read, converted *series.Panel) (names []string) {
	for i, s := range converted.Series {
		if len(s.Values) > 0 && &s.Values[0] != &read.Series[i].Values[0] {
			names = append(names, s.Name)
		}
	}
	return names
}
