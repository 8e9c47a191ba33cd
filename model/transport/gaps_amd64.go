package transport

import "golang.org/x/sys/cpu"

// vectorSquaredGaps is plainSquaredGaps for a length that is a positive
// multiple of 4, using AVX and FMA. All pairs of 500 assets spend nearly all
// their time here, and the compiler does not vectorise.
//
//go:noescape
func vectorSquaredGaps(y, a, b, c, d *float64, n int, sums *[4]float64)

func squaredGaps(y, a, b, c, d []float64) [4]float64 {
	n := len(y) &^ 3
	if n == 0 || !cpu.X86.HasAVX || !cpu.X86.HasFMA {
		return plainSquaredGaps(y, a, b, c, d)
	}
	var sums [4]float64
	rest := plainSquaredGaps(y[n:], a[n:], b[n:], c[n:], d[n:])
	vectorSquaredGaps(&y[0], &a[0], &b[0], &c[0], &d[0], n, &sums)
	return [4]float64{sums[0] + rest[0], sums[1] + rest[1], sums[2] + rest[2], sums[3] + rest[3]}
}
