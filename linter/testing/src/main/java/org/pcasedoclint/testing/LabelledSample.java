package org.pcasedoclint.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A document, or a folder of them, whose comments say which findings it must give. A marker speaks of the next line
 * that is no marker. Markers are taken out before the check, so they may stand inside a paragraph or a docstring.
 *
 * <pre>
 * &#64;c check with emacs 26, scope all
 * &#64;c expect example-result: part of the message
 * </pre>
 *
 * In a folder, what lies in {@code source/} is compared with and not checked.
 *
 * @param documents the copies without markers
 */
public record LabelledSample(
        List<Path> documents,
        List<Path> sources,
        Optional<Integer> emacsVersion,
        boolean scopeAll,
        List<Expectation> expectations) {
    private static final String COMMENT = "\\s*(?:@c|;;|#|<!--) ";
    private static final String COMMENT_END = "(?: -->)?";
    private static final Pattern MARKER = Pattern.compile(COMMENT + "expect ([a-z-]+)(?:: (.*?))?" + COMMENT_END);
    private static final Pattern HEADER = Pattern.compile(COMMENT + "check with (.*?)" + COMMENT_END);
    private static final Pattern VERSION = Pattern.compile("emacs (\\d+)");

    /** A finding that must start on a line of the copy. */
    public record Expectation(String path, int line, String rule, String messagePart) {
        public boolean isMetBy(String foundPath, int foundLine, String foundRule, String message) {
            return path.equals(foundPath)
                    && line == foundLine
                    && rule.equals(foundRule)
                    && message.contains(messagePart);
        }
    }

    /** Copies a sample into an empty folder, without its markers. */
    public static LabelledSample unpack(Path sample, Path folder) throws IOException {
        List<Path> documents = new ArrayList<>();
        List<Expectation> expectations = new ArrayList<>();
        StringBuilder headers = new StringBuilder();
        Path sources = folder.resolve("source");
        try (Stream<Path> walk = Files.walk(sample)) {
            for (Path file : walk.filter(Files::isRegularFile).sorted().toList()) {
                Path copy = folder.resolve(file.equals(sample) ? file.getFileName() : sample.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.write(copy, withoutMarkers(Files.readAllLines(file), copy, expectations, headers));
                if (!copy.startsWith(sources)) {
                    documents.add(copy);
                }
            }
        }
        Optional<Integer> version = VERSION.matcher(headers)
                .results()
                .map(found -> Integer.valueOf(found.group(1)))
                .findFirst();
        return new LabelledSample(
                documents,
                Files.isDirectory(sources) ? List.of(sources) : List.of(),
                version,
                headers.indexOf("scope all") >= 0,
                expectations);
    }

    private static List<String> withoutMarkers(
            List<String> lines, Path copy, List<Expectation> expectations, StringBuilder headers) {
        List<String> kept = new ArrayList<>();
        for (String line : lines) {
            Matcher marker = MARKER.matcher(line);
            Matcher header = HEADER.matcher(line);
            if (marker.matches()) {
                expectations.add(new Expectation(
                        copy.toString(),
                        kept.size() + 1,
                        marker.group(1),
                        marker.group(2) == null ? "" : marker.group(2)));
            } else if (header.matches()) {
                headers.append(header.group(1)).append('\n');
            } else {
                kept.add(line);
            }
        }
        return kept;
    }
}
