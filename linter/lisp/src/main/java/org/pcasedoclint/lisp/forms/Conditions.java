package org.pcasedoclint.lisp.forms;

import static org.pcasedoclint.lisp.Arity.MANY;
import static org.pcasedoclint.lisp.EmacsVersion.V25;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pcasedoclint.lisp.Cons;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.LispString;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Printer;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;
import org.pcasedoclint.lisp.eval.Interpreter;

/** Signalling errors, and what error symbols mean. */
public final class Conditions {
    private static final String CONDITIONS = "error-conditions";
    private static final String MESSAGE = "error-message";

    private Conditions() {}

    static void declare(Declarations table) {
        table.function("signal", 2, 2, Conditions::signal);
        table.function("error", 1, MANY, call -> signalFormatted(call, "error"));
        table.function("user-error", 1, MANY, call -> signalFormatted(call, "user-error"));
        table.function("define-error", 2, 3, Conditions::defineError);
        table.function("error-message-string", 1, 1, call -> LispString.of(message(call.lisp(), call.get(0))));
    }

    /** The conditions that a handler may name to catch the symbol. */
    static List<Value> of(Interpreter lisp, Symbol symbol) {
        return Lists.elements(property(lisp, symbol, CONDITIONS));
    }

    /** What {@code error-message-string} gives for the error object. */
    private static String message(Interpreter lisp, Value error) {
        if (!(Lists.car(error) instanceof Symbol symbol)) {
            throw LispSignal.wrongType("symbolp", Lists.car(error));
        }
        List<Value> data = new ArrayList<>();
        Lists.collect(Lists.cdr(error), data);
        boolean aboutFile = of(lisp, symbol).contains(Symbol.intern("file-error"));
        String heading = "peculiar error";
        if (symbol.isSymbol("error") || (aboutFile && !data.isEmpty())) {
            heading = !data.isEmpty() && data.remove(0) instanceof LispString text ? text.text() : heading;
        } else if (property(lisp, symbol, MESSAGE) instanceof LispString text) {
            heading =
                    lisp.version().atLeast(V25) ? text.text().replace('`', '‘').replace('\'', '’') : text.text();
        }
        boolean unquoted = aboutFile || symbol.isSymbol("end-of-file") || symbol.isSymbol("user-error");
        Printer printer = lisp.printer();
        StringBuilder message = new StringBuilder(heading);
        for (int index = 0; index < data.size(); index++) {
            String item = unquoted ? printer.princ(data.get(index)) : printer.prin1(data.get(index));
            lisp.budget().allocate(item.length());
            message.append(index > 0 ? ", " : heading.isEmpty() ? "" : ": ").append(item);
        }
        return message.toString();
    }

    /** The value that a standard error symbol has for that property before Lisp changes it. */
    public static Optional<Value> standardProperty(Symbol symbol, Value property) {
        Optional<StandardErrors.Entry> entry = StandardErrors.named(symbol);
        if (property.isSymbol(CONDITIONS)) {
            return entry.map(known -> new Cons(
                    symbol,
                    Lists.from(known.ancestors().stream().map(Symbol::intern).toList())));
        }
        return entry.filter(known -> property.isSymbol(MESSAGE)).map(known -> LispString.of(known.message()));
    }

    private static Value property(Interpreter lisp, Symbol symbol, String name) {
        return lisp.call("get", symbol, Symbol.intern(name));
    }

    private static Value signal(Call call) {
        if (call.get(0).isNil() && call.get(1) instanceof Cons error && error.car() instanceof Symbol symbol) {
            throw new LispSignal(symbol, error.cdr());
        }
        if (call.get(0).isNil()) {
            throw new Unsupported("a signal without a symbol");
        }
        throw new LispSignal(call.symbol(0), call.get(1));
    }

    private static Value signalFormatted(Call call, String symbol) {
        throw LispSignal.of(symbol, formatMessage(call));
    }

    /** Formats the arguments as {@code error} and {@code message} do. */
    public static Value formatMessage(Call call) {
        return call.lisp()
                .funcall(Symbol.intern(call.version().atLeast(V25) ? "format-message" : "format"), call.arguments());
    }

    private static Value defineError(Call call) {
        Set<Value> conditions = new LinkedHashSet<>(List.of(call.symbol(0)));
        Value parents = call.has(2) ? call.get(2) : Symbol.intern("error");
        for (Value parent : parents instanceof Cons ? Lists.elements(parents) : List.of(parents)) {
            List<Value> inherited = Lists.elements(call.lisp().call("get", parent, Symbol.intern(CONDITIONS)));
            if (inherited.isEmpty() && parents instanceof Cons) {
                return call.lisp().call("error", LispString.of("Unknown signal `%s'"), parent);
            }
            conditions.add(parent);
            conditions.addAll(inherited);
        }
        call.lisp().properties().put(call.symbol(0), CONDITIONS, call.newList(List.copyOf(conditions)));
        if (call.has(1)) {
            call.lisp().properties().put(call.symbol(0), MESSAGE, call.get(1));
        }
        return call.get(1);
    }
}
