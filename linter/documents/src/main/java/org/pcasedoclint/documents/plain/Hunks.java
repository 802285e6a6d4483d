package org.pcasedoclint.documents.plain;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pcasedoclint.documents.layout.Flow;
import org.pcasedoclint.documents.layout.LispText;
import org.pcasedoclint.documents.model.Block;
import org.pcasedoclint.documents.model.Document;
import org.pcasedoclint.documents.model.Format;
import org.pcasedoclint.documents.model.Heading;
import org.pcasedoclint.documents.model.Section;
import org.pcasedoclint.documents.reading.Reading;
import org.pcasedoclint.documents.reading.Spaces;
import org.pcasedoclint.documents.text.MappedText;
import org.pcasedoclint.documents.text.SourceText;
import org.pcasedoclint.documents.text.Span;

/** Reads the new side of a hunk in the format of the file that it changes. */
final class Hunks {
    private static final Pattern TEXINFO =
            Pattern.compile("@(?:code|var|result|dots|dfn|pxref|xref)\\{|(?m)^@(?:item|end|example|def\\w+|node)\\b");
    private static final Pattern LISP = Pattern.compile("(?m)^\\((?:cl-|pcase-)?def");
    private static final Pattern TOP_LEVEL_FORM = Pattern.compile("(?m)^(?=\\((?:cl-|pcase-)?def)");
    private static final Pattern TEXINFO_BLOCK =
            Pattern.compile("(?m)^@(end +)?((?:small)?(?:example|lisp)|[fv]?table|itemx?)\\b");
    private static final Pattern ORG_BLOCK = Pattern.compile("(?im)^[ \\t]*+#\\+(begin|end)_(src|example)");
    private static final Pattern FENCE_AFTER_CODE =
            Pattern.compile("(?m)(\\)[ \\t]*+\\n|=>[^\\n]{0,200}+\\n)?^```(\\S?)");

    private final Reading reading;
    private final ExcerptReader reader;
    private final Flow flow;

    Hunks(Reading reading, ExcerptReader reader, Flow flow) {
        this.reading = reading;
        this.reader = reader;
        this.flow = flow;
    }

    void add(Passage hunk) {
        String text = hunk.text().text();
        Optional<Format> format =
                hunk.file().isEmpty() ? Optional.of(formatByContent(text)) : reader.formatOf(hunk.file());
        if (format.equals(Optional.of(Format.DOCSTRINGS))) {
            addDefinitions(hunk.text());
        } else if (format.isPresent() && format.get() != Format.MAIL) {
            add(format.get(), hunk.text(), opener(format.get(), text), "");
        }
    }

    private static Format formatByContent(String text) {
        return TEXINFO.matcher(text).find()
                ? Format.TEXINFO
                : LISP.matcher(text).find() ? Format.DOCSTRINGS : Format.TEXT;
    }

    /** Each definition is read by itself, since what stands before it may be the rest of another form or string. */
    private void addDefinitions(MappedText hunk) {
        int[] starts = TOP_LEVEL_FORM
                .matcher(hunk.text())
                .results()
                .mapToInt(MatchResult::start)
                .toArray();
        for (int index = 0; index < starts.length; index++) {
            MappedText definition = hunk.slice(
                    starts[index],
                    index + 1 < starts.length ? starts[index + 1] : hunk.text().length());
            LispText brackets = new LispText();
            definition.text().lines().forEach(brackets::pass);
            add(Format.DOCSTRINGS, definition, "", brackets.isInString() ? "\"" : "");
        }
    }

    /** The line that opens the block in which the hunk starts, where its end or its items show that there is one. */
    private static String opener(Format format, String text) {
        Matcher marker = (format == Format.TEXINFO
                        ? TEXINFO_BLOCK
                        : format == Format.ORG ? ORG_BLOCK : FENCE_AFTER_CODE)
                .matcher(text);
        if (!marker.find()) {
            return format == Format.TEXINFO && text.contains("@result{}") && !text.contains("@code{")
                    ? "@example\n"
                    : "";
        }
        return switch (format) {
            case TEXINFO ->
                marker.group(2).startsWith("item")
                        ? "@table @code\n"
                        : marker.group(1) == null ? "" : "@" + marker.group(2) + "\n";
            case ORG -> marker.group(1).equalsIgnoreCase("end") ? "#+begin_" + marker.group(2) + "\n" : "";
            default -> marker.group(1) != null && marker.group(2).isEmpty() ? "```\n" : "";
        };
    }

    private void add(Format format, MappedText hunk, String before, String after) {
        Span place = hunk.span();
        reading.count(place);
        MappedText excerpt = new MappedText.Builder(place.source(), place.start())
                .substitute(before, place.start(), place.start())
                .append(hunk, 0, hunk.text().length())
                .substitute(after, place.end(), place.end())
                .build();
        SourceText source = new SourceText(place.source().path(), excerpt.text());
        int end = before.length() + hunk.text().length();
        int first = Spaces.skip(source.text(), before.length(), end);
        Edges edges = new Edges(source.span(first, Spaces.trimEnd(source.text(), first, end)));
        Relocation relocation = new Relocation(reading, excerpt);
        Document document = reader.read(source, format);
        document.directives()
                .forEach(directive -> reading.directive(relocation.span(directive.span()), directive.text()));
        for (Section section : document.sections()) {
            section.title()
                    .map(relocation::text)
                    .ifPresent(title -> flow.addSection(new Heading(title.span(), title), section.level() + 1));
            flow.addAll(relocation.blocks(
                    format == Format.DOCSTRINGS && after.isEmpty()
                            ? documented(section)
                            : edges.trim(section.blocks())));
        }
    }

    /** A definition with no docstring in the hunk may have one just after it. */
    private static List<Block> documented(Section section) {
        return section.blocks().stream()
                .filter(block -> !block.children().isEmpty())
                .toList();
    }
}
