package org.pcasedoclint.lisp.library;

import java.util.Locale;
import org.pcasedoclint.lisp.EmacsVersion;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.LispString;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;
import org.pcasedoclint.lisp.regexp.CaseTable;
import org.pcasedoclint.lisp.regexp.SyntaxClasses;

/** Changes the case of strings and characters. */
enum CaseConversion {
    UPCASE,
    DOWNCASE,
    CAPITALIZE,
    UPCASE_INITIALS;

    private static final int CAPITAL_SIGMA = 0x3a3;
    private static final int FINAL_SIGMA = 0x3c2;
    private static final int DOTTED_CAPITAL_I = 0x130;

    static void declare(Declarations table) {
        for (CaseConversion conversion : values()) {
            table.function(conversion.name().toLowerCase(Locale.ROOT).replace('_', '-'), 1, 1, conversion::convert);
        }
    }

    LispString apply(LispString string, Call call) {
        int[] characters = string.multibyteCharacters();
        TextBuilder text = new TextBuilder(call.budget()).append(string, 0, 0);
        for (int index = 0; index < characters.length; index++) {
            appendConverted(characters, index, text, call.version());
        }
        LispString result = text.build();
        if (!string.intervals().isEmpty() && string.isMultibyte()) {
            throw new Unsupported("the text properties of a multibyte string after a change of case");
        }
        TextProperties.copy(string, result, call);
        return result;
    }

    private Value convert(Call call) {
        if (call.get(0) instanceof LispString string) {
            return apply(string, call);
        }
        if (call.get(0) instanceof Fixnum code && code.value() >= 0) {
            if (!LispString.isCharacter(code)) {
                throw new Unsupported("the case of a character with modifiers");
            }
            int character = call.character(0);
            return Fixnum.of(
                    switch (this) {
                        case UPCASE -> CaseTable.upcase(character);
                        case DOWNCASE -> CaseTable.downcase(character);
                        case CAPITALIZE, UPCASE_INITIALS -> titlecase(character);
                    });
        }
        throw LispSignal.wrongType("char-or-string-p", call.get(0));
    }

    private void appendConverted(int[] characters, int index, TextBuilder text, EmacsVersion version) {
        int character = characters[index];
        if (hasSpecialCasing(character)) {
            text.append(special(characters, index, version));
        } else if (this == UPCASE) {
            text.append(CaseTable.upcase(character));
        } else if (!CaseTable.isUpper(character) && !CaseTable.isLower(character)) {
            text.append(character);
        } else if (this != DOWNCASE && !followsWord(characters, index)) {
            text.append(titlecase(character));
        } else {
            text.append(this == UPCASE_INITIALS ? character : CaseTable.downcase(character));
        }
    }

    /** Emacs 26 brought Unicode's conversions that change the length or depend on the neighbours. */
    private String special(int[] characters, int index, EmacsVersion version) {
        String same = Character.toString(characters[index]);
        boolean initial = this != UPCASE && this != DOWNCASE && !followsWord(characters, index);
        if (version.before(EmacsVersion.V26) || (initial && characters[index] != CAPITAL_SIGMA)) {
            throw new Unsupported("the special casing of character " + characters[index]);
        }
        if (this == UPCASE || this == UPCASE_INITIALS || initial) {
            return this == UPCASE ? same.toUpperCase(Locale.ROOT) : same;
        }
        boolean finalSigma = characters[index] == CAPITAL_SIGMA
                && followsWord(characters, index)
                && (index + 1 == characters.length || !SyntaxClasses.isWord(characters[index + 1]));
        return finalSigma ? Character.toString(FINAL_SIGMA) : same.toLowerCase(Locale.ROOT);
    }

    private static boolean hasSpecialCasing(int character) {
        if (character < 0x80 || character > Character.MAX_VALUE) {
            return false;
        }
        return character == CAPITAL_SIGMA
                || character == DOTTED_CAPITAL_I
                || Character.toString(character).toUpperCase(Locale.ROOT).length() > 1;
    }

    private static boolean followsWord(int[] characters, int index) {
        return index > 0 && SyntaxClasses.isWord(characters[index - 1]);
    }

    private static int titlecase(int character) {
        if (Character.toTitleCase(character) != CaseTable.upcase(character)) {
            throw new Unsupported("the title case of character " + character);
        }
        return CaseTable.upcase(character);
    }
}
