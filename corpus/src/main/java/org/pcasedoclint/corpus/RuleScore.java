package org.pcasedoclint.corpus;

import java.util.ArrayList;
import java.util.List;

/**
 * How one rule does on its labelled samples.
 *
 * @param firing the samples that must give a finding
 * @param nearMisses the samples that must give none
 * @param found the expected findings that came
 * @param falseAlarms each finding that no marker expects
 * @param misses each marker that no finding meets
 */
record RuleScore(String rule, int firing, int nearMisses, int found, List<String> falseAlarms, List<String> misses) {
    double precision() {
        return share(falseAlarms.size());
    }

    double recall() {
        return share(misses.size());
    }

    /** What keeps the rule from a full score, one line each. */
    List<String> faults() {
        List<String> faults = new ArrayList<>();
        if (firing == 0) {
            faults.add(rule + ": no sample fires");
        }
        if (nearMisses == 0) {
            faults.add(rule + ": no sample is a near miss, that is, without a marker for this rule");
        }
        falseAlarms.forEach(alarm -> faults.add(rule + ": false alarm: " + alarm));
        misses.forEach(miss -> faults.add(rule + ": missed: " + miss));
        return faults;
    }

    private double share(int wrong) {
        return found == 0 ? 0 : (double) found / (found + wrong);
    }
}
