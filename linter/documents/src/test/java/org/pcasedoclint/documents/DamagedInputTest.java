package org.pcasedoclint.documents;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DamagedInputTest {
    @Property(tries = 300, seed = "1")
    void everyReaderSurvivesAndKeepsItsSpansInTheFile(@ForAll long seed) {
        for (String name : Mutations.SAMPLES) {
            Mutations.assertEverythingLiesInTheFile(
                    Sketch.read(name, Mutations.mutate(Mutations.sample(name), new Random(seed))));
        }
    }
}
