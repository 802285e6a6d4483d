package org.pcasedoclint.documents.plain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pcasedoclint.documents.reading.Reading;
import org.pcasedoclint.documents.reading.Spaces;
import org.pcasedoclint.documents.text.MappedText;
import org.pcasedoclint.documents.text.SourceText;
import org.pcasedoclint.documents.text.Span;

/** Divides a mail, a mailbox or a saved thread into the bodies between its headers and MIME boundaries. */
final class MailParts {
    private static final Pattern FIRST_HEADER = Pattern.compile(
            "From \\S+ +\\w{3} \\w{3} .*|(?i:From|To|Subject|Date|Return-Path|Received|Delivered-To|Message-ID|MIME-Version|Content-[\\w-]+):\\s.*");
    private static final Pattern HEADER = Pattern.compile("([\\w-]{1,60}):[ \\t]*+");
    private static final Pattern BOUNDARY = Pattern.compile("(?i)boundary=\"?([^\"\\s;]{1,100})");

    /** Headers are folded, so a longer line is a whole message that has lost its line breaks. */
    private static final int LONGEST_HEADER_LINE = 1000;

    /** The subject is there where a message starts. */
    record Part(Optional<Span> subject, MappedText body) {}

    private final Reading reading;
    private final SourceText source;
    private final List<Part> parts = new ArrayList<>();
    private final Set<String> boundaries = new HashSet<>();
    private Map<String, Span> headers = new HashMap<>();

    private MailParts(Reading reading) {
        this.reading = reading;
        this.source = reading.source();
    }

    static List<Part> of(Reading reading) {
        return new MailParts(reading).divide();
    }

    private List<Part> divide() {
        int bodyStart = 1;
        boolean mayStartHeaders = true;
        for (int line = 1; line <= source.lineCount(); line++) {
            String text = source.line(line);
            boolean boundary = boundaries.contains(text.stripTrailing());
            if (boundary || (mayStartHeaders && startsHeaders(line))) {
                addPart(bodyStart, line);
                bodyStart = readHeaders(boundary ? line + 1 : line);
                line = bodyStart - 1;
            }
            mayStartHeaders = text.isBlank();
        }
        addPart(bodyStart, source.lineCount() + 1);
        return parts;
    }

    private boolean startsHeaders(int line) {
        String text = source.line(line);
        return text.length() <= LONGEST_HEADER_LINE
                && FIRST_HEADER.matcher(text).matches()
                && (line == 1
                        || (line < source.lineCount()
                                && HEADER.matcher(source.line(line + 1)).lookingAt()));
    }

    /** Returns the line on which the body starts. */
    private int readHeaders(int first) {
        headers = new HashMap<>();
        int line = first;
        for (; line <= source.lineCount(); line++) {
            String text = source.line(line);
            Matcher header = HEADER.matcher(text);
            if (header.lookingAt()) {
                headers.put(
                        header.group(1).toLowerCase(Locale.ROOT),
                        source.span(source.lineStart(line) + header.end(), source.lineEnd(line)));
            } else if (text.isBlank() || !(line == first ? text.startsWith("From ") : Spaces.isBlank(text.charAt(0)))) {
                break;
            }
            Matcher boundary = BOUNDARY.matcher(text);
            if (boundary.find()) {
                boundaries.addAll(List.of("--" + boundary.group(1), "--" + boundary.group(1) + "--"));
            }
        }
        return line;
    }

    private void addPart(int firstLine, int endLine) {
        int end = endLine > source.lineCount() ? source.text().length() : source.lineStart(endLine);
        int start = firstLine < endLine && isReadable(header("content-type")) ? source.lineStart(firstLine) : end;
        reading.count(source.span(start, end));
        MappedText body =
                TransferEncoding.decode(reading, source.span(start, end), header("content-transfer-encoding"));
        parts.add(new Part(Optional.ofNullable(headers.get("subject")), body));
    }

    /** An HTML part repeats the plain one. */
    private static boolean isReadable(String type) {
        return type.isEmpty()
                || type.contains("patch")
                || type.contains("diff")
                || (type.startsWith("text/") && !type.startsWith("text/html"));
    }

    private String header(String name) {
        Span value = headers.get(name);
        return value == null ? "" : value.text().strip().toLowerCase(Locale.ROOT);
    }
}
