package org.pcasedoclint.lisp.library;

import org.pcasedoclint.lisp.Arity;
import org.pcasedoclint.lisp.EmacsVersion;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.LispNumber;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.LispString;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;
import org.pcasedoclint.lisp.eval.Interpreter;

/** One call of {@code format} or {@code format-message}. */
final class FormatCall {
    private final Call call;
    private final Interpreter lisp;
    private final TextBuilder text;
    private final boolean translatesQuotes;
    private int lastArgument;

    private FormatCall(Call call, boolean translatesQuotes) {
        this.call = call;
        this.lisp = call.lisp();
        this.text = new TextBuilder(call.budget());
        this.translatesQuotes = translatesQuotes;
    }

    static void declare(Declarations table) {
        table.variable("text-quoting-style", Symbol.NIL);
        table.function("format", 1, Arity.MANY, call -> new FormatCall(call, false).run());
        table.function("format-message", 1, Arity.MANY, call -> new FormatCall(call, true).run())
                .since(EmacsVersion.V25);
    }

    private LispString run() {
        LispString template = call.string(0);
        if (!template.intervals().isEmpty()) {
            throw new Unsupported("a format string with text properties");
        }
        int[] format = template.multibyteCharacters();
        text.append(template, 0, 0);
        for (int position = 0; position < format.length; ) {
            int character = format[position++];
            if (character == '%') {
                FormatDirective directive = FormatDirective.parse(format, position, "-+ #0");
                obey(directive);
                position = directive.end();
            } else {
                text.append(translatesQuotes && (character == '`' || character == '\'') ? quote(character) : character);
            }
        }
        return text.build();
    }

    private int quote(int character) {
        Value style = lisp.variables().get("text-quoting-style");
        if (style.isSymbol("grave") || style.isSymbol("straight")) {
            return style.isSymbol("grave") ? character : '\'';
        }
        return character == '`' ? '‘' : '’';
    }

    private void obey(FormatDirective directive) {
        if (directive.conversion() == FormatDirective.UNFINISHED) {
            throw LispSignal.error("Format string ends in middle of format specifier");
        }
        if (directive.field().isPresent()) {
            if (lisp.version().before(EmacsVersion.V26)) {
                throw LispSignal.error("Invalid format operation %$");
            }
            lastArgument = directive.field().getAsInt() - 1;
        }
        if (directive.conversion() == '%') {
            text.append('%');
            return;
        }
        if (++lastArgument >= call.count()) {
            throw LispSignal.error("Not enough arguments for format string");
        }
        call.budget().allocate(directive.width());
        pad(convert(directive, call.get(lastArgument)), directive);
    }

    private LispString convert(FormatDirective directive, Value argument) {
        return switch (directive.conversion()) {
            case 's' ->
                truncated(
                        argument instanceof LispString string
                                ? string
                                : LispString.of(lisp.printer().princ(argument)),
                        directive);
            case 'S' -> truncated(LispString.of(lisp.printer().prin1(argument)), directive);
            case 'c' ->
                truncated(LispString.ofCharacters(new int[] {Strings.character(require(Fixnum.class))}), directive);
            case 'd', 'i', 'o', 'x', 'X', 'e', 'f', 'g' -> {
                require(LispNumber.class);
                yield LispString.of(
                        new NumberFormat(directive, lisp.version()).format(Numbers.number(call, lastArgument)));
            }
            default ->
                throw LispSignal.of(
                        "error",
                        new TextBuilder(call.budget())
                                .append("Invalid format operation %")
                                .append(directive.conversion())
                                .build());
        };
    }

    private Value require(Class<? extends Value> type) {
        if (!type.isInstance(call.get(lastArgument))) {
            char apostrophe = lisp.version().before(EmacsVersion.V25) ? '\'' : (char) quote('\'');
            throw LispSignal.error("Format specifier doesn" + apostrophe + "t match argument type");
        }
        return call.get(lastArgument);
    }

    private LispString truncated(LispString string, FormatDirective directive) {
        if (directive.precision().isEmpty()) {
            return string;
        }
        int columns = directive.precision().getAsInt();
        boolean alwaysFits = directive.conversion() == 'c' && !string.isMultibyte();
        return string.substring(0, columns == 0 ? 0 : alwaysFits ? 1 : Columns.fitting(string, columns, lisp));
    }

    private void pad(LispString field, FormatDirective directive) {
        int missing = directive.width() == 0 ? 0 : directive.width() - width(field, directive);
        if (missing > 0 && directive.has('-') && !field.intervals().isEmpty()) {
            throw new Unsupported("padding a string with text properties on the right");
        }
        text.repeat(' ', directive.has('-') ? 0 : missing).append(field).repeat(' ', directive.has('-') ? missing : 0);
    }

    /** An ASCII character counts as one column under {@code %c}, even a tab. */
    private int width(LispString field, FormatDirective directive) {
        return directive.conversion() == 'c' && !field.isMultibyte() ? field.length() : Columns.width(field, lisp);
    }
}
