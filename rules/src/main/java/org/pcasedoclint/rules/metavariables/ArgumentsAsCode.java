package org.pcasedoclint.rules.metavariables;

import java.util.ArrayList;
import java.util.List;
import org.pcasedoclint.documents.model.Format;
import org.pcasedoclint.documents.text.Mark;
import org.pcasedoclint.documents.text.MarkedText;
import org.pcasedoclint.engine.Draft;
import org.pcasedoclint.engine.Project;
import org.pcasedoclint.engine.sources.KnownNames;

/** Finds the places where a definition marks one of its arguments as code. The same word is often a symbol, too. */
final class ArgumentsAsCode {
    private static final Phrase SYMBOL_FOLLOWS = Phrase.before(
            "symbols?|value|function|macro|command|variable|option|keyword|type|property|parameter|face|slot|field|key|form|method|class"
                    + "|is|are|be|or|and|to|as|either|not|like|see|calls?|calling|an?|[^\\w\\s.]");
    private static final Phrase SYMBOL_PRECEDES = Phrase.after(
            ",? ?(?:or|and) |(?:\\w+ )?(?:propert(?:y|ies)|parameters?|attributes?|entry|element|slot|field|function|symbol|form|face|event|key|type|method|specification|header|class|option)|means|stands");

    private final Subject subject;
    private final Format format;
    private final Project project;

    ArgumentsAsCode(Subject subject, Format format, Project project) {
        this.subject = subject;
        this.format = format;
        this.project = project;
    }

    List<Draft> find() {
        List<Draft> drafts = new ArrayList<>();
        for (MarkedText text : subject.paragraphs().toList()) {
            for (Mark code : text.marks(Mark.Kind.CODE)) {
                String name = text.text(code);
                if (subject.argument(name).isPresent() && isArgument(name, text, code)) {
                    String right = format == Format.TEXINFO ? "@var{" + name + "}" : Names.shout(name);
                    drafts.add(Draft.at(code.written(), name + " is an argument, not code; write " + right)
                            .withUnsafeFix("mark it as a metavariable", code.written(), right));
                }
            }
        }
        return drafts;
    }

    private boolean isArgument(String name, MarkedText text, Mark code) {
        KnownNames known = KnownNames.of(project);
        return !text.isMarked(code.start(), Mark.Kind.METAVARIABLE)
                && !name.equals(subject.signature().name())
                && !SYMBOL_FOLLOWS.isBeside(text, code)
                && !SYMBOL_PRECEDES.isBeside(text, code)
                && !ExampleSymbols.holds(subject.definition().body(), name)
                && !known.isFunction(name)
                && !known.isVariable(name);
    }
}
