package org.pcasedoclint.lisp.answers;

/** Generators of forms, one for each family of text and number functions. */
enum RandomForms {
    REGEXPS {
        @Override
        String next(Dice dice) {
            return search(dice, Dice.quoted(regexp(dice, 3)));
        }
    },
    REGEXP_SYNTAX {
        @Override
        String next(Dice dice) {
            return search(
                    dice, dice.string(7, "a¦b¦\\¦\\(¦\\)¦\\(?¦\\|¦[¦]¦^¦$¦*¦+¦?¦-¦:¦1¦2¦,¦\\{¦\\}¦[:alpha:]¦_¦<¦."));
        }
    },
    RX_TEXT {
        @Override
        String next(Dice dice) {
            return "(rx-to-string '" + rx(dice, 3) + dice.oneOf("¦ t") + ")";
        }
    },
    RX_MATCHING {
        @Override
        String next(Dice dice) {
            return search(dice, "(rx " + rx(dice, 3) + ")");
        }
    },
    REGEXP_OPT {
        @Override
        String next(Dice dice) {
            return "(regexp-opt '(" + dice.several(7, " ", () -> dice.string(3, "a¦a¦b¦b¦c¦d¦.¦]¦^¦-¦\\¦é")) + ")"
                    + dice.oneOf("¦¦ t¦ 'words") + ")";
        }
    },
    FORMAT {
        @Override
        String next(Dice dice) {
            String conversion = dice.oneOf("d¦d¦x¦X¦o¦e¦f¦g¦g¦s¦S¦c");
            String argument = "sS".contains(conversion)
                    ? dice.oneOf(number(dice) + "¦'(a \"b\")¦" + dice.string(5, "a¦b¦é¦日¦\t¦\n"))
                    : conversion.equals("c") ? dice.oneOf("?a¦?é¦?日¦9¦10¦1.0") : number(dice);
            return "(format \"<%" + dice.several(3, "", () -> dice.oneOf("-¦+¦ ¦#¦0")) + dice.oneOf("¦¦1¦5¦12")
                    + dice.oneOf("¦¦.¦.0¦.1¦.3¦.20") + conversion + ">\" " + argument + ")";
        }
    },
    ARITHMETIC {
        @Override
        String next(Dice dice) {
            return switch (dice.below(3)) {
                case 0 ->
                    "(" + dice.oneOf("+¦-¦*¦/¦max¦min¦<¦=¦>=¦logand¦logior¦logxor") + " "
                            + dice.several(3, " ", () -> number(dice)) + ")";
                case 1 ->
                    "("
                            + dice.oneOf(
                                    "%¦mod¦floor¦ceiling¦round¦truncate¦ash¦lsh¦/=¦expt¦copysign¦ldexp¦cl-floor¦cl-ceiling¦cl-truncate¦cl-round¦cl-mod¦cl-rem¦cl-gcd¦cl-lcm")
                            + " " + number(dice) + " " + dice.oneOf(number(dice) + "¦2¦-3") + ")";
                default ->
                    "("
                            + dice.oneOf(
                                    "1+¦1-¦abs¦float¦round¦ffloor¦fround¦fceiling¦ftruncate¦logb¦frexp¦lognot¦logcount¦zerop¦number-to-string¦cl-isqrt¦cl-signum¦cl-oddp")
                            + " " + number(dice) + ")";
            };
        }
    },
    MATH {
        @Override
        String next(Dice dice) {
            String argument = dice.below(3) == 0 ? number(dice) : Double.toString(dice.gaussian());
            return dice.below(3) == 0
                    ? "(" + dice.oneOf("expt¦log¦atan") + " " + argument + " " + dice.oneOf("2¦10¦3¦0.5¦-1¦0") + ")"
                    : "(" + dice.oneOf("sqrt¦exp¦log¦sin¦cos¦tan¦asin¦acos¦atan") + " " + argument + ")";
        }
    },
    STRINGS {
        @Override
        String next(Dice dice) {
            String text = dice.string(7, "a¦b¦A¦B¦ ¦ ¦-¦1¦é¦É¦\n¦ß¦Σ");
            String pattern = Dice.quoted(regexp(dice, 1));
            return switch (dice.below(7)) {
                case 0 -> "(split-string " + text + " " + pattern + dice.oneOf("¦ t¦ t \" \"¦ nil \"[ a]+\"") + ")";
                case 1, 2 ->
                    "(replace-regexp-in-string " + dice.oneOf(pattern + "¦\".+\"") + " "
                            + dice.string(3, "x¦yz¦ ¦\\&¦\\1¦\\\\") + " " + text
                            + dice.oneOf("¦¦ t¦ nil t¦ nil nil 1¦ nil nil nil 1") + ")";
                case 3 ->
                    "("
                            + dice.oneOf(
                                    "upcase¦downcase¦capitalize¦upcase-initials¦string-trim¦string-lines¦string-clean-whitespace¦string-width¦split-string")
                            + " " + text + ")";
                case 4 ->
                    "("
                            + dice.oneOf(
                                    "string<¦string-prefix-p¦string-suffix-p¦string-search¦string-distance¦string-remove-prefix¦string-remove-suffix")
                            + " " + dice.string(2, "a¦b¦é") + " " + text + ")";
                case 5 ->
                    "(truncate-string-to-width " + dice.string(6, "a¦b¦日¦\t") + " " + dice.below(9)
                            + dice.oneOf("¦ 1¦ 2 ?.¦ nil ?. \"..\"¦ 1 nil \"~\"") + ")";
                default -> "(string-to-number " + dice.string(5, "1¦0¦9¦.¦e¦-¦+¦ ¦f") + dice.oneOf("¦¦ 16¦ 2") + ")";
            };
        }
    },
    CHARACTERS {
        @Override
        String next(Dice dice) {
            int character = dice.below(Integer.parseInt(dice.oneOf("256¦1280¦1280¦12800")));
            return dice.oneOf(
                            "(upcase %d)¦(downcase %d)¦(capitalize (string %d ?A))¦(upcase (string %d))¦(char-width %d)¦(char-equal %d (upcase %<d))"
                                    + "¦(string-match (string ?\\[ (upcase %d) ?\\]) (string %<d))¦(string-match (string (upcase %d)) (string %<d))"
                                    + "¦(string-match \"[[:"
                                    + dice.oneOf("alpha¦alnum¦graph¦print¦blank¦punct¦word¦lower")
                                    + ":]]\" (string %d))"
                                    + "¦(get-char-code-property %d '"
                                    + dice.oneOf("name¦general-category¦numeric-value¦digit-value¦uppercase¦lowercase")
                                    + ")")
                    .formatted(character);
        }
    },
    FILE_NAMES {
        @Override
        String next(Dice dice) {
            String name = dice.string(6, "a¦b¦/¦/¦.¦.¦~¦.~1~");
            return dice.below(4) == 0
                    ? "(" + dice.oneOf("expand-file-name¦file-name-concat¦file-name-with-extension") + " " + name + " "
                            + dice.oneOf("\"/x/y\"¦\"/x/y/\"") + ")"
                    : "("
                            + dice.oneOf(
                                    "file-name-directory¦file-name-nondirectory¦file-name-as-directory¦directory-file-name¦file-name-base¦file-name-extension¦file-name-sans-extension¦file-name-sans-versions")
                            + " " + name + ")";
        }
    },
    KEYS {
        @Override
        String next(Dice dice) {
            String keys = "(kbd "
                    + Dice.quoted(
                            dice.several(
                                    3,
                                    " ",
                                    () -> dice.several(2, "", () -> dice.oneOf("C-¦M-¦S-¦s-¦H-¦A-"))
                                            + dice.oneOf(
                                                    "a¦Z¦1¦%¦[¦-¦<¦é¦ab¦RET¦TAB¦ESC¦SPC¦DEL¦<f1>¦<mouse-1>¦<down-mouse-2>¦<a>")))
                    + ")";
            return dice.oneOf(
                            "%s¦(key-description %s)¦(mapcar (lambda (event) (list (event-modifiers event) (event-basic-type event))) %s)"
                                    + "¦(let ((map (make-sparse-keymap)) (keys %s)) (define-key map keys 'x) (list map (lookup-key map keys) (lookup-key map (vconcat keys [1]))))")
                    .formatted(keys);
        }
    };

