package check

import (
	"fmt"
	"math"

	"vrpview/internal/derive"
	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/model"
)

var _ = define(rule.Rule{
	Name: "window-reversed", Severity: model.Error, Effect: model.Refuses,
	Summary:     "a time window that closes before it opens",
	Explanation: `The two values are the earliest and the latest start of service, not a start and a length. Swap or correct them.`,
}, func(p *pass) {
	for node, opens := range p.Early.Values {
		if closes := p.Late.Values[node]; opens > closes && closes >= 0 {
			refused := math.RoundToEven(opens) > math.RoundToEven(closes) && p.reachesSolver(&p.Late, model.AboutNode, node)
			p.reportEach(rule.If(refused, model.Refuses), nodeCell(&p.Late, node), func() (string, string) {
				return fmt.Sprintf("%s opens at %s, but closes at %s", p.nodeName(node), phrase.Number(opens), phrase.Number(closes)),
					"swap the two times, or correct one"
			})
		}
	}
})

var _ = define(rule.Rule{
	Name: "release-after-window", Severity: model.Error, Effect: model.Refuses,
	Summary:     "goods that are released after their client's window closes",
	Explanation: `A vehicle cannot leave the depot before the release time, so it cannot be there in time. Release earlier, or close later.`,
}, func(p *pass) {
	if !p.Release.Given() {
		return
	}
	for node, closes := range p.Late.Values {
		if release := p.Release.At(node); release > closes && closes >= p.Early.At(node) && p.roles()[node] != derive.Depot {
			p.reportEach(rule.If(math.RoundToEven(release) > math.RoundToEven(closes), model.Refuses), nodeCell(&p.Release, node),
				func() (string, string) {
					return fmt.Sprintf("%s is released at %s, but closes at %s (line %d)", p.nodeName(node), phrase.Number(release),
							phrase.Number(closes), p.Late.Position(node).Line),
						"release it earlier, or let it close later"
				})
		}
	}
})

var _ = define(rule.Rule{
	Name: "shipment-too-late", Severity: model.Error,
	Summary: "a delivery that closes before its pickup can be brought there",
	Explanation: `The pickup's opening time, its service and the shortest trip between the two add up to more than
		the delivery's closing time. Widen a window, or check that the pair is not the wrong way round.`,
}, func(p *pass) {
	travel := newTravel(p.facts)
	for _, pair := range p.Pairs {
		opens, closes := p.Early.At(pair.Pickup), p.Late.At(pair.Delivery)
		ready := lenient.need(opens) + lenient.need(p.Service.At(pair.Pickup))
		if !(ready+p.Distance(pair.Pickup, pair.Delivery) > closes) || closes < p.Early.At(pair.Delivery) ||
			opens > p.Late.At(pair.Pickup) {
			continue
		}
		if !p.Uncertain {
			ready += travel.shortest(pair.Pickup, pair.Delivery, outward, withService)
		}
		if ready > lenient.limit(closes) {
			p.reportEach(rule.If(math.RoundToEven(opens) > math.RoundToEven(closes), model.Refuses), nodeCell(&p.Late, pair.Delivery),
				func() (string, string) {
					return fmt.Sprintf("delivery %d closes at %s, but its goods cannot be there before %s: pickup %d opens at %s (line %d)",
							p.ID(pair.Delivery), phrase.Number(closes), phrase.Number(ready), p.ID(pair.Pickup), phrase.Number(opens),
							p.Early.Position(pair.Pickup).Line),
						"open the pickup earlier, or close the delivery later"
				})
		}
	}
})
