package org.pcasedoclint.documents.texinfo;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.pcasedoclint.documents.files.Neighbours;
import org.pcasedoclint.documents.model.Manual;
import org.pcasedoclint.documents.reading.Reading;
import org.pcasedoclint.documents.reading.Spaces;
import org.pcasedoclint.documents.texinfo.CommandSyntax.Range;
import org.pcasedoclint.documents.text.MappedText;
import org.pcasedoclint.documents.text.SourceText;

/** A main file with all that it includes. Each part of it is worked out once, on first use. */
final class TexinfoManual implements Manual {
    private static final String SET_FILE_NAME = "@setfilename ";

    private final Neighbours files;
    private final SourceText main;
    private final String name;
    private @Nullable Map<Path, IncludeWalk.Start> starts;
    private Optional<Set<String>> targets = Optional.empty();
    private boolean targetsGathered;

    TexinfoManual(Neighbours files, SourceText main) {
        this.files = files;
        this.main = main;
        this.name = nameOf(main);
    }

    /** Whether a text is the main file of a manual, and not a chapter. */
    static boolean hasHeader(String text) {
        return text.startsWith("\\input") || text.startsWith(SET_FILE_NAME) || text.contains("\n" + SET_FILE_NAME);
    }

    @Override
    public String name() {
        return name;
    }

    private static String nameOf(SourceText main) {
        int command = main.text().indexOf(SET_FILE_NAME);
        String file = command < 0
                ? String.valueOf(main.path().getFileName())
                : CommandSyntax.wordAfter(main.text(), command + SET_FILE_NAME.length());
        String base = file.substring(file.lastIndexOf('/') + 1);
        return base.contains(".") ? base.substring(0, base.lastIndexOf('.')) : base;
    }

    int mainLength() {
        return main.text().length();
    }

    /** How the reading of an included file starts; empty if the manual does not include it. */
    synchronized Optional<IncludeWalk.Start> startOf(Path file) {
        if (starts == null) {
            IncludeWalk walk = new IncludeWalk(files, IncludeWalk.Start.fresh(), Optional.empty());
            walk.visit(main);
            starts = walk.starts();
        }
        return Optional.ofNullable(starts.get(files.realPath(file)));
    }

    /** Spares the walk that {@link #startOf} would make. */
    synchronized void learnStarts(IncludeWalk walkOfMain) {
        starts = starts == null ? walkOfMain.starts() : starts;
    }

    @Override
    public synchronized Optional<Set<String>> targets() {
        if (!targetsGathered && hasHeader(main.text())) {
            Set<String> names = new TreeSet<>();
            IncludeWalk walk =
                    new IncludeWalk(files, IncludeWalk.Start.fresh(), Optional.of(text -> gather(text, names)));
            walk.visit(main);
            targets = walk.isWhole() ? Optional.of(Collections.unmodifiableSet(names)) : Optional.empty();
        }
        targetsGathered = true;
        return targets;
    }

    private static void gather(MappedText expanded, Set<String> names) {
        String text = expanded.text();
        Reading reading = new Reading(expanded.span().source());
        for (int at = text.indexOf('@'); at >= 0; at = text.indexOf('@', at + 2)) {
            Range name;
            if (text.startsWith("@node ", at)) {
                Range line = new Range(at + "@node ".length(), Spaces.lineEnd(text, at));
                name = CommandSyntax.arguments(text, line, 2).get(0);
            } else if (text.startsWith("@anchor{", at)) {
                int open = at + "@anchor".length();
                int close = CommandSyntax.closingBrace(text, open, text.length());
                name = new Range(open + 1, close < 0 ? text.length() : close);
            } else {
                continue;
            }
            reading.count(expanded.span(at, name.end()));
            names.add(Spaces.collapse(
                    new InlineParser(reading, expanded, name).parse().text()));
            at = name.end() - 2;
        }
    }
}
