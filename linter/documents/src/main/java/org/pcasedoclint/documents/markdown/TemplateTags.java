package org.pcasedoclint.documents.markdown;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the tags of Liquid and Hugo as Markdown of the same length, so that every offset holds. */
final class TemplateTags {
    private static final Pattern CODE_TAG = Pattern.compile(
            "(?m)(?<=^[ \\t]{0,16})(?:\\{%-?|\\{\\{[<%]) *+(end|/ ?)?(?:highlight|codeblock)\\b *+\"?+([\\w+#-]*+)([^\\n]*+)");
    private static final Pattern LANGUAGE_OPTION = Pattern.compile("\\blang: ?([\\w+#-]+)");
    private static final Pattern SILENT_LINE = Pattern.compile("(?m)^[ \\t]*+\\{%[^\\n%]*+%\\}[ \\t]*+$");
    private static final String FENCE = "~~~~~~";

    private TemplateTags() {}

    static String rewrite(String markdown) {
        String text = markdown;
        if (text.contains("{%") || text.contains("{{")) {
            text = CODE_TAG.matcher(text)
                    .replaceAll(tag -> padded(FENCE + label(tag), tag.group().length()));
            text = SILENT_LINE
                    .matcher(text)
                    .replaceAll(tag -> padded("", tag.group().length()));
        }
        return text;
    }

    private static String label(MatchResult tag) {
        if (tag.group(1) != null) {
            return "";
        }
        Matcher option = LANGUAGE_OPTION.matcher(tag.group());
        return option.find() ? option.group(1) : tag.group().contains("codeblock") ? "" : tag.group(2);
    }

    private static String padded(String text, int length) {
        return text + " ".repeat(length - text.length());
    }
}
