package org.pcasedoclint.pcase.dialect;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pcasedoclint.lisp.EmacsVersion;

/** The pcase of one Emacs: its column of the tables {@link PatternHead}, {@link PcaseMacro} and {@link Trait}. */
public final class Dialect {
    private final EmacsVersion version;
    private final Set<Trait> traits;

    private Dialect(EmacsVersion version, Set<Trait> traits) {
        this.version = version;
        this.traits = traits;
    }

    public static Dialect of(EmacsVersion version) {
        Set<Trait> traits = EnumSet.allOf(Trait.class);
        traits.removeIf(trait -> version.before(trait.since()));
        return new Dialect(version, traits);
    }

    /** A dialect that is wrong in one entry, to show that a comparison with the real Emacs can fail. */
    public Dialect flipped(Trait trait) {
        Set<Trait> changed = EnumSet.copyOf(traits);
        if (!changed.remove(trait)) {
            changed.add(trait);
        }
        return new Dialect(version, changed);
    }

    public EmacsVersion version() {
        return version;
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** Whether this Emacs ships the pattern, be it in a library that is not loaded at first. */
    public boolean has(PatternHead head) {
        return version.atLeast(head.since());
    }

    public boolean has(PcaseMacro macro) {
        return version.atLeast(macro.since());
    }

    public List<PatternHead> heads() {
        return Arrays.stream(PatternHead.values()).filter(this::has).toList();
    }

    public List<PcaseMacro> macros() {
        return Arrays.stream(PcaseMacro.values()).filter(this::has).toList();
    }

    /** The feature that {@code emacs -Q} must {@code require} before it knows the pattern, if any. */
    public Optional<String> requiredLibrary(PatternHead head) {
        return head.atHandSince().filter(version::atLeast).isPresent() ? Optional.empty() : head.library();
    }
}
