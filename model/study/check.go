package study

// Check reports a scenario that does not fit the data.
func (q Query) Check() error {
	if _, err := q.measure(); err != nil {
		return err
	}
	h, err := q.holding(q.Horizon)
	if err != nil {
		return err
	}
	if err := q.checkStresses(h); err != nil {
		return err
	}
	if _, err := q.window(); err != nil && q.Window > 0 {
		return err
	}
	if q.Forecast != "" {
		if _, err := q.ownBands(); err != nil {
			return err
		}
	}
	for _, name := range q.Pair {
		if _, err := q.index().Find(name); err != nil {
			return err
		}
	}
	return nil
}
