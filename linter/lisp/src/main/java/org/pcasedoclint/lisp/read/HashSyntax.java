package org.pcasedoclint.lisp.read;

import java.util.BitSet;
import java.util.List;
import org.pcasedoclint.lisp.BoolVector;
import org.pcasedoclint.lisp.Budget;
import org.pcasedoclint.lisp.Fixnum;
import org.pcasedoclint.lisp.HashTable;
import org.pcasedoclint.lisp.LispRecord;
import org.pcasedoclint.lisp.LispString;
import org.pcasedoclint.lisp.Lists;
import org.pcasedoclint.lisp.NumberSyntax;
import org.pcasedoclint.lisp.Symbol;
import org.pcasedoclint.lisp.Value;

/** Reads what starts with {@code #}. */
final class HashSyntax {
    private static final int MAX_COUNT_DIGITS = 9;

    private final LispReader reader;
    private final Cursor cursor;
    private final DatumLabels labels = new DatumLabels();
    private final Budget budget = new Budget();

    HashSyntax(LispReader reader, Cursor cursor) {
        this.reader = reader;
        this.cursor = cursor;
    }

    void forgetLabels() {
        labels.clear();
        budget.reset();
    }

    Syntax read() {
        int start = cursor.offset();
        cursor.next();
        if (cursor.peek() >= '0' && cursor.peek() <= '9') {
            return numbered(count(start), start);
        }
        if (cursor.peek() == '(') {
            return propertizedString(start);
        }
        if (cursor.peek() == '[') {
            return row(LispRecord.Kind.FUNCTION, start);
        }
        return switch (cursor.next()) {
            case '#' -> atom(Symbol.intern(""), start);
            case ':' -> atom(Symbol.uninterned(reader.symbolName()), start);
            case '_' -> atom(Symbol.intern(reader.symbolName()), start);
            case '$' -> atom(Symbol.NIL, start);
            case 'x', 'X' -> integer(16, start);
            case 'o', 'O' -> integer(8, start);
            case 'b', 'B' -> integer(2, start);
            case 's' -> recordOrTable(start);
            case '^' -> row(cursor.consume('^') ? LispRecord.Kind.SUB_CHAR_TABLE : LispRecord.Kind.CHAR_TABLE, start);
            case '&' -> boolVector(start);
            case '@' -> afterSkippedText(start);
            case '<' -> throw new SyntaxError(SyntaxError.Kind.UNREADABLE_OBJECT, start);
            default -> throw malformed(start);
        };
    }

    private Syntax numbered(int number, int start) {
        return switch (cursor.next()) {
            case 'r', 'R' -> integer(number, start);
            case '#' -> hash(labels.get(number).orElseThrow(() -> malformed(start)), start, List.of());
            case '=' -> labelled(number, start);
            default -> throw malformed(start);
        };
    }

    private Syntax labelled(int label, int start) {
        Value placeholder = labels.open(label);
        int repeatedBefore = labels.repeatedCharacters();
        Syntax datum = reader.datum();
        require(datum.value() != placeholder, start);
        int length = datum.end() - datum.start() + labels.repeatedCharacters() - repeatedBefore;
        labels.close(label, placeholder, datum.value(), length, budget);
        return new Syntax(datum.kind(), datum.value(), start, datum.end(), datum.children());
    }

    private Syntax integer(int radix, int start) {
        require(radix >= Character.MIN_RADIX && radix <= Character.MAX_RADIX, start);
        String sign = !cursor.consume('+') && cursor.consume('-') ? "-" : "";
        String digits = cursor.consumeDigits(radix, Integer.MAX_VALUE);
        require(
                !digits.isEmpty()
                        && cursor.consumeDigits(Character.MAX_RADIX, 1).isEmpty(),
                start);
        return atom(NumberSyntax.integer(sign + digits, radix), start);
    }

    private Syntax row(LispRecord.Kind kind, int start) {
        require(cursor.peek() == '[', start);
        List<Syntax> slots = reader.vector().children();
        require(!slots.isEmpty(), start);
        return hash(new LispRecord(kind, LispReader.valuesOf(slots)), start, slots);
    }

