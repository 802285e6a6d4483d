package org.pcasedoclint.engine.examples.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.pcasedoclint.documents.text.Mark;
import org.pcasedoclint.documents.text.MarkedText;
import org.pcasedoclint.engine.examples.extract.Form.Role;
import org.pcasedoclint.lisp.read.Syntax;
import org.pcasedoclint.lisp.read.SyntaxError;

/** Finds the claims and the patterns inside the sentences of a paragraph. */
final class InlineExamples {
    /** Each opening parenthesis is tried as the start of a form, which reads no further than this. */
    private static final int MAX_CHARACTERS = 400;

    /** Each is judged with its whole paragraph, and no real one has so many. */
    private static final int MAX_IN_PARAGRAPH = 50;

    private static final Pattern LABEL = Pattern.compile("#\\d++=");

    private final MarkedText prose;
    private final Listing listing;
    private final boolean aboutPcase;
    private final TreeMap<Integer, Mark> codeByStart = new TreeMap<>();
    private final List<Step> steps = new ArrayList<>();

    private InlineExamples(MarkedText prose, boolean aboutPcase) {
        this.prose = prose;
        this.listing = new Listing(prose);
        this.aboutPcase = aboutPcase;
        for (Mark mark : prose.marks()) {
            if ((mark.kind() == Mark.Kind.CODE || mark.kind() == Mark.Kind.LITERAL)
                    && codeAround(mark.start()).isEmpty()) {
                codeByStart.put(mark.start(), mark);
            }
        }
    }

    static List<Step> in(MarkedText prose, boolean aboutPcase) {
        String text = prose.text();
        if (text.indexOf('(') < 0
                || !(aboutPcase || text.contains("=>") || text.contains("⇒") || text.contains("error→"))) {
            return List.of();
        }
        InlineExamples search = new InlineExamples(prose, aboutPcase);
        for (int open = text.indexOf('('); open >= 0 && search.steps.size() < MAX_IN_PARAGRAPH; ) {
            open = text.indexOf('(', search.tryAt(open));
        }
        return search.steps;
    }

    /** Returns where the search goes on. */
    private int tryAt(int open) {
        Optional<Mark> code = codeAround(open);
        int start = open > 0
                        && "`'".indexOf(listing.charAt(open - 1)) >= 0
                        && code.filter(mark -> mark.start() < open).isPresent()
                ? open - 1
                : open;
        Optional<Syntax> datum = read(start, code);
        if (datum.isEmpty()
                || LABEL.matcher(listing.text(start, datum.get().end())).find()) {
            return open + 1;
        }
        Form form = new Form(prose, datum.get(), listing.isSketch(datum.get()) ? Role.SKETCH : Role.CODE);
        Optional<Claim> claim = claimAfter(datum.get());
        if (claim.isPresent() && form.role() == Role.CODE) {
            steps.add(new Step(form, List.of(), List.of(claim.get())));
        } else if (aboutPcase && code.filter(mark -> fills(mark, datum.get())).isPresent()) {
            addPattern(form);
        } else if (code.isEmpty()) {
            return open + 1;
        }
        return datum.get().end();
    }

    private void addPattern(Form form) {
        Form classified = BarePatterns.classify(form);
        if (classified.role() == Role.PATTERN && !listing.hasCapitals(form.syntax())) {
            steps.add(new Step(classified, List.of(), List.of()));
        }
    }

    private static boolean fills(Mark mark, Syntax datum) {
        return mark.start() == datum.start() && mark.end() == datum.end();
    }

    private Optional<Claim> claimAfter(Syntax form) {
        Optional<Arrow> arrow = listing.arrowAt(skipQuotesAndSpace(form.end()))
                .filter(found -> !found.isVague() && !listing.hasCapitals(form));
        if (arrow.isEmpty()) {
            return Optional.empty();
        }
        int start = listing.skipBlanksAndLines(arrow.get().end());
        start += "‘`".indexOf(listing.charAt(start)) >= 0 && codeAround(start).isEmpty() ? 1 : 0;
        Optional<Mark> code = codeAround(start);
        int end = code.map(Mark::end).orElse(endOfValue(start));
        // Cut out of its sentence, the statement reads as it would in a block.
        int origin = arrow.get().start();
        Arrow first = new Arrow(arrow.get().kind(), arrow.get().sign(), 0, start - origin, false);
        return Optional.of(ClaimScanner.scan(new Listing(prose.slice(origin, Math.max(start, end))), first)
                .claim());
    }

    /** Without markup, a value is certain only if its line or its clause ends with it. */
    private int endOfValue(int start) {
        int lineEnd = listing.lineEnd(start);
        return read(start, Optional.empty())
                .map(Syntax::end)
                .map(end -> end > start + 1 && listing.charAt(end - 1) == '.' ? end - 1 : end)
                .filter(end -> end > lineEnd || ".,;)".indexOf(listing.charAt(end)) >= 0)
                .orElse(lineEnd);
    }

    private int skipQuotesAndSpace(int offset) {
        return listing.skipBlanksAndLines("’'".indexOf(listing.charAt(offset)) >= 0 ? offset + 1 : offset);
    }

    private Optional<Mark> codeAround(int offset) {
        return Optional.ofNullable(codeByStart.floorEntry(offset))
                .map(Map.Entry::getValue)
                .filter(mark -> mark.covers(offset));
    }

    private Optional<Syntax> read(int start, Optional<Mark> code) {
        try {
            int limit = code.map(Mark::end).orElse(listing.length());
            return Optional.of(listing.read(start, Math.min(limit, start + MAX_CHARACTERS)));
        } catch (SyntaxError notLisp) {
            return Optional.empty();
        }
    }
}
