package org.pcasedoclint.lisp;

/** A mutable pair with identity. A chain of them may be very long, or circular. */
public final class Cons implements Value {
    private Value car;
    private Value cdr;

    public Cons(Value car, Value cdr) {
        this.car = car;
        this.cdr = cdr;
    }

    public Value car() {
        return car;
    }

    public Value cdr() {
        return cdr;
    }

    public void setCar(Value value) {
        car = value;
    }

    public void setCdr(Value value) {
        cdr = value;
    }

    @Override
    public String toString() {
        return Printer.describe(this);
    }
}
