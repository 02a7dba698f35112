package parse

import (
	"bytes"

	"vrpview/internal/rule"
	"vrpview/internal/text"
	"vrpview/model"
)

var (
	notUTF8 = rule.Define(rule.Rule{
		Name: "encoding", Severity: model.Warning, Effect: model.Refuses,
		Summary: "a file that is compressed, or is not UTF-8",
		Explanation: `vrpview unpacks gzip and decodes UTF-16 and UTF-32. It takes other bytes for Windows-1252,
			which can garble a name or comment but no number. PyVRP reads plain UTF-8 only. Save the file that way.`,
	})
	byteOrderMark = rule.Define(rule.Rule{
		Name: "byte-order-mark", Severity: model.Warning, Effect: model.Misreads,
		Summary: "a byte-order mark that hides the first line from PyVRP",
		Explanation: `Windows programs put an invisible mark before UTF-8 text, and PyVRP takes it for part of the
			first name. That is harmless, and not reported, when the first line is NAME or COMMENT. Save the file
			as UTF-8 without the mark.`,
	})
)

func (p *parser) reportEncoding() {
	const help = `save it as plain UTF-8, or run "vrpview export --format vrplib"`
	switch saved := p.saved; {
	case saved.Damage != nil:
		p.doubt(fileCutOff, rule.Line(p.lastLine()), "the gzip archive is damaged: "+saved.Damage.Error(),
			"copy or download the file again")
	case saved.Gzip:
		p.found.Add(notUTF8, rule.Line(0), "the file is gzipped, and PyVRP does not unpack it", "unpack it with gunzip")
	case saved.Encoding == "Windows-1252":
		line := text.CountLines(p.text[:min(len(p.text), saved.Foreign+1)])
		p.found.Add(notUTF8, rule.Line(int32(line)), "the text is not UTF-8; it is read as Windows-1252", help)
	case saved.Encoding != "":
		p.found.Add(notUTF8, rule.Line(0), "the text is "+saved.Encoding+", not UTF-8", help)
	case saved.BOM:
		effect := rule.If(!bytes.Contains(p.text[:text.LineEnd(p.text, 0)], []byte(":")), model.Refuses)
		if len(p.blocks) > 0 && p.blocks[0].line == 1 && !p.blocks[0].section {
			effect = max(effect, p.lossOf(p.blocks[0]))
		}
		if effect != model.Loads {
			p.found.Add(byteOrderMark.Causing(effect), rule.Line(1), "a byte-order mark keeps PyVRP from recognising this line", help)
		}
	}
}
