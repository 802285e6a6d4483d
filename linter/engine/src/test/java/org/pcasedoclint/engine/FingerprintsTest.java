package org.pcasedoclint.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import org.junit.jupiter.api.Test;

class FingerprintsTest {
    /** Stored baselines hold such values. */
    @Test
    void theRecipeNeverChanges() {
        assertEquals("b2d23e5824aa5f7f0bd1", new Fingerprints("doc/a.texi").next("typo", "Node", "the the"));
    }

    @Test
    void refillingTheTextKeepsIt() {
        assertEquals(
                new Fingerprints("a").next("typo", "Node", "the the"),
                new Fingerprints("a").next("typo", "Node", "the\n  the"));
    }

    @Test
    void aSecondOccurrenceDiffers() {
        Fingerprints fingerprints = new Fingerprints("a");
        assertNotEquals(fingerprints.next("typo", "Node", "the the"), fingerprints.next("typo", "Node", "the the"));
    }
}
