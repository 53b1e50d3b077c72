package scampi.cp.core;

import java.util.Iterator;

/** A test double of Scampi's integer variable, and of its views. There is no removal of a range. */
public class CPVarInt implements Iterator<Integer>, Iterable<Integer> {
    private final Domain domain;
    /** Trap: a view shifts its arguments by this without a test for overflow. */
    private final int offset;
    private final boolean isView;
    /** Trap: all loops over a variable share this cursor, which looks one value ahead. */
    private int cursor;

    public CPVarInt(Store store, int low, int high) {
        this(new Domain(store, low, high), 0, false);
    }

    private CPVarInt(Domain domain, int offset, boolean isView) {
        this.domain = domain;
        this.offset = offset;
        this.isView = isView;
    }

    public CPVarInt plus(int shift) {
        return new CPVarInt(domain, offset + shift, true);
    }

    public Store getStore() {
        return domain.store;
    }

    public int getMin() {
        return domain.min + offset;
    }

    public int getMax() {
        return domain.max + offset;
    }

    public int getSize() {
        return Math.max(0, domain.size);
    }

    public boolean isBound() {
        assert !domain.store.isFailed() : "isBound in a failed store";
        return getSize() == 1;
    }

    public boolean hasValue(int value) {
        return domain.has(value - offset);
    }

    public int getValue() {
        if (!isBound()) throw new RuntimeException("the variable is not bound");
        return getMin();
    }

    /** Trap: it throws on a view, and when there is no such value. */
    public int getValueAfter(int value) {
        if (isView) throw new NullPointerException();
        if (value >= getMax()) throw new RuntimeException("no value after " + value);
        int next = Math.max(value + 1, getMin());
        while (!hasValue(next)) next++;
        return next;
    }

    public CPOutcome updateMin(int value) {
        return domain.keep(value - offset, domain.max);
    }

    public CPOutcome updateMax(int value) {
        return domain.keep(domain.min, value - offset);
    }

    public CPOutcome assign(int value) {
        return domain.keep(value - offset, value - offset);
    }

    public CPOutcome removeValue(int value) {
        return domain.remove(value - offset);
    }

    public void callPropagateWhenMinChanges(Constraint constraint) {
        domain.subscribe(domain.onMin, constraint);
    }

    public void callPropagateWhenMaxChanges(Constraint constraint) {
        domain.subscribe(domain.onMax, constraint);
    }

    public void callPropagateWhenBoundsChange(Constraint constraint) {
        callPropagateWhenMinChanges(constraint);
        callPropagateWhenMaxChanges(constraint);
    }

    public void callPropagateWhenBind(Constraint constraint) {
        domain.subscribe(domain.onBind, constraint);
    }

    public void callPropagateWhenDomainChanges(Constraint constraint) {
        domain.subscribe(domain.onChange, constraint);
    }

    @Override
    public Iterator<Integer> iterator() {
        cursor = getMin();
        return this;
    }

    /** Trap: always true when the maximum is Integer.MAX_VALUE. */
    @Override
    public boolean hasNext() {
        return cursor <= getMax();
    }

    @Override
    public Integer next() {
        int value = cursor++;
        while (cursor < getMax() && !hasValue(cursor)) cursor++;
        return value;
    }
}
