package check

import (
	"fmt"

	"vrpview/internal/derive"
	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/vocab"
	"vrpview/model"
)

var _ = define(rule.Rule{
	Name: "vehicle-useless", Severity: model.Warning,
	Summary: "a vehicle that can serve no client",
	Explanation: `Its capacity, its limits or its allowed clients rule out every client, so the fleet is smaller than it
		looks. Correct its rows, or remove it.`,
}, func(p *pass) {
	// A type may take a pass over all clients, so a large file gets only a few such passes.
	budget := 4*p.Size + 1_000_000
	if !p.canProve() || len(p.Fleet.Types) < 2 || p.service().blocked != nil {
		return
	}
	for _, t := range p.Fleet.Types {
		if budget < 0 {
			return
		}
		vehicle := t.Vehicle(0)
		miss, tried := p.closestMiss(vehicle)
		if budget -= tried; miss.hurdle == served {
			continue
		}
		at := miss.limitAt()
		if miss.hurdle == notAllowed && p.Fleet.Allowed != nil {
			at.Line = p.Fleet.Allowed[vehicle].Line
		}
		p.report(rule.About(model.AboutVehicle, vehicle, at),
			fmt.Sprintf("vehicle %s can serve no client", phrase.Runs(t.Vehicles, phrase.Ordinal, 3)),
			"correct this value, or remove the vehicle")
	}
})

var _ = define(rule.Rule{
	Name: "fleet-too-slow", Severity: model.Error,
	Summary: "more service time than the vehicles have together",
	Explanation: `The required clients' service alone, with no travel, exceeds the sum of the vehicles' maximum durations
		or their depots' opening hours. Add vehicles, lengthen their day, or check the unit of the service times.`,
}, func(p *pass) {
	if !p.canProve() || !p.Fleet.Limited || !p.Service.Given() || p.service().hopeless != nil {
		return
	}
	need, have := 0.0, 0.0
	for node, role := range p.roles() {
		if role == derive.Required {
			need += lenient.need(p.Service.At(node))
		}
	}
	// Any depot's hours may be a vehicle's, for all that this bound cares.
	hours := 0.0
	for _, depot := range p.Depots {
		if opens, closes := p.Early.At(depot), p.Late.At(depot); opens <= closes {
			hours = max(hours, lenient.limit(closes)-lenient.need(opens))
		} else {
			return
		}
	}
	for _, t := range p.Fleet.Types {
		v := t.Vehicle(0)
		have += float64(t.Count) * min(hours, lenient.limit(p.Fleet.MaxDuration.At(v)), lenient.limit(p.Fleet.MaxWork.At(v)))
	}
	if exceeds(need, have) {
		p.report(rule.Word(p.lineOf(vocab.Vehicles.Name), 2),
			fmt.Sprintf("the required clients take %s of service, but the fleet of %s has at most %s", phrase.About(need),
				phrase.Count(p.Fleet.Size, "vehicle"), phrase.About(have)),
			"add vehicles, or lengthen their day")
	}
})

// closestMiss returns the obstacle of the client that a vehicle comes closest to serving.
func (p *pass) closestMiss(vehicle int) (closest obstacle, tried int) {
	j := p.newJudge(candidates{general: []*candidate{p.candidateOf(vehicle)}}, lenient, nil)
	// In a matrix, a detour may do what the direct trip cannot.
	j.limited = j.limited && !p.usesMatrix()
	allowed, restricted := p.Fleet.AllowedClients(vehicle)
	count := p.Size
	if restricted {
		count = len(allowed)
	}
	for ; tried < count && closest.hurdle != served; tried++ {
		client := tried
		if restricted {
			client = allowed[tried]
		}
		if p.roles()[client] != derive.Depot {
			closest.keepIfCloser(j.best(client))
		}
	}
	return closest, tried
}
