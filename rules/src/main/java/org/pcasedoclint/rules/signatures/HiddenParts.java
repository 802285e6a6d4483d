package org.pcasedoclint.rules.signatures;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pcasedoclint.documents.model.Definition;
import org.pcasedoclint.documents.model.Signature;
import org.pcasedoclint.documents.text.MarkedText;
import org.pcasedoclint.documents.text.Span;
import org.pcasedoclint.engine.Draft;
import org.pcasedoclint.engine.Project;
import org.pcasedoclint.engine.sources.ArgumentList;
import org.pcasedoclint.engine.sources.Likeness;
import org.pcasedoclint.engine.sources.Slot;
import org.pcasedoclint.engine.sources.SourceDefinition;
import org.pcasedoclint.findings.Evidence;

/** Finds the optional parts of a macro call that no lambda list shows, and that the documentation leaves out. */
final class HiddenParts {
    private static final Pattern SPEAKS_OF_DOCSTRING = Pattern.compile("(?i)\\bdoc");

    private final Definition definition;
    private final Signature signature;
    private final Project project;
    private final ArgumentList documented;
    private final Optional<SourceDefinition> source;

    HiddenParts(Definition definition, Signature signature, Project project) {
        this.definition = definition;
        this.signature = signature;
        this.project = project;
        this.documented = ArgumentList.parse(signature.arguments().text());
        this.source = Comparison.sourceOf(signature, project);
    }

    List<Draft> leftOut() {
        List<Draft> drafts = new ArrayList<>();
        // A macro with no documentation at all has a greater fault, and an internal one has no readers.
        if (definition.body().isEmpty() || signature.name().contains("--")) {
            return drafts;
        }
        for (HandedOnPart part : HandedOnPart.values()) {
            if (part.isLeftOutOf(documented) && !speaksOf(part.mention()) && resembles(part.form())) {
                part.probe(signature.name(), source, project).ifPresent(witness -> drafts.add(handedOn(part, witness)));
            }
        }
        declaredDocstring().ifPresent(drafts::add);
        return drafts;
    }

    /** The clues only choose what to probe; the probe decides. */
    private boolean resembles(String form) {

        return signature.name().endsWith("-" + form)
                || Likeness.stated(definition.body()).stream()
                        .anyMatch(likeness -> likeness.code().equals(form))
                || source.filter(macro -> macro.expandsTo(form)).isPresent();
    }

    private Draft handedOn(HandedOnPart part, Evidence witness) {
        Optional<Slot> holder = part.holder(documented);
        Span span = holder.map(slot -> signature.arguments().span(slot.start(), slot.end()))
                .orElseGet(this::wholeSignature);
        Draft draft = Draft.at(
                        span,
                        signature.name() + " takes the optional " + part.name() + " of " + part.form()
                                + ", but the signature leaves it out")
                .withEvidence(witness);
        return holder.map(slot -> signature.arguments().span(slot.end() - 1, slot.end() - 1))
                .map(end -> draft.withUnsafeFix("add it to the signature", end, " [" + inOwnCase(part.name()) + "]"))
                .orElse(draft);
    }

    private Optional<Draft> declaredDocstring() {
        int position = source.map(macro -> macro.docstringPosition().orElse(0)).orElse(0);
        List<Slot> slots = documented.slots();
        boolean hidden = position > 0
                && position <= slots.size()
                && slots.get(position - 1).repeated();
        if (!hidden || speaksOf(SPEAKS_OF_DOCSTRING)) {
            return Optional.empty();
        }
        Slot rest = slots.get(position - 1);
        return Optional.of(Draft.at(
                signature.arguments().span(rest.start(), rest.end()),
                signature.name() + " declares argument " + position
                        + " to be an optional docstring, but the signature leaves it out; show [DOCSTRING] before "
                        + Comparison.shout(rest)));
    }

    private boolean speaksOf(Pattern mention) {
        return definition
                .withDescendants()
                .flatMap(block -> block.texts().stream())
                .map(MarkedText::text)
                .anyMatch(mention.asPredicate());
    }

    private Span wholeSignature() {
        return documented.slots().isEmpty()
                ? signature.nameSpan()
                : signature.arguments().span();
    }

    private String inOwnCase(String name) {
        return signature.origin() == Signature.Origin.USAGE_LINE ? name : name.toLowerCase(Locale.ROOT);
    }
}
