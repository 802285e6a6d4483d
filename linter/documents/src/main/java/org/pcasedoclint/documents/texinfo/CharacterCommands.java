package org.pcasedoclint.documents.texinfo;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringTokenizer;

/** The commands that stand for characters. */
final class CharacterCommands {
    private static final Map<String, String> SYMBOLS = pairs("""
            TeX TeX  LaTeX LaTeX  copyright ©  registeredsymbol ®  bullet •  minus -  arrow →  click →  euro €  pounds £
            textdegree °  leq ≤  geq ≥  comma ,  atchar @  lbracechar {  rbracechar }  backslashchar \\  hashchar #
            ampchar &  exclamdown ¡  questiondown ¿  aa å  AA Å  ae æ  AE Æ  oe œ  OE Œ  o ø  O Ø  l ł  L Ł  ss ß  dh ð
            DH Ð  th þ  TH Þ  ordf ª  ordm º  quoteleft ‘  quoteright ’  quotedblleft “  quotedblright ”
            quotedblbase „  quotesinglbase ‚  guillemetleft «  guillemetright »  guillemotleft «  guillemotright »
            guilsinglleft ‹  guilsinglright ›""");

    /** Each accent with the code of its combining character. */
    private static final Map<String, String> ACCENTS = pairs("""
            ` 300  ' 301  ^ 302  ~ 303  = 304  u 306  dotaccent 307  " 308  ringaccent 30a  H 30b  v 30c
            udotaccent 323  , 327  ogonek 328  ubaraccent 332  tieaccent 361""");

    private CharacterCommands() {}

    static Optional<String> symbol(String name) {
        return name.equals("tie") ? Optional.of(" ") : Optional.ofNullable(SYMBOLS.get(name));
    }

    static boolean isAccent(String name) {
        return ACCENTS.containsKey(name);
    }

    static String accented(String accent, String letter) {
        String combining = ofCode(ACCENTS.getOrDefault(accent, ""));
        return Normalizer.normalize(letter + combining, Normalizer.Form.NFC);
    }

    /** The character with a hexadecimal code, or "" if there is none. */
    static String ofCode(String hexadecimal) {
        try {
            return Character.toString(Integer.parseInt(hexadecimal, 16));
        } catch (IllegalArgumentException noCode) {
            return "";
        }
    }

    private static Map<String, String> pairs(String table) {
        Map<String, String> pairs = new HashMap<>();
        for (StringTokenizer words = new StringTokenizer(table); words.hasMoreTokens(); ) {
            pairs.put(words.nextToken(), words.nextToken());
        }
        return pairs;
    }
}
