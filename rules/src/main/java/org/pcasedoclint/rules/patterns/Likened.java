package org.pcasedoclint.rules.patterns;

import java.util.List;
import java.util.Optional;
import org.pcasedoclint.documents.model.Block;
import org.pcasedoclint.documents.text.Mark;
import org.pcasedoclint.documents.text.MarkedText;
import org.pcasedoclint.engine.sources.Likeness;
import org.pcasedoclint.rules.text.Sentence;

/**
 * A claim of likeness in its sentence.
 *
 * @param subject the code that the sentence names last before the claim; without one, the claim is about its entry
 * @param model the code that it is likened to
 */
record Likened(Likeness claim, Sentence sentence, Optional<MarkedText> subject, MarkedText model) {
    static List<Likened> in(List<? extends Block> blocks) {
        return Likeness.stated(blocks).stream()
                .flatMap(claim -> of(claim).stream())
                .toList();
    }

    private static Optional<Likened> of(Likeness claim) {
        MarkedText model = claim.paragraph().slice(claim.end() - claim.code().length(), claim.end());
        return Sentence.split(claim.paragraph()).stream()
                .filter(sentence -> sentence.span().holdsStartOf(claim.span()))
                .findFirst()
                .map(sentence -> new Likened(claim, sentence, subjectOf(claim, sentence.content()), model));
    }

    private static Optional<MarkedText> subjectOf(Likeness claim, MarkedText sentence) {
        return sentence.marks(Mark.Kind.CODE).stream()
                .filter(code -> code.written().end() <= claim.span().start())
                .reduce((earlier, later) -> later)
                .map(sentence::slice);
    }
}
