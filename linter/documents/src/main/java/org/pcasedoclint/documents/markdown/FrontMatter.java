package org.pcasedoclint.documents.markdown;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pcasedoclint.documents.model.Heading;
import org.pcasedoclint.documents.reading.Spaces;
import org.pcasedoclint.documents.text.MarkedText;
import org.pcasedoclint.documents.text.SourceText;
import org.pcasedoclint.documents.text.Span;

/** The settings in YAML or TOML at the top of a page, of which only the title is text. */
record FrontMatter(Span span) {
    private static final Pattern OPENING = Pattern.compile("(---|\\+\\+\\+) *+\\n(?=\\s*+[\\w#\"-]++ *+[:=\\w])");
    private static final Pattern TITLE = Pattern.compile("(?m)^title ?[:=] *+[\"']?+([^\\n]*[^\\n\"' ])");

    static Optional<FrontMatter> of(SourceText source) {
        Matcher opening = OPENING.matcher(source.text());
        int closing = opening.lookingAt() ? source.text().indexOf("\n" + opening.group(1), opening.end()) : -1;
        return closing < 0
                ? Optional.empty()
                : Optional.of(new FrontMatter(source.span(0, Spaces.lineEnd(source.text(), closing + 1))));
    }

    Optional<Heading> title() {
        Matcher title = TITLE.matcher(span.text());
        return title.find()
                ? Optional.of(new Heading(span, MarkedText.plain(span.source().span(title.start(1), title.end(1)))))
                : Optional.empty();
    }

    /** The page with blank lines in place of the front matter, so that every offset holds. */
    String blankedPage() {
        StringBuilder page = new StringBuilder(span.source().text());
        for (int offset = 0; offset < span.end(); offset++) {
            page.setCharAt(offset, page.charAt(offset) == '\n' ? '\n' : ' ');
        }
        return page.toString();
    }
}
