package org.pcasedoclint.pcase.conform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.pcasedoclint.lisp.EmacsVersion;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Interpreter;
import org.pcasedoclint.lisp.read.LispReader;
import org.pcasedoclint.pcase.MatchVerdict;
import org.pcasedoclint.pcase.Pcase;
import org.pcasedoclint.pcase.Probe;
import org.pcasedoclint.pcase.analysis.PatternVariables;
import org.pcasedoclint.pcase.analysis.Subsumption;
import org.pcasedoclint.pcase.dialect.Dialect;
import org.pcasedoclint.pcase.explain.Explanation;
import org.pcasedoclint.pcase.match.PcaseState;
import org.pcasedoclint.pcase.pattern.Pattern;

class MatcherPropertiesTest {
    private final Dialect dialect = Dialect.of(EmacsVersion.V30);
    private final Interpreter lisp = Pcase.withAllLibraries(dialect);
    private final Probe probe = new Probe(lisp);

    MatcherPropertiesTest() {
        FormGenerator.definitions().forEach(definition -> lisp.run(LispReader.readValue(definition)));
    }

    private Value value(long seed) {
        return new ValueGenerator(new Dice(seed), dialect.version()).any(2);
    }

    private Value pattern(long seed, Value target, double missRate, boolean branching) {
        PatternGenerator patterns = new PatternGenerator(
                new Dice(seed),
                dialect,
                new PatternStyle(missRate, PatternStyle.FORM_SIZE, branching, false, false),
                new BoundVariables("a"));
        return LispReader.readValue(patterns.aimedAt(target, 3));
    }

    private Pattern parse(Value pattern) {
        return PcaseState.of(lisp).parse(pattern);
    }

    @Property(seed = "1", tries = 300)
    void aCorePatternMatchesTheValueThatItIsAimedAt(@ForAll long valueSeed, @ForAll long patternSeed) {
        Value value = value(valueSeed);
        assertInstanceOf(MatchVerdict.Matched.class, probe.match(pattern(patternSeed, value, 0, false), value));
    }

    @Property(seed = "2", tries = 300)
    void aMatchBindsWhatTheAnalysisSays(@ForAll long valueSeed, @ForAll long patternSeed) {
        Value value = value(valueSeed);
        Value pattern = pattern(patternSeed, value, 0.05, true);
        if (probe.match(pattern, value) instanceof MatchVerdict.Matched matched) {
            Set<Symbol> bound = matched.bindings().keySet();
            assertTrue(bound.containsAll(PatternVariables.alwaysBound(parse(pattern))));
            assertTrue(parse(pattern).variables().containsAll(bound));
        }
    }

    @Property(seed = "3", tries = 1_000)
    void aPatternMatchesAllThatOneItCoversDoes(@ForAll long valueSeed, @ForAll long first, @ForAll long second) {
        Value value = value(valueSeed);
        Value general = pattern(first, value, 0.2, true);
        Value specific = pattern(second, value, 0, true);
        if (Subsumption.covers(parse(general), parse(specific))
                && probe.match(specific, value) instanceof MatchVerdict.Matched) {
            assertFalse(probe.match(general, value) instanceof MatchVerdict.NoMatch, general + " misses " + value);
        }
    }

    @Property(seed = "4", tries = 300)
    void aWildcardBesideAPatternChangesNothing(@ForAll long valueSeed, @ForAll long patternSeed) {
        Value value = value(valueSeed);
        Value pattern = pattern(patternSeed, value, 0.2, true);
        Value wrapped = Lists.call("and", Symbol.intern("_"), pattern, Symbol.intern("_"));
        assertEquals(
                probe.match(pattern, value).getClass(),
                probe.match(wrapped, value).getClass());
    }

    @Property(seed = "5", tries = 100)
    void anyDatumGetsAnExplanationInEveryVersion(@ForAll long seed, @ForAll EmacsVersion version) {
        Dice dice = new Dice(seed);
        String head = ValueGenerator.text(dice.pick(dialect.heads()).symbol());
        String pattern = PatternGenerator.form(
                head, dice.several(0, 3, () -> ValueGenerator.text(new ValueGenerator(dice, version).any(2))));
        assertTrue(Explanation.of(pattern, ValueGenerator.text(value(seed)), version)
                .lines()
                .get(0)
                .contains("in Emacs " + version.major()));
    }
}
