package org.pcasedoclint.lisp.library;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.eval.Interpreter;
import org.pcasedoclint.lisp.regexp.Match;

/** The last successful match of one interpreter. At first it is unknown, since Emacs searches while it starts. */
public final class MatchData implements Interpreter.Perishable {
    private @Nullable Match last;

    private MatchData() {}

    public static MatchData of(Interpreter lisp) {
        return lisp.state(MatchData.class, MatchData::new);
    }

    /** Call this after anything that may search in Emacs but did not here, such as a form that was skipped. */
    @Override
    public void forget() {
        last = null;
    }

    Match get() {
        if (last == null) {
            throw new Unsupported("match data that an earlier search left behind");
        }
        return last;
    }

    void set(Match match) {
        last = match;
    }

    <T> T savedAround(Supplier<T> work) {
        Match saved = last;
        try {
            return work.get();
        } finally {
            last = saved;
        }
    }
}
