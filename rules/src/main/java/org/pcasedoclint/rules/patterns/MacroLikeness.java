package org.pcasedoclint.rules.patterns;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pcasedoclint.documents.model.Block;
import org.pcasedoclint.documents.model.Definition;
import org.pcasedoclint.documents.model.Section;
import org.pcasedoclint.documents.text.MarkedText;
import org.pcasedoclint.engine.Context;
import org.pcasedoclint.engine.Draft;
import org.pcasedoclint.engine.sources.Likeness;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.pcase.dialect.PcaseMacro;
import org.pcasedoclint.rules.text.Sentence;

/** Tests "this macro is like that one" by running the same form with each. */
final class MacroLikeness {
    private static final List<String> BINDERS = List.of("let", "let*", "pcase-let", "pcase-let*");

    private static final List<Usage> USAGES = List.of(
            new Usage(
                    BINDERS,
                    "(let ((x 1)) (%s ((x 2) (y x)) y))",
                    "a binding that uses an earlier one",
                    "sequen|parallel|simultan|preced|earlier|previous|order|in\\s+turn|one\\s+(?:after|by|at)"),
            new Usage(
                    BINDERS,
                    "(%s (x) x)",
                    "a bare variable as a binding",
                    "(?:bare|lone|plain|mere|naked|solitary)\\s+(?:variable|symbol|name|¤)|(?:variable|symbol|name|¤)s?\\s+(?:alone|by\\s+itself|on\\s+its\\s+own)"
                            + "|without\\s+(?:an?\\s+)?(?:value|expression|init|¤)|must\\s+(?:always\\s+)?(?:be\\s+a\\s+(?:list|pair|two)|have)"),
            new Usage(List.of("dolist", "pcase-dolist"), "(%s (x '(1 2) 'done) x)", "a result form", "result"),
            new Usage(
                    List.of("lambda", "pcase-lambda"),
                    "(funcall (%s (x &optional y &rest z) (list x y z)) 1)",
                    "optional arguments",
                    "optional"),
            new Usage(
                    List.of("pcase", "pcase-exhaustive"),
                    "(%s 1 (2 'two))",
                    "a value that no clause matches",
                    "error|signal|exhaustive|must\\s+match|§{3}\\s+(?:if|when)"));

    /** A way to use several macros, and the words with which a text says that they differ in it. */
    private record Usage(List<String> macros, String form, String description, Pattern stated) {
        Usage(List<String> macros, String form, String description, String stated) {
            this(macros, form, description, Pattern.compile(stated));
        }
    }

    private final Context context;
    private final Prober prober;

    MacroLikeness(Context context) {
        this.context = context;
        this.prober = Prober.of(context.project());
    }

    void check(Section section) {
        for (Block block : section.blocks()) {
            Optional<String> defined = block instanceof Definition definition
                    ? Optional.of(definition.signatures().get(0).name())
                    : Optional.of(section.name()).filter(this::isMacro);
            List<? extends Block> explanation = block instanceof Definition ? List.of(block) : section.blocks();
            for (Likened likened : Likened.in(List.of(block))) {
                likened.subject()
                        .map(MarkedText::text)
                        .or(() -> defined)
                        .filter(subject -> isMacro(subject) && likened.claim().degree() != Likeness.Degree.LOOSE)
                        .ifPresent(subject -> check(subject, likened.claim(), Sentence.in(explanation)));
            }
        }
    }

    private boolean isMacro(String name) {
        return PcaseMacro.named(Symbol.intern(name))
                .filter(macro -> context.version().atLeast(macro.since()))
                .isPresent();
    }

    private void check(String subject, Likeness claim, List<Sentence> explanation) {
        USAGES.stream()
                .filter(usage ->
                        usage.macros().contains(subject) && usage.macros().contains(claim.code()))
                .filter(usage -> explanation.stream().noneMatch(sentence -> sentence.says(usage.stated())))
                .flatMap(usage -> difference(subject, claim, usage).stream())
                .findFirst()
                .ifPresent(context::report);
    }

    private Optional<Draft> difference(String subject, Likeness claim, Usage usage) {
        Trial own = prober.run(usage.form().formatted(subject));
        Trial model = prober.run(usage.form().formatted(claim.code()));
        if (!own.isDecided() || !model.isDecided() || own.verbPhrase().equals(model.verbPhrase())) {
            return Optional.empty();
        }
        return Optional.of(Draft.at(
                        claim.span(),
                        "'" + subject + "' is not like '" + claim.code() + "' for " + usage.description() + ": it "
                                + own.verbPhrase() + " where '" + claim.code() + "' " + model.verbPhrase()
                                + "; state the difference")
                .withEvidence(prober.evidence(own, model.outcome() + ", as with " + claim.code())));
    }
}
