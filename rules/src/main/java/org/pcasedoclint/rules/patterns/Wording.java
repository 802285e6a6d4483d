package org.pcasedoclint.rules.patterns;

import java.util.List;
import java.util.Locale;
import org.pcasedoclint.engine.templates.Shape;
import org.pcasedoclint.engine.templates.Template;

/** Pieces of messages. */
public final class Wording {
    private Wording() {}

    /** "a, b and c", with the conjunction given. */
    public static String series(List<String> items, String conjunction) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }

    /** A template with its metavariables in capitals, as Info and Help show it. */
    public static String shown(Template template) {
        StringBuilder text = new StringBuilder(template.text());
        for (Shape.Slot slot : template.shape().slots().stream()
                .filter(each -> Character.isLowerCase(each.name().charAt(0)))
                .toList()) {
            int start = slot.start() - template.shape().start();
            for (int index = start; index < start + slot.name().length(); index++) {
                text.setCharAt(index, Character.toUpperCase(text.charAt(index)));
            }
        }
        return text.toString().replace("…", "...");
    }

    public static String capitals(String name) {
        return name.toUpperCase(Locale.ROOT);
    }

    static String withArticle(String noun) {
        return ("aeiou".indexOf(noun.charAt(0)) >= 0 ? "an " : "a ") + noun;
    }
}
