package dist

import (
	"errors"
	"math"
)

// ErrConstant reports a sample that no continuous distribution can be fitted to.
var ErrConstant = errors.New("the losses do not vary")

// Limits that several of the fits share.
const (
	// varianceXi is the shape ξ from which a tail has no variance.
	varianceXi = 0.5
	// mostXi keeps a fitted ξ below 1, from which a tail has no mean.
	mostXi = 0.95
	// collapsedScale, in standard deviations of the sample, marks a fit that has
	// shrunk onto tied values, where the likelihood is unbounded.
	collapsedScale = 1e-6
)

// nonZero keeps a shape parameter off the removable singularity at 0.
func nonZero(xi float64) float64 {
	const least = 1e-4
	return math.Copysign(max(math.Abs(xi), least), xi)
}

// The places of the free numbers in the fit of a location, a scale and a shape.
// The first two are relative to the sample's mean and sd, so that the fit does
// not depend on units, and the scale is fitted as its logarithm.
const (
	locationAt = iota
	scaleAt
	shapeAt
)
