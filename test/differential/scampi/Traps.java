import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import scampi.cp.core.CPOutcome;
import scampi.cp.core.CPPropagStrength;
import scampi.cp.core.CPVarInt;
import scampi.cp.core.Constraint;
import scampi.cp.core.Store;

/** Prints whether each trap is there, in the double or in Scampi, and whether generated code gets past it. */
public final class Traps {
    private static final int BILLION = 1_000_000_000;
    private static final int LARGEST = Integer.MAX_VALUE;
    private static Store store;

    public static void main(String[] arguments) {
        trapsAreThere();
        generatedCodeAvoidsThem();
    }

    private static void trapsAreThere() {
        claim("a failed mutator leaves the store and the domain", () -> {
            CPVarInt x = variable(0, 3);
            return x.updateMin(4) == CPOutcome.Failure && !store.isFailed() && x.getSize() == 4;
        });
        claim("the last value's removal fails only once", () -> {
            CPVarInt x = variable(2, 2);
            return x.removeValue(2) == CPOutcome.Failure && x.getSize() == 0 && x.removeValue(2) == CPOutcome.Suspend;
        });
        claim("nested loops share a cursor", () -> {
            CPVarInt x = variable(0, 3);
            int steps = 0;
            for (int outer : x) for (int inner : x) steps++;
            return steps == 4;
        });
        claim("the size wraps", () -> variable(-(1 << 30), 1 << 30).getSize() == 0);
        claim("a hole in a wide domain exhausts the heap", () ->
            raises(OutOfMemoryError.class, () -> variable(0, BILLION).removeValue(5)));
        claim("a hole below the largest int hides every value", () -> {
            CPVarInt x = variable(LARGEST - 3, LARGEST);
            x.removeValue(LARGEST - 1);
            return !x.hasValue(LARGEST - 2);
        });
        claim("a view has no getValueAfter", () ->
            raises(NullPointerException.class, () -> variable(0, 3).plus(1).getValueAfter(1)));
        claim("a view wraps its argument", () ->
            variable(0, 3).plus(1).updateMin(Integer.MIN_VALUE) == CPOutcome.Failure);
        claim("an empty variable does not fail the store", () -> variable(1, 0).getSize() == 0 && !store.isFailed());
        claim("an unbound variable has no value", () ->
            raises(RuntimeException.class, () -> variable(0, 1).getValue()));
    }

    private static void generatedCodeAvoidsThem() {
        claim("an empty variable fails the post", () ->
            Comparison.LEQ(store, variable(1, 0), variable(0, 9)) == CPOutcome.Failure && store.isFailed());
        claim("a failure outlasts the next post", () -> {
            Comparison.LEQ(store, variable(5, 6), variable(0, 1));
            return Comparison.LEQ(store, variable(0, 1), variable(5, 6)) == CPOutcome.Failure && store.isFailed();
        });
        claim("a domain whose size wraps is refused", () ->
            raises(ArithmeticException.class, () -> Comparison.NEQ(store, variable(-(1 << 30), 1 << 30), 0)));
        claim("a domain with the largest int is refused", () ->
            raises(ArithmeticException.class, () -> Comparison.NEQ(store, variable(LARGEST - 3, LARGEST), 0)));
        claim("a wide domain loses its bound without a hole", () -> {
            CPVarInt x = variable(0, BILLION);
            Comparison.NOTINSET(store, x, Set.of(0, 1, 5, BILLION));
            return x.getMin() == 2 && x.getMax() == BILLION - 1;
        });
        claim("a hole that was put off still rejects its value", () -> List.of(4, 5, 6).stream().allMatch(value -> {
            store = new Store();
            CPVarInt x = variable(0, BILLION);
            Comparison.NEQ(store, x, 5);
            return (store.post(assignment(x, value)) == CPOutcome.Failure) == (value == 5);
        }));
    }

    private static CPVarInt variable(int low, int high) {
        return new CPVarInt(store, low, high);
    }

    private static Constraint assignment(CPVarInt x, int value) {
        return new Constraint(store) {
            @Override
            protected CPOutcome setup(CPPropagStrength strength) {
                return x.assign(value);
            }
        };
    }

    private static boolean raises(Class<? extends Throwable> kind, Runnable action) {
        try {
            action.run();
            return false;
        } catch (RuntimeException | OutOfMemoryError error) {
            return kind.isInstance(error);
        }
    }

    private static void claim(String text, BooleanSupplier holds) {
        store = new Store();
        System.out.println((holds.getAsBoolean() ? "yes: " : "no: ") + text);
    }
}
