package check

import (
	"fmt"
	"slices"
	"strings"

	"vrpview/internal/derive"
	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/model"
)

const proofNote = ` The figures take the shortest way there, by any detour, with every leg rounded down, so no
	solver can do better.`

var _ = define(rule.Rule{
	Name: "client-not-allowed", Severity: model.Error,
	Summary:     "a required client that no vehicle may serve",
	Explanation: `No row of VEHICLES_ALLOWED_CLIENTS_SECTION lists it. Add it to a vehicle's row, or give it a prize to make it optional.`,
}, reportRequired(notAllowed))

var _ = define(rule.Rule{
	Name: "demand-exceeds-capacity", Severity: model.Error,
	Summary:     "a required client whose load fits no vehicle that may serve it",
	Explanation: `A client is served in one visit, so reloads do not help. Lower the load, split the client in two, or raise the capacity.`,
}, reportRequired(tooHeavy))

var _ = define(rule.Rule{
	Name: "window-unreachable", Severity: model.Error,
	Summary:     "a required client that closes before any vehicle can arrive",
	Explanation: `A vehicle leaves when its depot opens or the goods are released, whichever is later.` + proofNote + ` Close later, or check that times and distances have the same unit.`,
}, reportRequired(closesTooSoon))

var _ = define(rule.Rule{
	Name: "cannot-return-in-time", Severity: model.Error,
	Summary:     "a required client after which no vehicle is back before its depot closes",
	Explanation: `Service starts no earlier than the window opens, and the vehicle must then drive back.` + proofNote + ` Open the client earlier, or close the depot later.`,
}, reportRequired(returnsTooLate))

var _ = define(rule.Rule{
	Name: "client-too-far", Severity: model.Error,
	Summary:     "a required client whose round trip exceeds every vehicle's maximum distance",
	Explanation: `A route that serves it alone is already too long.` + proofNote + ` Raise the limit, or check the coordinates.`,
}, reportRequired(tooFar))

var _ = define(rule.Rule{
	Name: "client-takes-too-long", Severity: model.Error,
	Summary:     "a required client whose round trip and service exceed every vehicle's maximum duration",
	Explanation: `A route that serves it alone already takes too long, or exceeds DISTANCE.` + proofNote + ` Raise the limit, or shorten the service.`,
}, reportRequired(takesTooLong))

func reportRequired(h hurdle) func(*pass) {
	return func(p *pass) {
		roles := p.roles()
		p.reportBlocked("", func(b *blocked) bool { return b.proof == proven && b.hurdle == h && roles[b.client] == derive.Required })
	}
}

var _ = define(rule.Rule{
	Name: "optional-client-unservable", Severity: model.Warning,
	Summary: "a client with a prize, or in a group, that no vehicle can serve",
	Explanation: `The problem still has solutions, but none of them visits this client. The finding gives the same
		proof as for a required client. Correct the value, or remove the client.`,
}, func(p *pass) {
	if p.service().hopeless == nil {
		return
	}
	roles, inLostGroup := p.roles(), map[int32]bool{}
	for _, group := range p.Groups {
		if p.isLost(group) {
			for _, client := range group.Clients {
				inLostGroup[int32(client)] = true
			}
		}
	}
	p.reportBlocked("optional ", func(b *blocked) bool {
		return b.proof == proven && roles[b.client] != derive.Required && !inLostGroup[b.client]
	})
})

var _ = define(rule.Rule{
	Name: "group-unservable", Severity: model.Error,
	Summary:     "a mutually exclusive group of which no member can be served",
	Explanation: `Exactly one member must be visited, and each fails for a reason that the finding proves. Mend one of them.`,
}, func(p *pass) {
	const mostReasons = 3
	for g, group := range p.Groups {
		if !p.isLost(group) {
			continue
		}
		p.reportEach(model.Loads, rule.About(model.AboutGroup, g, model.Position{Line: group.Line}), func() (string, string) {
			var reasons []string
			for _, client := range group.Clients[:min(mostReasons, len(group.Clients))] {
				at, _ := slices.BinarySearchFunc(p.service().blocked, client,
					func(b blocked, client int) int { return int(b.client) - client })
				reason, _ := p.explain(&p.service().blocked[at])
				reasons = append(reasons, reason)
			}
			if more := len(group.Clients) - mostReasons; more > 0 {
				reasons = append(reasons, fmt.Sprintf("and %d more", more))
			}
			return fmt.Sprintf("no member of group %d can be served: %s", group.ID, strings.Join(reasons, "; ")),
				"make one member servable, or delete the group"
		})
	}
})

func (p *pass) isLost(group model.Group) bool {
	s := p.service()
	return len(group.Clients) > 1 && !slices.ContainsFunc(group.Clients, func(client int) bool { return !s.isHopeless(client) })
}

var _ = define(rule.Rule{
	Name: "probably-infeasible", Severity: model.Warning,
	Summary: "a client or a fleet that fails as written, though rounding might save it",
	Explanation: `Either a load is too large only by its fraction, or the direct trip is too long in a file too large
		to search for detours that rounding makes shorter. Treat it as an error, unless you rely on the rounding.`,
}, func(p *pass) {
	p.reportBlocked("", func(b *blocked) bool { return b.proof == likely })
	if _, provable := p.findShortfall(lenient); !provable {
		if s, found := p.findShortfall(asWritten); found {
			p.report(s.at, s.message, s.help)
		}
	}
})

var _ = define(rule.Rule{
	Name: "tight-client", Severity: model.Note,
	Summary: "a client that is out of reach by the direct trip, in real numbers",
	Explanation: `Rounded distances, or a detour that is shorter than the direct trip, may still get a vehicle there.
		Whether the problem is feasible can then depend on the rounding function.`,
}, func(p *pass) {
	p.reportBlocked("", func(b *blocked) bool { return b.proof == avoidable })
})

// reportBlocked reports the chosen clients. When one limit blocks most of them, the limit is the cause.
func (p *pass) reportBlocked(adjective string, chosen func(*blocked) bool) {
	all := p.service().blocked
	var first *blocked
	count, oneLimit := 0, true
	for i := range all {
		if b := &all[i]; chosen(b) {
			if count++; first == nil {
				first = b
			}
			oneLimit = oneLimit && b.hurdle == first.hurdle && b.limitAt() == first.limitAt()
		}
	}
	const fewest = 3
	blameLimit := count >= fewest && 2*count > p.Size-len(p.Depots) && oneLimit && first.hurdle > notAllowed &&
		(first.hurdle != closesTooSoon || p.Early.At(int(first.depot)) > first.need/2)
	if blameLimit {
		message, help := p.explain(first)
		p.report(model.Place{Position: first.limitAt()},
			fmt.Sprintf("this limit shuts out %s: %s", phrase.Count(count, adjective+"client"), message), help)
	}
	for i := range all {
		switch b := &all[i]; {
		case !chosen(b):
		case blameLimit:
			p.found.Also(p.rule, p.placeOf(b))
		default:
			p.reportEach(model.Loads, p.placeOf(b), func() (string, string) {
				message, help := p.explain(b)
				return adjective + message, help
			})
		}
	}
}
