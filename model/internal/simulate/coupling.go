package simulate

import (
	"math"

	"riskscope/model/dist"
)

// coupling turns one row of independent uniforms into a copula's, in place.
// It may use two more, which all the row's assets share.
type coupling func(row []float64, shared [2]float64)

// correlate replaces uniforms by normal scores with one correlation. Given k scores,
// the next has the mean s·Σzⱼ and the variance 1 − k·ρ·s, where s = ρ/(1 + (k − 1)·ρ).
func correlate(row []float64, rho float64) {
	row[0] = dist.Score(row[0])
	sum := row[0]
	for i := 1; i < len(row); i++ {
		k := float64(i)
		slope := rho / (1 + (k-1)*rho)
		row[i] = slope*sum + math.Sqrt(max(0, 1-k*rho*slope))*dist.Score(row[i])
		sum += row[i]
	}
}

func gaussian(rho float64) coupling {
	return func(row []float64, _ [2]float64) {
		correlate(row, rho)
		for i, z := range row {
			row[i] = dist.Phi(z)
		}
	}
}

// student divides the correlated scores by one √(χ²/ν).
func student(rho, nu float64) coupling {
	variance := dist.Tabulate(dist.Gamma{Shape: nu / 2, Scale: 2 / nu})
	margin := dist.StudentT{Scale: 1, Nu: nu}
	return func(row []float64, shared [2]float64) {
		correlate(row, rho)
		scale := math.Sqrt(max(variance.Quantile(shared[0]), smallest))
		for i, z := range row {
			row[i] = margin.CDF(z / scale)
		}
	}
}

// clayton inverts each conditional distribution. Given k values, with s = 1 + Σ(uⱼ^−θ − 1),
// the next has u^−θ − 1 = s·(w^(−θ/(1 + k·θ)) − 1).
func clayton(theta float64) coupling {
	return func(row []float64, _ [2]float64) {
		sum := 1.0
		for k, w := range row {
			generator := sum * math.Expm1(-theta/(1+float64(k)*theta)*math.Log(w))
			row[k] = math.Exp(-math.Log1p(generator) / theta)
			sum += generator
		}
	}
}

// gumbel is Marshall and Olkin's u = φ⁻¹(−log w/V), with V positive stable by Kanter's formula.
func gumbel(theta float64) coupling {
	index := 1 / theta
	return func(row []float64, shared [2]float64) {
		angle := math.Pi * shared[0]
		wait := -math.Log(shared[1])
		frailty := math.Pow(math.Sin(index*angle), index) / math.Sin(angle) *
			math.Pow(math.Sin((1-index)*angle)/wait, 1-index) // V^(1/θ)
		for i, w := range row {
			row[i] = math.Exp(-math.Pow(-math.Log(w), index) / frailty)
		}
	}
}

// frank inverts the conditional distribution of a pair, which allows θ < 0.
// For more assets it is Marshall and Olkin's, with V logarithmic by Kemp's formula.
func frank(theta float64) coupling {
	reach := math.Expm1(-theta)
	return func(row []float64, shared [2]float64) {
		switch {
		case math.Abs(theta) < smallest: // independence
		case len(row) == 2:
			w := row[1]
			row[1] = -math.Log1p(w*reach/(w+(1-w)*math.Exp(-theta*row[0]))) / theta
		default:
			frailty := math.Floor(1 + math.Log(shared[1])/math.Log(-math.Expm1(-theta*shared[0])))
			for i, w := range row {
				row[i] = -math.Log1p(reach*math.Pow(w, 1/frailty)) / theta
			}
		}
	}
}
