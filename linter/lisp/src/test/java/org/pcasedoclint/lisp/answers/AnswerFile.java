package org.pcasedoclint.lisp.answers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pcasedoclint.lisp.EmacsVersion;

/**
 * Forms with the answers of real Emacsen. A line holds a form, a tab, what Emacs 28 answers and, if Emacs 30 differs, a
 * tab and its answer. The forms of a file run in order in one session. A form marked "~ " may be unsupported. Empty
 * lines and those that start with a semicolon are comments.
 */
record AnswerFile(Path path, List<String> lines) {
    private static final String MAY_BE_UNSUPPORTED = "~ ";

    record Row(String form, boolean mayBeUnsupported, String answer) {}

    static AnswerFile read(Path path) throws IOException {
        return new AnswerFile(path, Files.readAllLines(path));
    }

    List<Row> rows(EmacsVersion version) {
        return lines.stream()
                .filter(AnswerFile::holdsForm)
                .map(line -> row(line, version))
                .toList();
    }

    List<String> forms() {
        return rows(EmacsVersion.V28).stream().map(Row::form).toList();
    }

    void record(List<String> answersOf28, List<String> answersOf30) throws IOException {
        List<String> recorded = new ArrayList<>();
        int index = 0;
        for (String line : lines) {
            if (holdsForm(line)) {
                String older = answersOf28.get(index);
                String newer = answersOf30.get(index++);
                recorded.add(line.split("\t", -1)[0] + "\t" + older + (newer.equals(older) ? "" : "\t" + newer));
            } else {
                recorded.add(line);
            }
        }
        Files.write(path, recorded);
    }

    private static boolean holdsForm(String line) {
        return !line.isBlank() && !line.startsWith(";");
    }

    private static Row row(String line, EmacsVersion version) {
        String[] columns = line.split("\t", -1);
        boolean marked = line.startsWith(MAY_BE_UNSUPPORTED);
        String answer =
                columns.length == 1 ? "(not recorded)" : columns[version == EmacsVersion.V28 ? 1 : columns.length - 1];
        return new Row(columns[0].substring(marked ? MAY_BE_UNSUPPORTED.length() : 0), marked, answer);
    }

    @Override
    public String toString() {
        return path.getFileName().toString();
    }
}
