package org.pcasedoclint.lisp.regexp;

/** Where a regexp and its groups matched, in characters. Group 0 is the whole. */
public final class Match {
    /** The start and end of a group that took no part in the match. */
    public static final int UNSET = -1;

    private final int[] bounds;

    /** Takes the start and end of each group in turn. */
    public Match(int... bounds) {
        this.bounds = bounds.clone();
    }

    public boolean matched(int group) {
        return start(group) != UNSET;
    }

    public int start(int group) {
        return group < bounds.length / 2 ? bounds[startRegister(group)] : UNSET;
    }

    public int end(int group) {
        return group < bounds.length / 2 ? bounds[endRegister(group)] : UNSET;
    }

    /** The highest group that matched, or -1 if none did. */
    public int lastGroup() {
        int group = bounds.length / 2 - 1;
        while (group >= 0 && !matched(group)) {
            group--;
        }
        return group;
    }

    static int startRegister(int group) {
        return 2 * group;
    }

    static int endRegister(int group) {
        return 2 * group + 1;
    }
}
