package transport

// A block of the distance matrix is small enough for its sums to stay in
// registers, so that each value is loaded once for several pairs. The assembly
// is written for this size and layout.
const (
	blockColumns = 2
	blockRows    = 4
)

// block holds the slices of the columns, then those of the rows, all of one length.
type block [blockColumns + blockRows][]float64

// blockSums holds a sum for each pair in a block, a column after a column.
type blockSums = [blockColumns * blockRows]float64

// addSquaredGaps adds to each pair's sum its squared differences, from an index on.
func (b *block) addSquaredGaps(sums blockSums, from int) blockSums {
	rows := b[blockColumns:]
	for k, column := range b[:blockColumns] {
		column = column[from:]
		// Slices of one known length spare the loop its bounds checks.
		row0 := rows[0][from:][:len(column)]
		row1 := rows[1][from:][:len(column)]
		row2 := rows[2][from:][:len(column)]
		row3 := rows[3][from:][:len(column)]
		own := sums[k*blockRows:]
		sum0, sum1, sum2, sum3 := own[0], own[1], own[2], own[3]
		for t, v := range column {
			sum0 += square(row0[t] - v)
			sum1 += square(row1[t] - v)
			sum2 += square(row2[t] - v)
			sum3 += square(row3[t] - v)
		}
		own[0], own[1], own[2], own[3] = sum0, sum1, sum2, sum3
	}
	return sums
}

func square(x float64) float64 { return x * x }
