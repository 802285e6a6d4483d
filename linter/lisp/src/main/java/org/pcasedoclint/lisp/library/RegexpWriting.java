package org.pcasedoclint.lisp.library;

import static org.pcasedoclint.lisp.EmacsVersion.V27;
import static org.pcasedoclint.lisp.EmacsVersion.V28;

import java.util.ArrayList;
import java.util.List;
import org.pcasedoclint.lisp.Arity;
import org.pcasedoclint.lisp.LispString;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;
import org.pcasedoclint.lisp.rx.RegexpText;
import org.pcasedoclint.lisp.rx.RxDefinitions;
import org.pcasedoclint.lisp.rx.StringChoice;
import org.pcasedoclint.lisp.rx.Translator;

/** The functions and macros that return a regexp. */
final class RegexpWriting {
    private RegexpWriting() {}

    static void declare(Declarations table) {
        table.function("regexp-quote", 1, 1, RegexpWriting::quote);
        table.function("regexp-opt", 1, 2, RegexpWriting::anyString);
        table.function("regexp-opt-charset", 1, 1, RegexpWriting::anyCharacter);
        Declarations rx = table.inFeature("rx");
        rx.macro(
                "rx",
                0,
                Arity.MANY,
                call -> Translator.forMacro(call.lisp(), call.arguments()).asForm());
        rx.function(
                "rx-to-string",
                1,
                2,
                call -> Translator.forFunction(call.lisp(), call.get(0), !call.has(1))
                        .asForm());
        rx.since(V27).directMacro("rx-define", 1, Arity.MANY, RxDefinitions::define);
        rx.since(V27).directMacro("rx-let", 1, Arity.MANY, RxDefinitions::bindForMacros);
        rx.since(V27).directMacro("rx-let-eval", 1, Arity.MANY, RxDefinitions::bindForFunctions);
    }

    private static Value quote(Call call) {
        LispString string = call.string(0);
        TextBuilder quoted = new TextBuilder(call.budget()).append(string, 0, 0);
        for (int character : string.multibyteCharacters()) {
            quoted.repeat('\\', RegexpText.isSpecial(character) ? 1 : 0).append(character);
        }
        LispString result = quoted.build();
        return result.length() == string.length() && call.version().atLeast(V27) ? string : result;
    }

    private static Value anyString(Call call) {
        List<LispString> strings = new ArrayList<>();
        for (Value element : call.list(0)) {
            if (!(element instanceof LispString string) || !string.intervals().isEmpty()) {
                throw new Unsupported("regexp-opt of anything but plain strings");
            }
            strings.add(string);
        }
        requireSome(call, strings);
        StringChoice choice = new StringChoice(call.budget());
        if (!call.has(1)) {
            return TextBuilder.of(call, choice.grouped(strings));
        }
        String group =
                (call.get(1) instanceof LispString opener ? opener.text() : "\\(") + choice.bare(strings) + "\\)";
        if (call.get(1).isSymbol("words")) {
            return TextBuilder.of(call, "\\<" + group + "\\>");
        }
        return TextBuilder.of(call, call.get(1).isSymbol("symbols") ? "\\_<" + group + "\\_>" : group);
    }

    private static Value anyCharacter(Call call) {
        List<Value> characters = call.list(0);
        requireSome(call, characters);
        String regexp = StringChoice.ofCharacters(characters.stream().mapToInt(Strings::character));
        boolean spellingKnown = call.version().atLeast(V28) || characters.size() > 1;
        return spellingKnown ? TextBuilder.of(call, regexp) : LispString.regexpOfUnknownSpelling(regexp);
    }

    private static void requireSome(Call call, List<? extends Value> choices) {
        if (choices.isEmpty() && call.version().before(V28)) {
            throw new Unsupported("a regexp for no choices before Emacs 28");
        }
    }
}
