package org.pcasedoclint.engine.sources;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pcasedoclint.engine.NearNames;

/** Finds near names among tens of thousands, by first ruling out those whose length or letters differ too much. */
final class NameFinder {
    private record Candidate(String name, long letters) {}

    private final Map<Integer, List<Candidate>> byLength = new HashMap<>();

    NameFinder(Collection<String> names) {
        for (String name : names) {
            byLength.computeIfAbsent(name.length(), absent -> new ArrayList<>())
                    .add(new Candidate(name, letters(name)));
        }
    }

    Optional<String> nearest(String name, int maxEdits) {
        long letters = letters(name);
        List<String> likely = new ArrayList<>();
        for (int length = name.length() - maxEdits; length <= name.length() + maxEdits; length++) {
            for (Candidate candidate : byLength.getOrDefault(length, List.of())) {
                // An edit takes away at most one letter, and brings at most one.
                if (Long.bitCount(letters ^ candidate.letters()) <= 2 * maxEdits) {
                    likely.add(candidate.name());
                }
            }
        }
        return NearNames.nearest(name, likely, maxEdits);
    }

    private static long letters(String name) {
        long letters = 0;
        for (int index = 0; index < name.length(); index++) {
            letters |= 1L << (name.charAt(index) % Long.SIZE);
        }
        return letters;
    }
}
