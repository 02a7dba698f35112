package check

import (
	"fmt"

	"vrpview/internal/rule"
	"vrpview/model"
)

var _ = define(rule.Rule{
	Name: "lone-optional-member", Severity: model.Warning, Effect: model.Misreads,
	Summary: "a group whose only member has a prize",
	Explanation: `The group says that the client must be visited, and the prize that it need not be. PyVRP drops
		groups of one, which leaves the client optional. Set the prize to 0, or delete the group.`,
}, func(p *pass) {
	for g, group := range p.Groups {
		if len(group.Clients) == 1 && p.Prize.At(group.Clients[0]) > 0 && !p.Uncertain {
			p.reportEach(model.Misreads, rule.About(model.AboutGroup, g, model.Position{Line: group.Line}), func() (string, string) {
				return fmt.Sprintf("group %d requires client %d, but PyVRP drops the group, and the prize makes the client optional",
						group.ID, p.ID(group.Clients[0])),
					"set its prize to 0, or delete the group"
			})
		}
	}
})

var _ = define(rule.Rule{
	Name: "group-of-one", Severity: model.Note,
	Summary:     "a mutually exclusive group with one member",
	Explanation: `It leaves no choice, so its client is required. PyVRP drops the group, to the same effect. Published sets have many.`,
}, func(p *pass) {
	for g, group := range p.Groups {
		if len(group.Clients) == 1 && !p.Uncertain && p.Prize.At(group.Clients[0]) == 0 {
			p.reportOnce(rule.About(model.AboutGroup, g, model.Position{Line: group.Line}), func() (string, string) {
				return fmt.Sprintf("group %d has only client %d, which is therefore required", group.ID, p.ID(group.Clients[0])),
					"nothing to do, unless a member is missing"
			})
		}
	}
})
