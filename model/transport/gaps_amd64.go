package transport

import "golang.org/x/sys/cpu"

// vectorSquaredGaps sets the sums of addSquaredGaps for the first n values, a
// positive multiple of 4, using AVX and FMA. All pairs of 500 assets spend nearly
// all their time here, and the compiler does not vectorise.
//
//go:noescape
func vectorSquaredGaps(b *block, n int, sums *blockSums)

// wideSquaredGaps is the same for a positive multiple of 8, using AVX-512.
//
//go:noescape
func wideSquaredGaps(b *block, n int, sums *blockSums)

func (b *block) squaredGaps() (sums blockSums) {
	const wideLanes, shortestWide = 8, 64 // below which the wider registers gain nothing
	if n := len(b[0]) / wideLanes * wideLanes; n >= shortestWide && cpu.X86.HasAVX512F {
		wideSquaredGaps(b, n, &sums)
		return b.addSquaredGaps(sums, n)
	}
	const lanes = 4 // of an AVX register
	n := len(b[0]) / lanes * lanes
	if n == 0 || !cpu.X86.HasAVX || !cpu.X86.HasFMA {
		return b.addSquaredGaps(sums, 0)
	}
	vectorSquaredGaps(b, n, &sums)
	return b.addSquaredGaps(sums, n)
}
