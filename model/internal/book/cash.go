package book

import (
	"errors"
	"strings"

	"gonum.org/v1/gonum/floats"

	"riskscope/model/internal/scenario"
)

// CashName is what cash is called among the weights, in any case.
const CashName = "cash"

// IsCash reports a name that stands for cash. If the data has an asset of that name, it is that asset.
func (u *Universe) IsCash(name string) bool {
	if !strings.EqualFold(name, CashName) {
		return false
	}
	_, err := u.index.Find(name)
	return err != nil
}

// setCashAside returns an allocation of the cash alone, and the other weights.
func (u *Universe) setCashAside(weights []scenario.Amount) (a Allocation, risky []scenario.Amount, err error) {
	for _, w := range weights {
		switch {
		case !u.IsCash(w.Asset):
			risky = append(risky, w)
		case a.ListsCash:
			return a, nil, errors.New("the weights name cash twice; give it once")
		default:
			a.Cash = w.Value
			a.ListsCash = true
		}
	}
	return a, risky, nil
}

func (a Allocation) cashNotes(raw bool) []string {
	switch {
	case a.Cash == 0:
		return nil
	case raw:
		return []string{"Cash is riskless, so beside raw weights it changes no figure."}
	case a.Cash < 0:
		return []string{"Borrowed cash is " + share(-a.Cash) + ", taken as riskless."}
	}
	return []string{"Cash is " + share(a.Cash) + ", taken as riskless."}
}

// WithCash returns the allocation with another weight of cash.
func (a Allocation) WithCash(weight float64) Allocation {
	a.Cash = weight
	a.ListsCash = true
	return a
}

// DrawnOnCash returns the allocation in which cash, if it is listed, brings the sum back to 1.
// Cash that runs out stops at 0, unless it may be borrowed or already is.
func (a Allocation) DrawnOnCash(mayBorrow bool) Allocation {
	if !a.ListsCash {
		return a
	}
	rest := 1 - floats.Sum(a.Weights)
	if a.Cash >= 0 && !mayBorrow {
		rest = max(rest, 0)
	}
	return a.WithCash(rest)
}