    private List<Syntax> parenthesized(int start) {
        require(cursor.peek() == '(', start);
        Syntax list = reader.list();
        require(list.kind() == Syntax.Kind.LIST && !list.children().isEmpty(), start);
        return list.children();
    }

    private Syntax recordOrTable(int start) {
        List<Syntax> parts = parenthesized(start);
        List<Value> slots = LispReader.valuesOf(parts);
        boolean isTable = slots.get(0).isSymbol("hash-table");
        return hash(isTable ? table(Lists.cdr(Lists.from(slots)), start) : new LispRecord(slots), start, parts);
    }

    private HashTable table(Value plist, int start) {
        Value testName = property(plist, "test");
        HashTable table = new HashTable(
                testName.isNil()
                        ? HashTable.Test.EQL
                        : HashTable.Test.named(testName).orElseThrow(() -> malformed(start)),
                property(plist, "size") instanceof Fixnum size ? (int) size.value() : HashTable.DEFAULT_SIZE,
                property(plist, "weakness"));
        List<Value> data = Lists.properElements(property(plist, "data")).orElseThrow(() -> malformed(start));
        require(data.size() % 2 == 0, start);
        for (int index = 0; index < data.size(); index += 2) {
            table.put(data.get(index), data.get(index + 1), budget);
        }
        return table;
    }

    private static Value property(Value plist, String name) {
        return Lists.property(plist, Symbol.intern(name)).orElse(Symbol.NIL);
    }

    private Syntax propertizedString(int start) {
        List<Syntax> parts = parenthesized(start);
        if (!(parts.get(0).value() instanceof LispString string) || parts.size() % 3 != 1) {
            throw malformed(start);
        }
        for (int index = 1; index < parts.size(); index += 3) {
            int from = position(parts.get(index), string);
            int to = position(parts.get(index + 1), string);
            Value plist = parts.get(index + 2).value();
            List<Value> properties = Lists.properElements(plist).orElse(List.of(plist, Symbol.NIL));
            require(properties.size() % 2 == 0, start);
            budget.scan(Math.abs(to - from));
            string.setProperties(Math.min(from, to), Math.max(from, to), Lists.from(properties));
        }
        return hash(string, start, parts);
    }

    private static int position(Syntax datum, LispString string) {
        if (datum.value() instanceof Fixnum index && index.value() >= 0 && index.value() <= string.length()) {
            return (int) index.value();
        }
        throw malformed(datum.start());
    }

    private Syntax boolVector(int start) {
        int length = count(start);
        require(cursor.peek() == '"', start);
        LispString packed = new StringLiteral(cursor).value();
        // Old versions of Emacs wrote one byte too many when the length was a multiple of eight.
        boolean fits =
                packed.length() == (length + Byte.SIZE - 1) / Byte.SIZE || length == (packed.length() - 1) * Byte.SIZE;
        require(fits && !packed.isMultibyte(), start);
        byte[] bytes = new byte[packed.length()];
        for (int index = 0; index < bytes.length; index++) {
            bytes[index] = (byte) packed.charAt(index);
        }
        return hash(new BoolVector(length, BitSet.valueOf(bytes)), start, List.of());
    }

    private Syntax afterSkippedText(int start) {
        int length = count(start);
        if (length == 0) {
            cursor.moveTo(Integer.MAX_VALUE);
            return atom(Symbol.NIL, start);
        }
        cursor.moveTo((long) cursor.offset() + length);
        return reader.datum();
    }

    private int count(int start) {
        String digits = cursor.consumeDigits(10, MAX_COUNT_DIGITS);
        require(!digits.isEmpty(), start);
        return Integer.parseInt(digits);
    }

    private Syntax atom(Value value, int start) {
        return new Syntax(Syntax.Kind.ATOM, value, start, cursor.offset(), List.of());
    }

    private Syntax hash(Value value, int start, List<Syntax> children) {
        return new Syntax(Syntax.Kind.HASH, value, start, cursor.offset(), children);
    }

    private static void require(boolean wellFormed, int start) {
        if (!wellFormed) {
            throw malformed(start);
        }
    }

    private static SyntaxError malformed(int start) {
        return new SyntaxError(SyntaxError.Kind.BAD_HASH, start);
    }
}
