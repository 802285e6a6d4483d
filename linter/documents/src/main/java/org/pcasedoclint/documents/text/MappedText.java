package org.pcasedoclint.documents.text;

import java.util.Arrays;

/** Text as a reader of the document sees it, in which every character leads back to its place in the file. */
public final class MappedText {
    /** A run is three numbers: where it starts in the text, and where it starts and ends in the file. */
    private static final int RUN = 3;

    private final Span origin;
    private final String text;
    private final int[] runs;

    private MappedText(Span origin, String text, int[] runs) {
        this.origin = origin;
        this.text = text;
        this.runs = runs;
    }

    /** The characters of a span, as they stand in the file. */
    public static MappedText of(Span span) {
        int[] runs = span.start() == span.end() ? new int[0] : new int[] {0, span.start(), span.end()};
        return new MappedText(span, span.text(), runs);
    }

    public String text() {
        return text;
    }

    public Span span() {
        return origin;
    }

    /** Where the characters from {@code start} up to {@code end} came from. */
    public Span span(int start, int end) {
        if (start >= text.length()) {
            return origin.atEnd();
        }
        int first = sourceStart(runAt(start), start);
        int last = Math.min(end, text.length()) - 1;
        return origin.source().span(first, end <= start ? first : Math.max(first, sourceEnd(runAt(last), last)));
    }

    public MappedText slice(int start, int end) {
        if (start == 0 && end == text.length()) {
            return this;
        }
        return new Builder(origin.source(), span(start, start).start())
                .append(this, start, end)
                .build();
    }

    /** This text, whose file was only an excerpt, with the places that the excerpt has in its own file. */
    public MappedText through(MappedText excerpt) {
        Builder moved = new Builder(
                excerpt.origin.source(),
                excerpt.span(origin.start(), origin.start()).start());
        for (int run = 0; run < runs.length; run += RUN) {
            String shown = text.substring(runs[run], runEnd(run));
            if (isOneToOne(run) && excerpt.text.startsWith(shown, runs[run + 1])) {
                moved.append(excerpt, runs[run + 1], runs[run + 2]);
            } else {
                Span written = excerpt.span(runs[run + 1], runs[run + 2]);
                moved.substitute(shown, written.start(), written.end());
            }
        }
        return moved.build();
    }

    private int sourceStart(int run, int offset) {
        return isOneToOne(run) ? runs[run + 1] + offset - runs[run] : runs[run + 1];
    }

    private int sourceEnd(int run, int offset) {
        return isOneToOne(run) ? runs[run + 1] + offset - runs[run] + 1 : runs[run + 2];
    }

    private boolean isOneToOne(int run) {
        return runEnd(run) - runs[run] == runs[run + 2] - runs[run + 1];
    }

    private int runEnd(int run) {
        return run + RUN < runs.length ? runs[run + RUN] : text.length();
    }

    private int runAt(int offset) {
        int low = 0;
        int high = runs.length / RUN - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (runs[middle * RUN] <= offset) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low * RUN;
    }

    @Override
    public String toString() {
        return text;
    }

    /** Collects pieces of one file. */
    public static final class Builder {
        private final SourceText source;
        private final int offsetIfEmpty;
        private final StringBuilder text = new StringBuilder();
        private int[] runs = new int[2 * RUN];
        private int size;

        public Builder(SourceText source, int offsetIfEmpty) {
            this.source = source;
            this.offsetIfEmpty = offsetIfEmpty;
        }

        public int length() {
            return text.length();
        }

        /** How many stretches of the file the text is made of, each of which takes memory. */
        public int pieceCount() {
            return size / RUN;
        }

        /** Adds characters of the file as they stand. */
        public Builder copy(int sourceStart, int sourceEnd) {
            addRun(sourceEnd - sourceStart, sourceStart, sourceEnd);
            text.append(source.text(), sourceStart, sourceEnd);
            return this;
        }

        /** Adds what an escape, an entity or a macro call stands for. */
        public Builder substitute(String shown, int sourceStart, int sourceEnd) {
            addRun(shown.length(), sourceStart, sourceEnd);
            text.append(shown);
            return this;
        }

        /** Adds a part of another text of the same file. */
        public Builder append(MappedText other, int start, int end) {
            int run = start < end ? other.runAt(start) : 0;
            for (int offset = start; offset < end; run += RUN) {
                int pieceEnd = Math.min(end, other.runEnd(run));
                addRun(pieceEnd - offset, other.sourceStart(run, offset), other.sourceEnd(run, pieceEnd - 1));
                text.append(other.text, offset, pieceEnd);
                offset = pieceEnd;
            }
            return this;
        }

        public MappedText build() {
            Span origin = size == 0
                    ? source.span(offsetIfEmpty, offsetIfEmpty)
                    : source.span(runs[1], Math.max(runs[1], runs[size - 1]));
            return new MappedText(origin, text.toString(), Arrays.copyOf(runs, size));
        }

        private void addRun(int length, int sourceStart, int sourceEnd) {
            if (length == 0) {
                return;
            }
            if (length == sourceEnd - sourceStart && lastRunLeadsTo(sourceStart)) {
                runs[size - 1] = sourceEnd;
                return;
            }
            if (size == runs.length) {
                runs = Arrays.copyOf(runs, 2 * size);
            }
            runs[size++] = text.length();
            runs[size++] = sourceStart;
            runs[size++] = sourceEnd;
        }

        private boolean lastRunLeadsTo(int sourceOffset) {
            return size > 0
                    && runs[size - 1] == sourceOffset
                    && text.length() - runs[size - RUN] == runs[size - 1] - runs[size - 2];
        }
    }
}
