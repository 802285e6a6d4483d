package org.pcasedoclint.lisp.answers;

import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded choices for generators of forms. */
final class Dice {
    private final Random random;

    Dice(long seed) {
        random = new Random(seed);
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    double gaussian() {
        return random.nextGaussian();
    }

    /** One of the choices, which are separated by "¦". */
    String oneOf(String choices) {
        String[] all = choices.split("¦", -1);
        return all[below(all.length)];
    }

    String several(int most, String separator, Supplier<String> part) {
        return Stream.generate(part).limit(below(most + 1)).collect(Collectors.joining(separator));
    }

    /** A Lisp string of up to so many of the choices. */
    String string(int most, String choices) {
        return quoted(several(most, "", () -> oneOf(choices)));
    }

    static String quoted(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\t", "\\t")
                + '"';
    }
}
