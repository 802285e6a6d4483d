package org.pcasedoclint.documents.layout;

import java.util.List;
import java.util.Optional;

/** A heading that a row of one character underlines. */
public record Underline(int level) {
    private static final String BY_LEVEL = "*=-.~^";
    private static final int SHORTEST = 3;

    /** Wide characters and sloppy typing make the two lines differ a little. */
    private static final int SLACK = 3;

    /** The underline of the line with this index. */
    public static Optional<Underline> below(Page page, List<Line> lines, int index) {
        if (index + 1 >= lines.size()
                || lines.get(index).isBlank()
                || (index > 0 && !lines.get(index - 1).isBlank())) {
            return Optional.empty();
        }
        Line title = lines.get(index);
        Line rule = lines.get(index + 1);
        int length = rule.end() - rule.first();
        if (length < SHORTEST
                || rule.indent() != title.indent()
                || Math.abs(length - (title.end() - title.first())) > SLACK) {
            return Optional.empty();
        }
        char character = page.text().charAt(rule.first());
        int level = BY_LEVEL.indexOf(character) + 1;
        return level > 0 && page.text(rule).chars().allMatch(each -> each == character)
                ? Optional.of(new Underline(level))
                : Optional.empty();
    }
}
