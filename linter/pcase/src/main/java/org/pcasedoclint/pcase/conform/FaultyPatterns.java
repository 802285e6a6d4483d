package org.pcasedoclint.pcase.conform;

/** Text that is no valid pattern in some or all versions. */
final class FaultyPatterns {
    private FaultyPatterns() {}

    static String early(Dice dice) {
        return dice.pick(
                "(stringp)",
                "(not 1)",
                "(list p q)",
                ",p",
                "(1 2)",
                "((and) 1)",
                "(let p)",
                "(let p 1 2)",
                "(pair p)",
                "(hollow)",
                "(faulty)",
                "`(1 ,@p)",
                "`(1 ...)",
                "`(1 . ,@p)",
                "`[,@p]",
                "`#s(hash-table)",
                "(cl-struct boat wings)",
                "(rx wobble)",
                "(rx (backref p))",
                "(cl-type)",
                "(radix-tree-leaf)");
    }

    static String lateAtom(Dice dice) {
        return dice.pick("nil", "1.5", "[1 2]", "[]", "(app car-safe)");
    }

    static String late(Dice dice) {
        return dice.chance(0.7) ? lateAtom(dice) : dice.pick("(or)", "(or p)");
    }

    /** The fault, somewhere on the first route through a larger pattern. */
    static String nested(Dice dice, String fault) {
        return dice.pick("%s", "%s", "(and _ %s)", "`(1 ,%s)", "(or %s 1)", "(let %s 1)", "(and 1 2 %s)", "`(,_ . ,%s)")
                .replace("%s", fault);
    }
}
