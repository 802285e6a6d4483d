package org.pcasedoclint.lisp.library;

import java.math.BigInteger;
import java.util.function.BinaryOperator;
import org.pcasedoclint.lisp.Arity;
import org.pcasedoclint.lisp.Bignum;
import org.pcasedoclint.lisp.EmacsVersion;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.Flonum;
import org.pcasedoclint.lisp.LispSignal;
import org.pcasedoclint.lisp.Unsupported;
import org.pcasedoclint.lisp.Value;
import org.pcasedoclint.lisp.eval.Call;
import org.pcasedoclint.lisp.eval.Declarations;

/** Integers as rows of bits. */
final class Bitwise {
    private static final int FIXNUM_BITS = 62;

    private Bitwise() {}

    static void declare(Declarations table) {
        table.function("logand", 0, Arity.MANY, call -> fold(call, -1, BigInteger::and));
        table.function("logior", 0, Arity.MANY, call -> fold(call, 0, BigInteger::or));
        table.function("logxor", 0, Arity.MANY, call -> fold(call, 0, BigInteger::xor));
        table.function(
                "lognot", 1, 1, call -> Numbers.result(call, bits(call, 0).not()));
        table.function("logcount", 1, 1, call -> Fixnum.of(bits(call, 0).bitCount()))
                .since(EmacsVersion.V27);
        table.function("ash", 2, 2, call -> shift(call, bits(call, 0), bits(call, 1)));
        table.function("lsh", 2, 2, Bitwise::logicalShift);
    }

    private static BigInteger bits(Call call, int index) {
        return Numbers.integer(call, index).bigValue();
    }

    private static Value fold(Call call, int identity, BinaryOperator<BigInteger> operation) {
        BigInteger result = BigInteger.valueOf(identity);
        for (int index = 0; index < call.count(); index++) {
            if (index > 0) {
                Numbers.operand(call, index);
            }
            result = operation.apply(result, Numbers.integerOperand(call, index).bigValue());
        }
        return Numbers.result(call, result);
    }

    private static Value shift(Call call, BigInteger value, BigInteger count) {
        if (value.signum() == 0) {
            return Fixnum.of(0);
        }
        Numbers.requireRoomFor(value.bitLength() + count.doubleValue());
        int places = (int) Math.max(count.doubleValue(), -value.bitLength());
        return Numbers.result(call, value.shiftLeft(places));
    }

    /** A negative fixnum that moves right counts as unsigned. */
    private static Value logicalShift(Call call) {
        if (Numbers.operand(call, 0) instanceof Flonum) {
            throw new Unsupported("lsh of a float, whose error depends on its size");
        }
        BigInteger value = bits(call, 0);
        BigInteger count = bits(call, 1);
        if (value.signum() >= 0 || count.signum() >= 0) {
            return shift(call, value, count);
        }
        if (call.get(0) instanceof Bignum) {
            throw LispSignal.outOfRange(call.get(0), call.get(1));
        }
        return shift(call, value.add(BigInteger.ONE.shiftLeft(FIXNUM_BITS)), count);
    }
}
