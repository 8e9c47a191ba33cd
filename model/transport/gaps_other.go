//go:build !amd64

package transport

func squaredGaps(y, a, b, c, d []float64) [4]float64 { return plainSquaredGaps(y, a, b, c, d) }
