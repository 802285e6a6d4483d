package org.pcasedoclint.lisp.read;

import java.util.List;
import java.util.Optional;
import org.pcasedoclint.lisp.Value;

/**
 * A datum with its place: offsets in UTF-16 units into the text that was read, the end exclusive.
 *
 * @param children the data inside it as written. A dotted list ends with its tail. {@code 'x} has two, like the list
 *     that it stands for: the symbol {@code quote} at the place of the mark, and {@code x}.
 */
public record Syntax(Kind kind, Value value, int start, int end, List<Syntax> children) {
    /** How a datum is written. */
    public enum Kind {
        /** A symbol, number, character or string. */
        ATOM,
        LIST,
        DOTTED_LIST,
        VECTOR,
        /** A datum after a quote, backquote, comma, {@code ,@} or {@code #'}. */
        PREFIXED,
        /** Anything else that starts with {@code #}, such as a record or a reference to a label. */
        HASH
    }

    /** The first datum, this or one inside it, whose value is that very object. */
    public Optional<Syntax> find(Value object) {
        if (value == object) {
            return Optional.of(this);
        }
        for (Syntax child : children) {
            Optional<Syntax> found = child.find(object);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }
}
