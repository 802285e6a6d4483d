package org.pcasedoclint.pcase.conform;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Seeded choices. {@link Random} is specified to the bit, so a seed gives the same forms on every JDK. */
final class Dice {
    private final Random random;

    /** One way to make something, and how often it is taken compared with the others. */
    record Way<T>(int weight, Supplier<T> make) {}

    Dice(long seed) {
        this.random = new Random(seed);
    }

    static <T> Way<T> way(int weight, Supplier<T> make) {
        return new Way<>(weight, make);
    }

    static <T> Way<T> wayIf(boolean possible, int weight, Supplier<T> make) {
        return new Way<>(possible ? weight : 0, make);
    }

    /** Both ends are inclusive. */
    int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    String pick(String... choices) {
        return pick(List.of(choices));
    }

    <T> List<T> several(int least, int most, Supplier<T> make) {
        return IntStream.range(0, between(least, most))
                .mapToObj(index -> make.get())
                .toList();
    }

    <T> T take(List<Way<T>> ways) {
        int ticket = random.nextInt(ways.stream().mapToInt(Way::weight).sum());
        int index = 0;
        while (ticket >= ways.get(index).weight()) {
            ticket -= ways.get(index++).weight();
        }
        return ways.get(index).make().get();
    }
}
