// Package orders reads trades as people type them.
package orders

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"riskscope/model/spelling"
)

// Unit is what the size of an order counts.
type Unit int

// The units, each with an example.
const (
	Points     Unit = iota // XOM +5%
	Money                  // sell 200k XOM
	Bare                   // XOM +2, which is money or a weight as the book goes
	OfPosition             // sell half XOM
	BestHedge              // hedge XOM, which has no size
)

// Order is one trade against cash.
type Order struct {
	Asset string
	// Size is below 0 for a sale. A share of the position is below 0, as that shrinks, long or short.
	Size float64
	Unit Unit
	// IsTarget says that Size is where the position ends, and not its change.
	IsTarget bool
	// Side is 1 if the order was worded as a purchase, −1 as a sale, and otherwise 0.
	Side float64
}

// examples shows how orders are typed.
const examples = `"sell 200k A", "A +5%", "A to 10%", "sell half A" or "hedge A"`

var (
	sides = map[string]float64{"buy": 1, "add": 1, "cover": 1, "sell": -1, "short": -1, "cut": -1, "trim": -1}
	// portions are the shares of a position that have a word.
	portions = map[string]float64{"all": 1, "half": 0.5}
)

// Read returns the trades that are parted by commas, semicolons or "and". An asset's name may hold those too.
func Read(text string, isAsset func(name string) bool) ([]Order, error) {
	whole, err := readOrder(text, isAsset)
	items := regexp.MustCompile(`;|,\s|,([^\d])|(?i)\sand\s`).ReplaceAllString(text, "\n$1")
	if err == nil && isAsset(whole.Asset) || !strings.Contains(items, "\n") {
		return []Order{whole}, err
	}
	var orders []Order
	for item := range strings.Lines(items) {
		if strings.TrimSpace(item) == "" {
			continue
		}
		order, err := readOrder(item, isAsset)
		if err != nil {
			return nil, err
		}
		orders = append(orders, order)
	}
	if orders == nil {
		return nil, errors.New("type a trade, such as " + examples)
	}
	return orders, nil
}

// readOrder prefers a reading that names a known asset. Failing that it returns any, whose name is then at fault.
func readOrder(text string, isAsset func(string) bool) (Order, error) {
	words := strings.Fields(text)
	found := readings(words)
	if at := strings.LastIndex(text, "="); at >= 0 { // it may also be in a name, as in EURUSD=X
		found = append(found, readings(strings.Fields(text[:at]+" to "+text[at+1:]))...)
	}
	if known := slices.IndexFunc(found, func(o Order) bool { return isAsset(o.Asset) }); known >= 0 {
		return found[known], nil
	}
	isShares := func(word string) bool { return strings.EqualFold(strings.TrimSuffix(word, "s"), "share") }
	switch {
	case len(words) == 0:
		return Order{}, errors.New("type a trade, such as " + examples)
	case slices.ContainsFunc(words, isShares):
		return Order{}, errors.New("a trade is not counted in shares; give its value, as 200k, or its weight, as 5%")
	case found != nil:
		return found[0], nil
	}
	typed := strings.Join(words, " ")
	return Order{}, fmt.Errorf("%q does not say which way and how much; type it as %s", typed, examples)
}

// readings returns every way to take some words as a size and a name, in either order.
func readings(words []string) (found []Order) {
	if len(words) < 2 {
		return nil
	}
	verb := strings.ToLower(words[0])
	switch name := strings.Join(words[1:], " "); verb {
	case "hedge":
		found = append(found, Order{Asset: name, Unit: BestHedge})
	case "close":
		found = append(found, Order{Asset: name, Unit: OfPosition, Size: -1})
	case "cover":
		found = append(found, Order{Asset: name, Unit: OfPosition, Size: -1, Side: 1})
	}
	side, hasVerb := sides[verb]
	if hasVerb {
		words = words[1:]
	}
	for cut := 1; cut < len(words); cut++ {
		read := func(size, name []string) {
			if order, ok := readSize(size, side); ok {
				order.Asset = strings.Join(name, " ")
				found = append(found, order)
			}
		}
		read(words[cut:], words[:cut])
		longestFirst := len(words) - cut
		read(words[:longestFirst], words[longestFirst:])
	}
	return found
}

// readSize reads a size with the small words around it. With no side from a verb, it needs a sign or a "to".
func readSize(words []string, side float64) (order Order, ok bool) {
	text := strings.ToLower(strings.Join(words, " "))
	text, isOf := strings.CutSuffix(text, " of")
	text = strings.TrimPrefix(text, "by ")
	text, order.IsTarget = strings.CutPrefix(text, "to ")
	order.Side = side
	if portion, named := portions[text]; named {
		return Order{Unit: OfPosition, Size: -portion, Side: side}, side != 0 && !order.IsTarget
	}
	order.Size, ok = spelling.Typed(text)
	order.Unit = unitOf(text)
	isSigned := strings.IndexAny(text, "+-−") == 0
	switch {
	case !ok || order.IsTarget:
		return order, ok
	case side == 0:
		return order, isSigned
	case isOf && order.Unit == Points:
		order.Unit = OfPosition
		order.Size = -order.Size
		return order, order.Size < 0
	}
	order.Size *= side
	return order, order.Size*side >= 0
}

func unitOf(size string) Unit {
	if strings.HasSuffix(size, "%") || strings.HasSuffix(strings.TrimSuffix(size, "s"), "bp") {
		return Points
	}
	if _, err := strconv.ParseFloat(strings.Replace(size, "−", "-", 1), 64); err == nil {
		return Bare
	}
	return Money
}
