package org.pcasedoclint.lisp;

import java.math.BigDecimal;

/** An integer or a float. */
public sealed interface LispNumber extends Value permits LispInteger, Flonum {
    double doubleValue();

    /** The number must be finite. */
    default BigDecimal exactValue() {
        return this instanceof LispInteger integer ? new BigDecimal(integer.bigValue()) : new BigDecimal(doubleValue());
    }
}
