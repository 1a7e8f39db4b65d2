package web

import (
	"bytes"
	"html"
	"regexp"
	"strings"
)

// The reports are those of the command line, whose advice names flags and commands. Someone at a browser has neither,
// so that advice is put in the page's own terms, or left out.

const flagOrCommand = `\B--(?:with|columns|layouts|save-layout|set|standard|pdf|products|rules|out|waivers|applications|` +
	`advice|max-[a-z-]+)\b|(?:["“]|&#34;|&quot;)bracecheck [a-z]+`

var (
	namesCommand  = regexp.MustCompile(flagOrCommand)
	aboutReading  = regexp.MustCompile(`--(?:columns|layouts|save-layout)|bracecheck inspect`)
	sentenceStart = regexp.MustCompile(`[.?] +[\p{Lu}"“-]`)
	clauseStart   = regexp.MustCompile(`; |,? or |, and `)

	inPageTerms = strings.NewReplacer(
		"supplied by --set", "supplied by the settings that bracecheck was started with",
		"and check them again with it (<code>--with</code>)", "and drop it here together with the plans",
		"If they still hold, clear their Checksum cells.", "The plan's page asks whether they still hold.",
		"If it still holds, clear its checksum.", "The plan's page asks whether it still holds.",
		"<code>--", "--", "<code>bracecheck ", `"bracecheck `,
	)
)

const correctOnScreen = "To see or change how it was read, choose “Correct the reading” on the plan's page."

// withoutCommands rewords the text between a page's tags, and leaves its styles and scripts alone.
func withoutCommands(page []byte) []byte {
	var out bytes.Buffer
	for rest := inPageTerms.Replace(string(page)); rest != ""; {
		end := ">"
		for _, code := range []string{"style", "script"} {
			if strings.HasPrefix(rest, "<"+code) {
				end = "</" + code + ">"
			}
		}
		tag, after, _ := strings.Cut(rest, end)
		text, _, _ := strings.Cut(after, "<")
		out.WriteString(rest[:min(len(rest), len(tag)+len(end))])
		if rest = after[len(text):]; (strings.Contains(text, "--") || strings.Contains(text, "bracecheck ")) &&
			namesCommand.MatchString(text) {
			text = html.EscapeString(withoutAdvice(html.UnescapeString(text)))
		}
		out.WriteString(text)
	}
	return out.Bytes()
}

// withoutAdvice cuts each sentence short before the clause that names a flag or a command.
func withoutAdvice(text string) string {
	var kept []string
	pointed := false
	for text != "" {
		sentence := text
		if next := sentenceStart.FindStringIndex(text); next != nil {
			sentence = text[:next[0]+2]
		}
		text = text[len(sentence):]
		named := namesCommand.FindStringIndex(sentence)
		if named == nil {
			kept = append(kept, sentence)
			continue
		}
		if clauses := clauseStart.FindAllStringIndex(sentence[:named[0]], -1); clauses != nil {
			kept = append(kept, sentence[:clauses[len(clauses)-1][0]]+". ")
		}
		if aboutReading.MatchString(sentence) && !pointed {
			kept, pointed = append(kept, correctOnScreen+" "), true
		}
	}
	return strings.Join(kept, "")
}
