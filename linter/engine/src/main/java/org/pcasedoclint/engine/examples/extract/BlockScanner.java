package org.pcasedoclint.engine.examples.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pcasedoclint.engine.examples.extract.Form.Role;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.read.Syntax;
import org.pcasedoclint.lisp.read.SyntaxError;

/** Cuts the text of a block into forms, claims and words. */
final class BlockScanner {
    /** A block with more forms than this that do not read is no Lisp, and each of them costs a pass over the rest. */
    private static final int MAX_BROKEN_FORMS = 8;

    private static final Pattern PROMPT = Pattern.compile("(?:ELISP>|elisp>|>>|M-:|Eval:)[ \\t]+");
    private static final Pattern WORD = Pattern.compile("[^\\s()\\[\\]'`,\"#;‘’“”]++");
    private static final String CURVED_QUOTES = "‘’“”";

    private final Listing listing;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Damage> damages = new ArrayList<>();
    private int position;

    /** What a block holds, and where it first fails to read. */
    record Scan(Listing listing, List<Piece> pieces, Optional<Damage> damage) {}

    /** A fault at an offset, and the piece that it spoils. */
    record Damage(Flaw.Kind kind, int offset, Piece.Code form) {}

    private BlockScanner(Listing listing) {
        this.listing = listing;
    }

    static Scan scan(Listing listing) {
        BlockScanner scanner = new BlockScanner(listing);
        scanner.position = listing.skipBlanksAndLines(0);
        while (scanner.position < listing.length()) {
            scanner.next();
            scanner.position = listing.skipBlanksAndLines(scanner.position);
        }
        return new Scan(listing, scanner.pieces, scanner.damages.stream().findFirst());
    }

    private void next() {
        Optional<Arrow> arrow = listing.arrowAt(position);
        char first = listing.charAt(position);
        if (arrow.isPresent()) {
            claim(arrow.get());
        } else if (first == ';') {
            position = listing.lineEnd(position);
        } else if (first == ')' || first == ']') {
            strayClose();
        } else if (damages.size() > MAX_BROKEN_FORMS || (!prompt() && !form(false))) {
            words();
        }
    }

    /** A comment that starts with a verb is a claim only beside its form, and with a plain value. */
    private void claim(Arrow arrow) {
        Piece.Stated stated = ClaimScanner.scan(listing, arrow);
        if (arrow.isVerb()
                && (listing.startsLine(position)
                        || stated.claim().doubt().isPresent()
                        || stated.claim()
                                .statement()
                                .datum()
                                .filter(ClaimScanner::isLiteral)
                                .isEmpty())) {
            position = listing.lineEnd(position);
        } else {
            add(stated);
        }
    }

    private void add(Piece piece) {
        pieces.add(piece);
        position = Math.max(piece.end(), position + 1);
    }

    private boolean prompt() {
        Matcher prompt = PROMPT.matcher(listing.text()).region(position, listing.length());
        if (!listing.startsLine(position) || !prompt.lookingAt()) {
            return false;
        }
        boolean repl = Character.toUpperCase(listing.charAt(position + 1)) == 'L';
        position = prompt.end();
        if (listing.charAt(position) != '\n' && form(true) && repl) {
            answerOfRepl();
        }
        return true;
    }

    /** IELM prints the value on the next line, with no arrow; with more lines, some of them are output. */
    private void answerOfRepl() {
        int start = listing.skipBlanksAndLines(position);
        if (start == listing.length()
                || listing.arrowAt(start).isPresent()
                || listing.charAt(start) == ';'
                || isPrompt(start)) {
            return;
        }
        Piece.Stated answer = ClaimScanner.scan(listing, new Arrow(Claim.Kind.VALUE, "ELISP>", start, start, false));
        int next = listing.skipBlanksAndLines(answer.end());
        boolean alone = next == listing.length() || isPrompt(next) || listing.charAt(next) == ';';
        add(alone ? answer : new Piece.Stated(answer.claim().withDoubt("transcript"), start, answer.end()));
    }

    private boolean isPrompt(int offset) {
        return listing.text().regionMatches(true, offset, "ELISP>", 0, "ELISP>".length());
    }

    private boolean form(boolean prompted) {
        char first = listing.charAt(position);
        boolean opens = first == '(' || ("'`#".indexOf(first) >= 0 && listing.charAt(position + 1) == '(');
        try {
            Syntax datum = listing.read(
                    position, opens || first == '"' || first == '[' ? listing.length() : listing.lineEnd(position));
            if (!opens && !prompted && !standsAlone(datum)) {
                return skipsString(datum);
            }
            addForm(datum);
        } catch (SyntaxError error) {
            if (!opens) {
                return false;
            }
            addBroken(error);
        }
        return true;
    }

    /** An atom is a form if an arrow follows; without one it is more likely the first word of a line of text. */
    private boolean standsAlone(Syntax atom) {
        int next = listing.skipBlanks(atom.end());
        while (next < listing.length() && listing.arrowAt(next).isEmpty()) {
            if (listing.charAt(next) != '\n' && listing.charAt(next) != ';') {
                return false;
            }
            next = listing.skipBlanksAndLines(listing.lineEnd(next));
        }
        return listing.arrowAt(next).filter(arrow -> !arrow.isVague()).isPresent();
    }

