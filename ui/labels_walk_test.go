package ui_test

import (
	"encoding/json"
	"fmt"
	"math"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"

	"riskscope/ui/internal/tabular"
)

func TestLabelsOfTheWalk(t *testing.T) {
	eachBook(t, func(t *testing.T, b book) {
		s := b.command(t, "optimize --walk").and(b.view(t, "Portfolio"))
		equal := make(losses, days-window)
		current := make(losses, days-window)
		for i, daily := range b.daily {
			floats.AddScaled(equal, 1/float64(len(assets)), daily[window:])
			floats.AddScaled(current, weights[i], daily[window:])
		}
		s.row("equal").expect(b.loss(equal.risk())).under(chosen).inCSV("risk").inJSON("walk.equal")
		s.row("current").expect(b.loss(current.risk())).under(chosen).inCSV("risk").inJSON("walk.current")
		w := must(b.ask(t).Walk())
		for k, name := range w.Risk.Names {
			s.row("δ = " + name).expect(b.loss(w.Risk.Values[k])).under(chosen).inCSV("risk")
			s.row("δ = " + name).expect(share(w.Turnover.Values[k])).under("turnover").inCSV("turnover")
		}
		s.says("was %s at δ = 0, at best %s", b.loss(w.Risk.Values[0]), b.loss(floats.Min(w.Risk.Values[1:])))
	})
}

// The figures were worked out independently of this program.
func TestTheWalkOnTheDow(t *testing.T) {
	var result struct {
		Walk struct {
			Equal float64
			Risk  map[string]float64
		}
	}
	if err := json.Unmarshal([]byte(output(t, "optimize --sample dow30 --walk --format json")), &result); err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, delta := range []string{"0", "0.01", "0.1", "1"} {
		got = append(got, fmt.Sprintf("%.2f", 100*result.Walk.Risk[delta]))
	}
	got = append(got, fmt.Sprintf("%.2f", 100*result.Walk.Equal))
	if want := "3.78 3.61 3.39 3.33 3.66"; strings.Join(got, " ") != want {
		t.Errorf("ES is %v, and should be %s", got, want)
	}
}

func TestLabelsOfTheJointBall(t *testing.T) {
	const radius = 0.002
	b := books[1].with(fmt.Sprint("joint=", radius))
	worst := b.loss(b.portfolio().risk() + radius*floats.Norm(weights, 2)*math.Sqrt(squaredNorm))
	s := b.command(t, "bounds").and(b.view(t, "Bounds"))
	s.expect(worst).after("joint").inJSON("joint_upper")
	s.says("may move by R = 0.002, the worst is %s", worst)

	onScreen := b.view(t, "Portfolio")
	s = b.command(t, "optimize").and(onScreen)
	s.says("At joint R = 0.002, holding")
	s.says("from %s to %s", worst, b.loss(must(b.ask(t).Optimize()).Upper))
	_, path, _ := b.ask(t).JointPath()
	largest := 0.0
	for _, own := range path.Values {
		largest = max(largest, own[0])
	}
	onScreen.says("largest share from %s to", tabular.Share(largest))
}
