import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import scampi.cp.core.CPOutcome;
import scampi.cp.core.CPPropagStrength;
import scampi.cp.core.CPVarInt;
import scampi.cp.core.Constraint;
import scampi.cp.core.Store;

/** Runs trials in Scampi or in its test double. protocol.ts describes the input and the output. */
public final class Driver {
    private static final int AT_MOST = 0;
    private static final int AT_LEAST = 1;
    private static final int DIFFERS = 2;
    private static final int EQUALS = 3;

    final Store store = new Store();
    private final List<CPVarInt> variables = new ArrayList<>();
    private final Iterator<String> words;

    private Driver(String line) {
        words = Arrays.asList(line.split(" ")).iterator();
    }

    public static void main(String[] arguments) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(System.in));
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            System.out.println(new Driver(line).run());
        }
    }

    // The readers are named after the parameter types of the language.

    int readInt() {
        return Integer.parseInt(words.next());
    }

    boolean readBool() {
        return readInt() != 0;
    }

    Set<Integer> readSet() {
        Set<Integer> values = new HashSet<>();
        for (int[] range : readRanges()) {
            for (long value = range[0]; value <= range[1]; value++) values.add((int) value);
        }
        return values;
    }

    CPVarInt readVint() {
        return variables.get(readInt());
    }

    int[] readInts() {
        int[] entries = new int[readInt()];
        Arrays.setAll(entries, i -> readInt());
        return entries;
    }

    boolean[] readBools() {
        boolean[] entries = new boolean[readInt()];
        for (int i = 0; i < entries.length; i++) entries[i] = readBool();
        return entries;
    }

    List<Set<Integer>> readSets() {
        List<Set<Integer>> entries = new ArrayList<>();
        for (int count = readInt(); count > 0; count--) entries.add(readSet());
        return entries;
    }

    CPVarInt[] readVints() {
        CPVarInt[] entries = new CPVarInt[readInt()];
        Arrays.setAll(entries, i -> readVint());
        return entries;
    }

    private int[][] readRanges() {
        int[][] ranges = new int[readInt()][];
        Arrays.setAll(ranges, i -> new int[] {readInt(), readInt()});
        return ranges;
    }

    private CPVarInt readVariable(boolean asView) {
        int[][] ranges = readRanges();
        int low = ranges[0][0];
        int high = ranges[ranges.length - 1][1];
        // The variable under a view lies nearer to zero, so that it is within the limits too.
        int shift = !asView ? 0 : low > 0 ? 7 : -7;
        CPVarInt variable = new CPVarInt(store, low - shift, high - shift);
        for (int i = 1; i < ranges.length; i++) {
            for (int hole = ranges[i - 1][1] + 1; hole < ranges[i][0]; hole++) variable.removeValue(hole - shift);
        }
        return asView ? variable.plus(shift) : variable;
    }

    private String run() {
        int subject = readInt();
        int seed = readInt();
        for (int count = readInt(); count > 0; count--) variables.add(readVariable((seed + count) % 5 == 0));
        boolean alive;
        try {
            alive = Subjects.post(subject, this) != CPOutcome.Failure;
        } catch (IllegalArgumentException error) {
            return "{\"error\":\"requires\"}";
        } catch (ArithmeticException error) {
            if (!error.getMessage().contains("overflow")) throw error;
            return "{\"error\":\"overflow\"}";
        }
        if (alive == store.isFailed()) throw new IllegalStateException("the post function's answer is not the store's");
        String stages = stages();
        String solutions = readBool() ? ",\"solutions\":" + (alive ? countSolutions(seed) : 0) : "";
        return "{\"stages\":" + stages + solutions + "}";
    }

    private String stages() {
        List<String> stages = new ArrayList<>(List.of(stage()));
        store.pushState();
        for (int steps = readInt(); steps > 0; steps--) {
            Decision step = new Decision(readVint(), readInt(), readInt());
            if (store.isFailed()) continue;
            store.post(step);
            stages.add(stage());
        }
        store.pop();
        return stages.toString();
    }

    private String stage() {
        return store.isFailed() ? "null" : variables.stream().map(Driver::ranges).toList().toString();
    }

    private static List<List<Integer>> ranges(CPVarInt variable) {
        int max = variable.getMax();
        if (variable.getSize() == max - variable.getMin() + 1) return List.of(List.of(variable.getMin(), max));
        List<List<Integer>> ranges = new ArrayList<>();
        for (long next = variable.getMin(); next <= max; next++) {
            long low = next;
            while (next <= max && variable.hasValue((int) next)) next++;
            if (next > low) ranges.add(List.of((int) low, (int) (next - 1)));
        }
        return ranges;
    }

    private int countSolutions(int turn) {
        List<CPVarInt> open = variables.stream().filter(variable -> !variable.isBound()).toList();
        if (open.isEmpty()) return 1;

        CPVarInt variable = open.get(turn % open.size());
        int middle = variable.getMin() + (variable.getMax() - variable.getMin()) / 2;
        while (!variable.hasValue(middle)) middle--;
        List<Decision> branches = turn % 3 == 0
            ? List.of(new Decision(variable, AT_MOST, middle), new Decision(variable, AT_LEAST, middle + 1))
            : List.of(new Decision(variable, EQUALS, middle), new Decision(variable, DIFFERS, middle));
        int count = 0;
        for (Decision branch : branches) {
            store.pushState();
            if (store.post(branch) != CPOutcome.Failure) count += countSolutions(turn + 1);
            store.pop();
        }
        return count;
    }

    /** Only posting runs the queue, so a decision is a constraint. */
    private static final class Decision extends Constraint {
        private final CPVarInt variable;
        private final int relation;
        private final int value;

        Decision(CPVarInt variable, int relation, int value) {
            super(variable.getStore());
            this.variable = variable;
            this.relation = relation;
            this.value = value;
        }

        @Override
        protected CPOutcome setup(CPPropagStrength strength) {
            return switch (relation) {
                case AT_MOST -> variable.updateMax(value);
                case AT_LEAST -> variable.updateMin(value);
                case DIFFERS -> variable.removeValue(value);
                default -> variable.assign(value);
            };
        }
    }
}
