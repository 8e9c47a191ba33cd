package numeric

// Pick returns the values at the given indices, in their order.
func Pick[V any](values []V, indices []int) []V {
	picked := make([]V, len(indices))
	for k, i := range indices {
		picked[k] = values[i]
	}
	return picked
}