    /** The lines of a long string that is shown as a result are not code, whatever they hold. */
    private boolean skipsString(Syntax datum) {
        boolean severalLines = listing.charAt(datum.start()) == '"' && datum.end() > listing.lineEnd(datum.start());
        if (severalLines && pieces.isEmpty()) {
            add(new Piece.Words(listing.text(datum.start(), datum.end()), datum.start(), datum.end()));
        }
        return position == datum.end();
    }

    /** With labels, a few lines of code can stand for more than any analysis could walk. */
    private boolean hasLabelledCode(Syntax datum) {
        return (listing.charAt(datum.start()) == '#' && Character.isDigit(listing.charAt(datum.start() + 1)))
                || (!datum.value().isCallOf("quote")
                        && datum.children().stream().anyMatch(this::hasLabelledCode));
    }

    private void addForm(Syntax datum) {
        if (hasLabelledCode(datum)) {
            add(broken(datum.start(), datum.end()));
            return;
        }
        Optional<Syntax> curved = curvedQuote(datum);
        Role role = curved.isPresent() ? Role.BROKEN : listing.isSketch(datum) ? Role.SKETCH : Role.CODE;
        Piece.Code code = new Piece.Code(new Form(listing.marked(), datum, role));
        curved.ifPresent(symbol -> damages.add(new Damage(Flaw.Kind.CURVED_QUOTE, symbol.start(), code)));
        add(code);
    }

    private Optional<Syntax> curvedQuote(Syntax datum) {
        if (datum.value() instanceof Symbol && !listing.isWords(datum.start())) {
            return Optional.of(datum).filter(symbol -> CURVED_QUOTES.indexOf(listing.charAt(symbol.start())) >= 0);
        }
        return datum.children().stream()
                .map(this::curvedQuote)
                .flatMap(Optional::stream)
                .findFirst();
    }

    private void addBroken(SyntaxError error) {
        int start = position;
        Piece.Code code = broken(start, endOfBroken(start));
        add(code);
        Flaw.Kind kind = switch (error.kind()) {
            case UNCLOSED_LIST -> Flaw.Kind.UNCLOSED;
            case OPEN_STRING -> Flaw.Kind.OPEN_STRING;
            case STRAY_CLOSE -> Flaw.Kind.STRAY_CLOSE;
            case MISPLACED_DOT -> Flaw.Kind.MISPLACED_DOT;
            default -> Flaw.Kind.OTHER;
        };
        damages.add(new Damage(kind, kind == Flaw.Kind.UNCLOSED ? start : error.offset(), code));
    }

    /** By the indentation: up to the next arrow, or the next line that is set no further in. */
    private int endOfBroken(int start) {
        int column = listing.column(start);
        for (int offset = start + 1; offset < listing.length(); offset++) {
            boolean afterGap = Character.isWhitespace(listing.charAt(offset - 1));
            boolean nextForm = afterGap
                    && listing.charAt(offset) == '('
                    && listing.startsLine(offset)
                    && listing.column(offset) <= column;
            if (nextForm || (afterGap && listing.arrowAt(offset).isPresent())) {
                return listing.trimEnd(start, offset);
            }
        }
        return listing.trimEnd(start, listing.length());
    }

    /** The form that closed early is broken too, and so is all between it and the stray bracket. */
    private void strayClose() {
        int stray = position;
        int first = pieces.size();
        while (first > 0 && !(pieces.get(first - 1) instanceof Piece.Stated)) {
            first--;
            if (pieces.get(first) instanceof Piece.Code code && isOutermost(code)) {
                break;
            }
        }
        if (first == pieces.size() || !(pieces.get(first) instanceof Piece.Code) || damages.size() > MAX_BROKEN_FORMS) {
            words();
            return;
        }
        Piece.Code code = broken(pieces.get(first).start(), stray + 1);
        pieces.subList(first, pieces.size()).clear();
        damages.add(new Damage(Flaw.Kind.STRAY_CLOSE, stray, code));
        add(code);
    }

    private boolean isOutermost(Piece.Code code) {
        return listing.column(code.start()) <= listing.column(pieces.get(0).start());
    }

    private Piece.Code broken(int start, int end) {
        List<Symbol> words = WORD.matcher(listing.text())
                .region(start, end)
                .results()
                .map(word -> Symbol.intern(word.group()))
                .toList();
        Syntax syntax = new Syntax(Syntax.Kind.LIST, Lists.from(words), start, end, List.of());
        return new Piece.Code(new Form(listing.marked(), syntax, Role.BROKEN));
    }

    private void words() {
        int start = position;
        if (!pieces.isEmpty() && pieces.get(pieces.size() - 1) instanceof Piece.Code && closesTooOften(start)) {
            return;
        }
        int end = listing.trimEnd(start, listing.lineEnd(start));
        add(new Piece.Words(listing.text().substring(start, end), start, end));
    }

    /** After a form that closed early come its other arguments, atoms among them, and then the stray bracket. */
    private boolean closesTooOften(int start) {
        boolean indented = !listing.startsLine(start)
                || listing.column(start) > listing.column(pieces.get(0).start());
        int next = start;
        try {
            for (int atoms = 0; indented && atoms < MAX_BROKEN_FORMS && damages.size() <= MAX_BROKEN_FORMS; atoms++) {
                if (listing.charAt(next) == ')' || listing.arrowAt(next).isPresent()) {
                    break;
                }
                next = listing.skipBlanksAndLines(
                        listing.read(next, listing.length()).end());
            }
        } catch (SyntaxError notLisp) {
            return false;
        }
        if (next == start || listing.charAt(next) != ')') {
            return false;
        }
        position = next;
        return true;
    }
}
