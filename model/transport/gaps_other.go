//go:build !amd64

package transport

func (b *block) squaredGaps() [8]float64 { return b.addSquaredGaps([8]float64{}, 0) }
