package org.pcasedoclint.lisp.library;

import static org.pcasedoclint.lisp.EmacsVersion.V26;
import static org.pcasedoclint.lisp.EmacsVersion.V27;
import static org.pcasedoclint.lisp.EmacsVersion.V28;
import static org.pcasedoclint.lisp.EmacsVersion.V29;

import java.util.ArrayList;
import java.util.List;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.LispString;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Builtin;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;

/** One call of {@code format-spec}, as it has been since Emacs 28; of older versions, only plain directives. */
final class FormatSpec {
    private static final String FLAGS = " 0<>^_-";

    private final Call call;
    private final int[] format;
    private final List<Value> pieces = new ArrayList<>();
    private final StringBuilder plain = new StringBuilder();

    private FormatSpec(Call call) {
        this.call = call;
        this.format = Strings.plainText(call, 0).codePoints().toArray();
    }

    static void declare(Declarations table) {
        Builtin.Body body = call -> new FormatSpec(call).run();
        table.inFeature("format-spec").function("format-spec", 2, 2, body).until(V26);
        table.inFeature("format-spec")
                .function("format-spec", 2, 3, body)
                .since(V27)
                .until(V27);
        table.inFeature("format-spec").function("format-spec", 2, 4, body).since(V28);
    }

    private Value run() {
        MatchData.of(call.lisp()).forget();
        for (int position = 0; position < format.length; ) {
            if (format[position] == '%') {
                position = obey(position);
            } else {
                plain.appendCodePoint(format[position++]);
            }
        }
        endPlainText();
        return call.has(3) ? call.newList(pieces) : Strings.concat(pieces, call.budget());
    }

    /** Returns where the directive ends. */
    private int obey(int start) {
        FormatDirective directive = FormatDirective.parse(format, start + 1, FLAGS);
        boolean bare = directive.end() == start + 2;
        boolean keepsAll =
                call.has(2) && !call.get(2).isSymbol("ignore") && !call.get(2).isSymbol("delete");
        if (call.version().before(V28) && (!bare || call.has(2))) {
            throw new Unsupported("the flags and options of format-spec before Emacs 28");
        }
        if (bare && directive.conversion() == '%') {
            plain.append(keepsAll ? "%%" : "%");
            return directive.end();
        }
        if (directive.field().isPresent() || !Character.isLetter(directive.conversion())) {
            if (call.has(2)) {
                throw new Unsupported("an invalid directive in a lenient format-spec");
            }
            throw LispSignal.error("Invalid format string");
        }
        Value entry = call.lisp().call("assq", Fixnum.of(directive.conversion()), call.get(1));
        if (entry.isTrue()) {
            endPlainText();
            pieces.add(adjusted(text(Lists.cdr(entry)), directive));
        } else if (!call.has(2)) {
            throw LispSignal.error("Invalid format character: ‘%" + Character.toString(directive.conversion()) + "’");
        } else if (call.has(3)) {
            throw new Unsupported("splitting a format-spec at a directive that has no value");
        } else if (!call.get(2).isSymbol("delete")) {
            plain.append(new String(format, start, directive.end() - start));
        }
        return directive.end();
    }

    private LispString text(Value value) {
        if (value.isNil()
                || (call.version().atLeast(V29)
                        && call.lisp().call("functionp", value).isTrue())) {
            throw new Unsupported("nil or a function as a value in format-spec");
        }
        LispString text = value instanceof LispString string
                ? string
                : TextBuilder.of(call, call.lisp().printer().princ(value));
        if (!text.intervals().isEmpty() || Columns.width(text, call.lisp()) != text.length()) {
            throw new Unsupported("text properties or wide characters in format-spec");
        }
        return text;
    }

    private LispString adjusted(LispString value, FormatDirective directive) {
        LispString text = cut(value, directive.precision().orElse(Integer.MAX_VALUE), directive.has('<'));
        if (directive.width() > 0 && (directive.has('<') || directive.has('>'))) {
            text = cut(text, directive.width(), directive.has('<'));
        }
        int missing = directive.width() - text.length();
        int padding = directive.has('0') ? '0' : ' ';
        text = new TextBuilder(call.budget())
                .repeat(padding, directive.has('-') ? 0 : missing)
                .append(text)
                .repeat(padding, directive.has('-') ? missing : 0)
                .build();
        if (directive.has('^') || directive.has('_')) {
            return (directive.has('^') ? CaseConversion.UPCASE : CaseConversion.DOWNCASE).apply(text, call);
        }
        return text;
    }

    private static LispString cut(LispString text, int most, boolean fromLeft) {
        int kept = Math.min(most, text.length());
        return fromLeft ? text.substring(text.length() - kept, text.length()) : text.substring(0, kept);
    }

    private void endPlainText() {
        if (!plain.isEmpty()) {
            pieces.add(TextBuilder.of(call, plain.toString()));
            plain.setLength(0);
        }
    }
}
