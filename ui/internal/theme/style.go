package theme

// Style is a colour, combined with attributes by |, and perhaps set On a fill.
type Style uint32

// The colours, by what they mean. One meaning has one colour everywhere.
const (
	Plain Style = iota
	Accent
	Good
	Bad
	Warning

	VaR
	Measure // ES, or whichever measure is chosen
	Worst
	Best
	Baseline
	Exception

	Grey   // data that is only the background to a point
	Shade  // a zone that is out of play
	Shadow // a fainter one
	Tint   // a region that dots and marks stand on

	firstSeries
	firstHeat    = firstSeries + seriesColours
	firstDensity = firstHeat + HeatLevels
	colours      = firstDensity + DensityLevels
)

// How many colours tell things apart, and how many steps each ramp has.
const (
	seriesColours = 6
	HeatLevels    = 6
	DensityLevels = 4
)

// The attributes.
const (
	Dim Style = 1 << (colourBits + iota)
	Bold
	Reverse
	// Solid draws a character in its colour's tone for areas, not that for text.
	Solid
)

const (
	colourBits = 6
	colourMask = 1<<colourBits - 1
	fillShift  = 16
)

// Colour returns the style without its attributes or fill.
func (s Style) Colour() Style { return s & colourMask }

// On returns the style with a colour behind it. Plain is the page itself.
func (s Style) On(fill Style) Style { return s&(1<<fillShift-1) | fill.Colour()<<fillShift }

// Fill returns the colour behind the style.
func (s Style) Fill() Style { return s >> fillShift }

// Series returns the i-th of the colours that tell things apart.
func Series(i int) Style { return firstSeries + Style(i%seriesColours) }

// Heat returns a step of the ramp for heat maps, from 0 for the least.
func Heat(level int) Style { return firstHeat + Style(level) }

// Density returns a step of the ramp for clouds of points, from 0 for the thinnest.
func Density(level int) Style { return firstDensity + Style(level) }
