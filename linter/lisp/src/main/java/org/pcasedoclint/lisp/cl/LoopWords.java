package org.pcasedoclint.lisp.cl;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;

/** The words of a {@code cl-loop} form, consumed from the left. */
final class LoopWords {
    private final Deque<Value> words;

    LoopWords(List<Value> words) {
        this.words = new ArrayDeque<>(words);
    }

    boolean isEmpty() {
        return words.isEmpty();
    }

    Value next() {
        if (words.isEmpty()) {
            throw new Unsupported("a cl-loop that ends in the middle of a clause");
        }
        return words.pop();
    }

    /** The next word as a keyword of the loop. */
    String nextKeyword() {
        return next().toString();
    }

    boolean nextIs(String... keywords) {
        return !words.isEmpty() && Arrays.stream(keywords).anyMatch(words.getFirst()::isSymbol);
    }

    boolean consume(String... keywords) {
        boolean found = nextIs(keywords);
        if (found) {
            words.pop();
        }
        return found;
    }

    void expect(String... keywords) {
        if (!consume(keywords)) {
            throw new Unsupported("a cl-loop clause without \"" + keywords[0] + "\"");
        }
    }

    /** The forms up to the next keyword, as one. */
    Value forms() {
        List<Value> forms = new ArrayList<>();
        while (words.peek() instanceof Cons) {
            forms.add(words.pop());
        }
        return Lists.call("progn", forms);
    }
}
