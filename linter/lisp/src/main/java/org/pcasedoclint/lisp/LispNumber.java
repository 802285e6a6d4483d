package org.pcasedoclint.lisp;

/** An integer or a float. */
public sealed interface LispNumber extends Value permits LispInteger, Flonum {
    double doubleValue();
}
