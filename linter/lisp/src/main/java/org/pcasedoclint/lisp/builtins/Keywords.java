package org.pcasedoclint.lisp.builtins;

import static org.pcasedoclint.lisp.Symbol.NIL;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.pcasedoclint.lisp.Value;

/** The keyword arguments of a call. Of a keyword given twice, the first counts. */
public final class Keywords {
    private final List<Value> arguments;

    private Keywords(List<Value> arguments) {
        this.arguments = arguments;
    }

    /** Takes any keyword. */
    public static Keywords of(List<Value> arguments) {
        return new Keywords(arguments);
    }

    /** Refuses a keyword that is not allowed, unless {@code :allow-other-keys} is on. */
    public static Keywords strict(
            List<Value> arguments, List<String> allowed, Function<Value, RuntimeException> refusal) {
        Keywords keywords = new Keywords(arguments);
        for (int index = 0; index < arguments.size() && !keywords.has(":allow-other-keys"); index += 2) {
            Value keyword = arguments.get(index);
            if (!keyword.isSymbol(":allow-other-keys") && allowed.stream().noneMatch(keyword::isSymbol)) {
                throw refusal.apply(keyword);
            }
        }
        return keywords;
    }

    public Optional<Value> find(String keyword) {
        for (int index = 0; index < arguments.size(); index += 2) {
            if (arguments.get(index).isSymbol(keyword)) {
                return Optional.of(index + 1 < arguments.size() ? arguments.get(index + 1) : NIL);
            }
        }
        return Optional.empty();
    }

    public Value get(String keyword) {
        return find(keyword).orElse(NIL);
    }

    /** Whether it is given and not nil. */
    public boolean has(String keyword) {
        return get(keyword).isTrue();
    }
}
