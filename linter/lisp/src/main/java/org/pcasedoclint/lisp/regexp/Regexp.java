package org.pcasedoclint.lisp.regexp;

import java.util.Optional;
import org.pcasedoclint.lisp.Budget;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.Unsupported;

/** A compiled Emacs regexp. Syntax classes are those of the standard syntax table. */
public final class Regexp {
    private final Program program;
    private final int groupCount;

    private Regexp(Program program, int groupCount) {
        this.program = program;
        this.groupCount = groupCount;
    }

    /**
     * Compiles the characters of a regexp.
     *
     * @throws LispSignal if Emacs rejects it
     * @throws Unsupported if it needs a buffer or a category table
     */
    public static Regexp compile(int[] source, boolean foldCase) {
        RegexpParser parser = new RegexpParser(source);
        Node whole = new Node.Group(0, parser.parse());
        Program program = new Program(parser.groupCount(), foldCase);
        whole.compile(program);
        return new Regexp(program, parser.groupCount());
    }

    /**
     * Finds the first match that starts at or after {@code from}.
     *
     * @throws Unsupported if the answer depends on a property that we lack of some character
     */
    public Optional<Match> search(int[] text, int from, Budget budget) {
        Machine machine = new Machine(program, text, budget);
        for (int start = from; start <= text.length; start++) {
            if (machine.matchesAt(start)) {
                return Optional.of(machine.match(groupCount));
            }
        }
        return Optional.empty();
    }
}
