package org.pcasedoclint.lisp.library;

import java.util.List;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.Flonum;
import org.pcasedoclint.lisp.eval.Declarations;

/** Declares the built-ins of this package. Those that few examples need wait until one of their names is looked up. */
public final class Library {
    private Library() {}

    public static void declare(Declarations table) {
        declareVariables(table);
        Arithmetic.declare(table);
        NumberText.declare(table);
        Strings.declare(table);
        Format.declare(table);
        Matching.declare(table);
        table.onDemand(
                List.of("fl", "ceiling", "round", "truncate", "fceiling", "ffloor", "fround", "ftruncate"),
                Rounding::declare);
        table.onDemand(List.of("log", "ash", "lsh"), Bitwise::declare);
        table.onDemand(
                List.of(
                        "exp",
                        "sqrt",
                        "log",
                        "sin",
                        "cos",
                        "tan",
                        "asin",
                        "acos",
                        "atan",
                        "isnan",
                        "copysign",
                        "ldexp",
                        "frexp"),
                MathFunctions::declare);
        table.onDemand(
                List.of("string-", "compare-strings", "assoc-string", "member-ignore-case"), StringComparison::declare);
        table.onDemand(List.of("upcase", "downcase", "capitalize"), CaseConversion::declare);
        table.onDemand(List.of("char-width", "string-width", "truncate-string"), Columns::declare);
        table.onDemand(List.of("rx", "regexp-"), RegexpWriting::declare);
        table.onDemand(
                List.of(
                        "propertize",
                        "text-prop",
                        "get-text",
                        "put-text",
                        "add-text",
                        "remove-text",
                        "set-text",
                        "next-single",
                        "object-"),
                TextProperties::declare);
    }

    private static void declareVariables(Declarations table) {
        table.variable("most-positive-fixnum", new Fixnum(Fixnum.MAX));
        table.variable("most-negative-fixnum", new Fixnum(Fixnum.MIN));
        table.variable("float-pi", new Flonum(Math.PI));
        table.variable("float-e", new Flonum(Math.E));
        table.variable("tab-width", Fixnum.of(Columns.TAB_WIDTH));
    }
}
