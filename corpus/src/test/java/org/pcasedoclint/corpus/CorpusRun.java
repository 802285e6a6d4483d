package org.pcasedoclint.corpus;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;

/** What one run of the corpus command printed, with runs of blanks made one. */
record CorpusRun(int status, List<String> lines, String errors) {
    static CorpusRun of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int status = Corpus.run(new PrintWriter(out, true), new PrintWriter(err, true), words);
        return new CorpusRun(
                status,
                out.toString()
                        .lines()
                        .map(line -> line.strip().replaceAll(" +", " "))
                        .toList(),
                err.toString());
    }

    @Override
    public String toString() {
        return String.join("\n", lines) + "\n" + errors;
    }
}