    abstract String next(Dice dice);

    private static String search(Dice dice, String regexp) {
        return "(let ((case-fold-search " + dice.oneOf("t¦nil") + ")) (and (string-match " + regexp + " "
                + dice.string(7, "a¦a¦a¦b¦b¦A¦ ¦-¦1¦\n¦é¦É¦^¦]") + ") (match-data)))";
    }

    private static String regexp(Dice dice, int depth) {
        String branch = dice.several(
                3,
                "",
                () -> dice.below(6) == 0
                        ? dice.oneOf("^¦$¦\\`¦\\'¦\\b¦\\B¦\\<¦\\>¦\\_<¦\\_>")
                        : regexpAtom(dice, depth) + dice.oneOf("¦¦¦¦*¦+¦?¦*?¦+?¦??¦\\{2\\}¦\\{,2\\}¦\\{1,\\}"));
        return dice.below(5) == 0 ? branch + "\\|" + regexp(dice, depth) : branch;
    }

    private static String regexpAtom(Dice dice, int depth) {
        return depth > 0 && dice.below(3) == 0
                ? dice.oneOf("\\(¦\\(¦\\(?:¦\\(?2:") + regexp(dice, depth - 1) + "\\)"
                : dice.oneOf(
                        "a¦a¦a¦b¦b¦A¦.¦é¦[ab]¦[^a]¦[A-Z]¦[à-ü]¦[]-]¦\\w¦\\W¦\\s-¦\\s_¦\\S.¦[[:upper:]]¦[^[:lower:]]¦[[:punct:][:digit:]]¦[[:alpha:]]¦[[:space:]]"
                                + (depth == 3 ? "¦\\1" : ""));
    }

