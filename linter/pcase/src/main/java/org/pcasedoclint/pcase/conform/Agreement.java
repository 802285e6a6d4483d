package org.pcasedoclint.pcase.conform;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;

/** The outcome of a comparison. */
public final class Agreement {

    private final SortedMap<String, Integer> skipsByReason = new TreeMap<>();
    private final List<Disagreement> examples = new ArrayList<>();
    private int matched;
    private int missed;
    private int destructured;
    private int signalled;
    private int disagreements;

    Agreement() {}

    void noteAgreed(String line) {
        if (line.startsWith(Oracle.ERROR)) {
            signalled++;
        } else if (line.startsWith("(")) {
            matched++;
        } else if (line.startsWith("[")) {
            destructured++;
        } else {
            missed++;
        }
    }

    void noteSkipped(String reason) {
        skipsByReason.merge(reason, 1, Integer::sum);
    }

    void noteDisagreed() {
        disagreements++;
    }

    void addExample(Disagreement shrunk) {
        if (!examples.contains(shrunk)) {
            examples.add(shrunk);
        }
    }

    private int agreed() {
        return matched + missed + destructured + signalled;
    }

    int matched() {
        return matched;
    }

    int missed() {
        return missed;
    }

    int signalled() {
        return signalled;
    }

    public int skipped() {
        return skipsByReason.values().stream().mapToInt(Integer::intValue).sum();
    }

    public int disagreed() {
        return disagreements;
    }

    /** The first few disagreements, shrunk. */
    public List<Disagreement> examples() {
        return List.copyOf(examples);
    }

    /** The report, for a reader. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add(count(agreed(), "agree"));
        lines.add(count(matched, "  match a clause"));
        lines.add(count(missed, "  match none"));
        lines.add(count(destructured, "  destructure"));
        lines.add(count(signalled, "  signal"));
        lines.add(count(skipped(), "skipped"));
        skipsByReason.forEach((reason, times) -> lines.add(count(times, "  " + reason)));
        lines.add(count(disagreements, "disagree"));
        for (Disagreement example : examples) {
            lines.addAll(
                    List.of("", example.form(), "  Emacs:   " + example.emacs(), "  matcher: " + example.matcher()));
        }
        if (!examples.isEmpty()) {
            lines.addAll(List.of("", "Both sides had run these first:"));
            FormGenerator.definitions().forEach(definition -> lines.add("  " + definition));
        }
        return lines;
    }

    private String count(int forms, String what) {
        double share = 100.0 * forms / Math.max(1, agreed() + skipped() + disagreements);
        return String.format(Locale.ROOT, "%8d %6.2f%%  %s", forms, share, what);
    }
}
