package org.pcasedoclint.lisp.eval;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The libraries that are loaded in one interpreter. At first these are cl-lib, seq, map, rx and subr-x. */
public final class Features {
    private final Functions functions;
    private final Set<String> loaded = new HashSet<>(List.of("cl-lib", "seq", "map", "rx", "subr-x"));

    Features(Functions functions) {
        this.functions = functions;
    }

    public boolean isLoaded(String feature) {
        return loaded.contains(feature);
    }

    public void provide(String feature) {
        loaded.add(feature);
    }

    /** Goes back to {@code emacs -Q}, where only what Emacs preloads or autoloads is defined. */
    public void withdrawAll() {
        loaded.clear();
        functions.forgetBuiltins();
    }

    /** Whether a name that any of these libraries defines is there; with none, it always is. */
    boolean offer(List<String> libraries) {
        for (String library : libraries) {
            if (isLoaded(library)) {
                return true;
            }
        }
        return libraries.isEmpty();
    }
}
