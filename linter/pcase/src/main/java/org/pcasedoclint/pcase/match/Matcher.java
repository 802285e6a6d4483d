package org.pcasedoclint.pcase.match;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.BindingScope;
import org.pcasedoclint.pcase.analysis.Reachability;
import org.pcasedoclint.pcase.pattern.Pattern;

/**
 * Tries one clause's pattern, left to right and depth first. It keeps a stack of what is left to match and another of
 * the {@code or} branches to go back to, so that a long pattern needs no deep recursion. {@link NodeMatcher} knows each
 * kind of node.
 */
final class Matcher {
    /** What is asked of the pattern, which also decides when a signal from it is Emacs's too. */
    enum Mode {
        /** Only a signal before any test has been made counts. */
        FIRST_CLAUSE,
        /** No signal counts. */
        LATER_CLAUSE,
        /** A signal counts unless Emacs may drop the test. */
        ALONE,
        /** Every test counts as passed, and every signal counts. */
        ASSUMING
    }

    /**
     * A successful match.
     *
     * @param byFirstBranches whether every {@code or} on the way matched by its first branch
     */
    record Success(Bindings bindings, boolean byFirstBranches) {}

    /**
     * A part that is left to match, on top of the others.
     *
     * @param overtaken whether it is inside a branch that Emacs may pass over for a later one
     */
    private record Goal(
            Part part,
            int depth,
            boolean overtaken,
            @Nullable Goal next) {}

    private record Choice(Goal goal, Bindings bindings) {}

    private final Site site;
    private final Pattern root;
    private final Mode mode;
    private final Consumer<MatchStep> steps;
    private final PatternCode code;
    private final Deque<Choice> choices = new ArrayDeque<>();
    private Goal current;
    private @Nullable Goal pending;
    private Bindings bindings = Bindings.NONE;
    private boolean tested;
    private boolean backtracked;

    Matcher(Site site, Pattern root, Mode mode, Consumer<MatchStep> steps) {
        this.site = site;
        this.root = root;
        this.mode = mode;
        this.steps = steps;
        this.code = new PatternCode(site, root.variables());
        this.current = new Goal(Part.of(root, site.value()), 0, false, null);
        this.pending = current;
    }

    Matcher(Site site, Pattern root, Mode mode) {
        this(site, root, mode, step -> {});
    }

    Optional<Success> run() {
        while (pending != null) {
            site.lisp().budget().step();
            current = pending;
            pending = current.next();
            if (!meet(current.part()) && !backtrack()) {
                return Optional.empty();
            }
        }
        return Optional.of(new Success(bindings, !backtracked));
    }

    private boolean meet(Part part) {
        Pattern pattern = part.pattern();
        Value value = PatternProperties.isBlind(pattern, site.dialect()) ? Symbol.NIL : fetch(part);
        try {
            return pattern.accept(new NodeMatcher(this, site, value));
        } catch (LispSignal signal) {
            tell(MatchStep.Kind.SIGNALLED, pattern, value);
            throw countsSignal() ? signal : Unspecified.LATER_SIGNAL.skip();
        }
    }

    private Value fetch(Part part) {
        try {
            return part.piece().get();
        } catch (LispSignal signal) {
            tell(MatchStep.Kind.NO_VALUE, part.pattern(), Symbol.NIL);
            boolean counts = countsSignal() && !PatternProperties.mayBeBlind(part.pattern(), site.dialect());
            throw counts ? signal : Unspecified.LATER_SIGNAL.skip();
        }
    }

    private boolean countsSignal() {
        return !current.overtaken()
                && switch (mode) {
                    case FIRST_CLAUSE -> !tested && !backtracked;
                    case LATER_CLAUSE -> false;
                    case ALONE -> !backtracked || Reachability.keepsEveryRoute(root);
                    case ASSUMING -> true;
                };
    }

    private boolean backtrack() {
        site.reuse().noteFailure();
        if (choices.isEmpty()) {
            return false;
        }
        Choice choice = choices.pop();
        pending = choice.goal();
        bindings = choice.bindings();
        backtracked = true;
        Part branch = choice.goal().part();
        steps.accept(new MatchStep(
                MatchStep.Kind.NEXT_BRANCH,
                branch.pattern(),
                branch.piece().get(),
                choice.goal().depth()));
        return true;
    }

    /** Matches the parts next, in order. */
    void schedule(List<Part> parts) {
        for (int index = parts.size() - 1; index >= 0; index--) {
            pending = new Goal(parts.get(index), current.depth() + 1, current.overtaken(), pending);
        }
    }

    /** Goes on with the rest of the current pattern, after the parts that are scheduled next. */
    void resumeWith(Part rest) {
        pending = new Goal(rest, current.depth(), current.overtaken(), pending);
    }

    /** Tries the first branch now, and keeps the others for a failure. */
    void branch(List<Pattern> branches, Value value) {
        Overtaking overtaking = new Overtaking(branches, value, site.lisp().budget());
        IntPredicate mayBePassedOver = overtaking.among(mode == Mode.LATER_CLAUSE || backtracked);
        // The gathered constants are then the first test, and may rule out the rest of the pattern.
        tested |= pending != null && overtaking.gathersConstants();
        Goal rest = pending;
        for (int index = branches.size() - 1; index >= 0; index--) {
            boolean overtaken = current.overtaken() || mayBePassedOver.test(index);
            pending = new Goal(Part.of(branches.get(index), value), current.depth() + 1, overtaken, rest);
            if (index > 0) {
                choices.push(new Choice(pending, bindings));
            }
        }
    }

    /** Notes the outcome of a test, and tells whether matching goes on. */
    boolean test(Pattern pattern, Value value, boolean passed) {
        noteTest();
        return tell(pattern, value, passed) || isAssuming();
    }

    void noteTest() {
        tested = true;
    }

    boolean tell(Pattern pattern, Value value, boolean passed) {
        tell(passed ? MatchStep.Kind.PASSED : MatchStep.Kind.FAILED, pattern, value);
        return passed;
    }

    void tell(MatchStep.Kind kind, Pattern pattern, Value value) {
        steps.accept(new MatchStep(kind, pattern, value, current.depth()));
    }

    void bind(Pattern.Variable variable, Value value) {

        bindings = bindings.with(variable.source(), value, current.overtaken());
        tell(MatchStep.Kind.BOUND, variable, value);
    }

    /** A piece that is worked out, when its turn comes, by that code with the variables that are bound by then. */
    Supplier<Value> derived(Value source, Value input, Function<BindingScope, Value> work) {
        return () -> code.derive(source, input, bindings, work);
    }

    Bindings bindings() {
        return bindings;
    }

    PatternCode code() {
        return code;
    }

    boolean isAssuming() {
        return mode == Mode.ASSUMING;
    }
}
