//go:build !amd64

package transport

func (b *block) squaredGaps() blockSums { return b.addSquaredGaps(blockSums{}, 0) }
