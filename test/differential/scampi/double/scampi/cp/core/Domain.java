package scampi.cp.core;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The values and the subscribers that a variable shares with its views. */
final class Domain {
    /** Trap: Scampi spends eight bytes a value on the first hole. This is what a heap of 256 MB affords. */
    private static final long WIDEST_WITH_HOLES = 1L << 25;

    final List<Constraint> onMin = new ArrayList<>();
    final List<Constraint> onMax = new ArrayList<>();
    final List<Constraint> onBind = new ArrayList<>();
    final List<Constraint> onChange = new ArrayList<>();
    final Store store;
    int min;
    int max;
    /** Trap: it wraps, and a variable with 2^31 values or more then looks empty. */
    int size;

    /** Bit n stands for the value origin + n. */
    private BitSet holes;
    private int origin;
    /** One past the maximum when the first hole was made. Trap: it wraps, and then no value is found. */
    private int end;

    /** Trap: low > high gives an empty variable and leaves the store as it is. */
    Domain(Store store, int low, int high) {
        this.store = store;
        min = low;
        max = high;
        size = high - low + 1;
    }

    boolean has(int value) {
        if (size <= 0 || value < min || value > max) return false;
        return holes == null || (value < end && !holes.get(value - origin));
    }

    void subscribe(List<Constraint> subscribers, Constraint constraint) {
        subscribers.add(constraint);
        store.onBacktrack(() -> subscribers.remove(subscribers.size() - 1));
    }

    /** Trap: a failure leaves the domain and the store as they were. */
    CPOutcome keep(int low, int high) {
        long from = Math.max(low, min);
        long to = Math.min(high, max);
        while (holes != null && from <= to && !has((int) from)) from++;
        while (holes != null && from <= to && !has((int) to)) to--;
        if (from > to) return CPOutcome.Failure;
        if (from == min && to == max) return CPOutcome.Suspend;

        save();
        if (from != min) store.wake(onMin);
        if (to != max) store.wake(onMax);
        min = (int) from;
        max = (int) to;
        size = max - min + 1 - (holes == null ? 0 : holes.get(min - origin, max - origin + 1).cardinality());
        return changed();
    }

    /** Trap: removing the last value fails once, and any later removal succeeds. */
    CPOutcome remove(int value) {
        if (!has(value)) return CPOutcome.Suspend;
        if (size > 1 && value == min) return keep(value + 1, max);
        if (size > 1 && value == max) return keep(min, value - 1);

        save();
        if (--size == 0) return CPOutcome.Failure;
        if (holes == null) {
            if ((long) max - min >= WIDEST_WITH_HOLES) throw new OutOfMemoryError("a hole in " + min + ".." + max);
            holes = new BitSet();
            origin = min;
            end = max + 1;
            store.onBacktrack(() -> holes = null);
        }
        holes.set(value - origin);
        store.onBacktrack(() -> holes.clear(value - origin));
        return changed();
    }

    private CPOutcome changed() {
        if (size == 1) store.wake(onBind);
        store.wake(onChange);
        return CPOutcome.Suspend;
    }

    private void save() {
        int oldMin = min;
        int oldMax = max;
        int oldSize = size;
        store.onBacktrack(() -> {
            min = oldMin;
            max = oldMax;
            size = oldSize;
        });
    }
}