    private static String rx(Dice dice, int depth) {
        if (depth == 0 || dice.below(4) == 0) {
            return dice.below(3) == 0
                    ? rxSet(dice)
                    : dice.oneOf(
                            "\"a\"¦\"b\"¦\"ab\"¦\"\"¦\"a.\"¦?a¦\"^\"¦digit¦alpha¦nonl¦anychar¦bol¦eol¦bos¦eow¦(syntax word)¦(regexp \"a*\")¦(regexp \"[ab]\")");
        }
        return "(" + dice.oneOf("seq¦seq¦or¦or¦or¦*¦+?¦opt¦1+¦group¦group-n 2¦= 2¦>= 1¦** 1 2¦minimal-match") + " "
                + dice.several(3, " ", () -> rx(dice, depth - 1)) + ")";
    }

    private static String rxSet(Dice dice) {
        String set = "(any "
                + dice.several(
                        3,
                        " ",
                        () -> dice.oneOf(
                                "\"a\"¦\"b\"¦\"a-f\"¦\"^\"¦\"-\"¦\"]\"¦\",\"¦\".\"¦\"_\"¦\"\\\\\"¦?\\n¦\"A-Z\"¦digit¦space"))
                + ")";
        return dice.oneOf("%s¦%s¦%s¦(not %s)¦(intersection %s (not \"b\"))").formatted(set);
    }

    private static String number(Dice dice) {
        return switch (dice.below(4)) {
            case 0 -> Integer.toString(dice.below(41) - 20);
            case 1 -> Double.toString(dice.gaussian() * Math.pow(10, dice.below(16) - 6));
            case 2 ->
                dice.oneOf(
                        "0¦1¦-1¦255¦2305843009213693951¦-2305843009213693952¦9007199254740993¦4294967296¦-123456789012345678901234567890");
            default ->
                dice.oneOf(
                        "0.0¦-0.0¦0.5¦2.5¦-1.5¦1.0¦100000.0¦999999.5¦1e23¦5e-324¦1e308¦1.0e+INF¦-1.0e+INF¦0.0e+NaN¦9007199254740992.0");
        };
    }
}
