package check

import (
	"fmt"

	"vrpview/internal/phrase"
	"vrpview/internal/rule"
	"vrpview/internal/vocab"
	"vrpview/model"
)

func (o *obstacle) limitAt() model.Position {
	switch o.hurdle {
	case notAllowed:
		return model.Position{}
	case closesTooSoon, returnsTooLate:
		return o.cause.Position(int(o.depot))
	}
	return o.cause.Position(int(o.vehicle))
}

func (p *pass) placeOf(b *blocked) model.Place {
	switch client := int(b.client); {
	case b.hurdle == notAllowed:
		return rule.About(model.AboutNode, client, model.Position{Line: p.lineOf(vocab.Allowed.Name)})
	case b.hurdle == tooHeavy:
		return nodeCell(b.load, client)
	case b.hurdle == closesTooSoon:
		return nodeCell(&p.Late, client)
	case b.hurdle >= returnsTooLate && b.hurdle != tooFar && !p.Service.Shared && p.Service.At(client) > b.limit/2:
		return nodeCell(&p.Service, client)
	case b.hurdle == returnsTooLate:
		return nodeCell(&p.Early, client)
	default:
		return p.nodeRow(client)
	}
}

func (p *pass) explain(b *blocked) (message, help string) {
	client := int(b.client)
	name, need, limit, line := p.nodeName(client), phrase.About(b.need), phrase.Number(b.limit), b.limitAt().Line
	atLeast := need + " or more"
	if b.proof != proven {
		atLeast = need + " by the direct trip"
	}
	switch b.hurdle {
	case notAllowed:
		return name + " is allowed on no vehicle", "add it to a vehicle's row"
	case tooHeavy:
		return p.explainLoad(b)
	case closesTooSoon:
		message = fmt.Sprintf("%s closes at %s, but no vehicle can arrive before %s", name, limit, need)
		if b.proof != proven {
			message += " by the direct trip"
		}
		if release := p.Release.At(client); release > p.Early.At(int(b.depot)) {
			return message + fmt.Sprintf(", with its goods released at %s (line %d)", phrase.Number(release),
				p.Release.Position(client).Line), "release it earlier, or let it close later"
		}
		if opens := p.Early.At(int(b.depot)); opens > 0 {
			return message + fmt.Sprintf(", since depot %d opens at %s (line %d)", p.ID(int(b.depot)), phrase.Number(opens), line),
				"let it close later, or the depot open earlier"
		}
		return message, "let it close later, or check its place and the unit of time"
	case returnsTooLate:
		message = fmt.Sprintf("%s opens at %s and takes %s, so the return is at %s, but depot %d closes at %s", name,
			phrase.Number(p.Early.At(client)), phrase.Number(p.Service.At(client)), atLeast, p.ID(int(b.depot)), limit)
		return message, fmt.Sprintf("serve it earlier, or let the depot close later (line %d)", line)
	case tooFar:
		return fmt.Sprintf("the round trip to %s is %s, but the maximum distance is %s", name, atLeast, limit),
			fmt.Sprintf("raise the limit (line %d), or check its place", line)
	}
	return fmt.Sprintf("the round trip to %s, with service, takes %s, but the limit is %s", name, atLeast, limit),
		fmt.Sprintf("raise the limit (line %d), or shorten the service", line)
}

func (p *pass) explainLoad(b *blocked) (message, help string) {
	verb, noun, dimension := "needs", "demand", ""
	for d := range p.Fleet.Capacity {
		if b.cause == &p.Fleet.Capacity[d] {
			dimension = dimensionSuffix(d, len(p.Fleet.Capacity))
			if d < len(p.Backhaul) && b.load == &p.Backhaul[d] {
				verb, noun = "sends back", "backhaul"
			}
		}
	}
	vehicle := "the largest vehicle"
	if len(p.Fleet.Capacity) > 1 && len(p.Fleet.Types) > 1 {
		vehicle = "the vehicle that comes closest"
	} else if p.Fleet.Allowed != nil {
		vehicle += " that may serve it"
	}
	return fmt.Sprintf("%s %s %s%s, but %s holds %s", p.nodeName(int(b.client)), verb, phrase.Number(b.need), dimension, vehicle,
			phrase.Number(b.limit)),
		fmt.Sprintf("lower the %s, split the client, or raise CAPACITY (line %d)", noun, b.limitAt().Line)
}
