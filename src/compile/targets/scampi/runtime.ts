// The Java that every generated file carries, so that it needs only Scampi.

const IMPORTED = {
  List: 'java.util',
  Set: 'java.util',
  CPOutcome: 'scampi.cp.core',
  CPPropagStrength: 'scampi.cp.core',
  CPVarInt: 'scampi.cp.core',
  Constraint: 'scampi.cp.core',
  Store: 'scampi.cp.core',
};

/** How a file spells the classes that it uses. */
export type JavaTypes = Readonly<Record<keyof typeof IMPORTED | 'Propagator' | 'Longs', string>>;

/**
 * The file's class is named after the user's file, and may hide any other: `set.idx` gives `Set`. An import of that
 * name is left out. The classes of `java.lang` are always spelt in full, as a neighbouring file could hide them too.
 */
export function javaTypes(outerClass: string): { types: JavaTypes; imports: string[] } {
  const imported = Object.entries(IMPORTED).map(([name, where]) => ({ name, path: `${where}.${name}` }));
  const spellings = [
    ...imported.map(({ name, path }) => [name, name === outerClass ? path : name]),
    ...['Propagator', 'Longs'].map((name) => [name, name === outerClass ? `${name}_` : name]),
  ];
  return {
    types: Object.fromEntries(spellings),
    imports: imported.filter(({ name }) => name !== outerClass).map(({ path }) => `import ${path};`),
  };
}

/** The members that all propagators inherit. Whatever gives a number gives a `long`, because `int` wraps. */
export function propagatorMembers(types: JavaTypes): string[] {
  const { CPOutcome, CPPropagStrength, CPVarInt, List, Propagator, Store } = types;
  return `private final ${Store} store;
private final ${List}<${CPVarInt}> variables = new java.util.ArrayList<>();

${Propagator}(${Store} store, java.lang.String name) {
  super(store, name);
  this.store = store;
}

/** Throws unless the arguments meet the def's requires and nothing can overflow. */
abstract void check();

abstract void subscribe();

final ${CPOutcome} post() {
  // Some revisions of Scampi forget a failure when the next constraint is posted.
  if (store.isFailed()) return ${CPOutcome}.Failure;
  for (${CPVarInt} x : variables) {
    // Scampi keeps a domain's size in an int, and counts one past its bounds.
    if (max(max(x) - min(x), max(max(x), -min(x))) >= java.lang.Integer.MAX_VALUE) {
      throw new java.lang.ArithmeticException("a domain would overflow Scampi's ints");
    }
  }
  if (!hasEmptyDomain()) check();
  return store.post(this);
}

@java.lang.Override
protected final ${CPOutcome} setup(${CPPropagStrength} strength) {
  if (hasEmptyDomain()) return ${CPOutcome}.Failure;
  subscribe();
  return propagate();
}

/** Scampi makes such a variable without failing the store. */
private boolean hasEmptyDomain() {
  return variables.stream().anyMatch(x -> min(x) > max(x));
}

final ${CPVarInt} adopt(${CPVarInt} x) {
  variables.add(x);
  return x;
}

final ${CPVarInt}[] adopt(${CPVarInt}[] xs) {
  java.util.Collections.addAll(variables, xs);
  return xs.clone();
}

static long min(${CPVarInt} x) { return x.getMin(); }
static long max(${CPVarInt} x) { return x.getMax(); }
static long size(${CPVarInt} x) { return x.getSize(); }
static boolean has(${CPVarInt} x, long v) { return min(x) <= v && v <= max(x) && x.hasValue((int) v); }
static long min(long a, long b) { return a < b ? a : b; }
static long max(long a, long b) { return a > b ? a : b; }
static long abs(long a) { return a < 0 ? -a : a; }
static <T> long length(T[] array) { return array.length; }
static <T> T at(T[] array, long i) { return array[(int) i]; }`.split('\n');
}

export function listClass({ List, Longs, Set }: JavaTypes): string[] {
  return `/** An array that can grow. A set is held as its ranges: low, high, low, high, ... */
private static final class ${Longs} {
  private long[] entries = new long[8];
  private int length;

  long length() { return length; }
  long get(long i) { return entries[(int) i]; }
  void put(long i, long v) { entries[(int) i] = v; }
  void truncate(long n) { length = (int) n; }

  void push(long v) {
    if (length == entries.length) entries = java.util.Arrays.copyOf(entries, 2 * length);
    entries[length++] = v;
  }

  static ${Longs} of(int[] values) {
    ${Longs} list = new ${Longs}();
    for (int v : values) list.push(v);
    return list;
  }

  static ${Longs} of(boolean[] values) {
    ${Longs} list = new ${Longs}();
    for (boolean v : values) list.push(v ? 1 : 0);
    return list;
  }

  static ${Longs} of(${Set}<java.lang.Integer> values) {
    ${Longs} ranges = new ${Longs}();
    for (int v : values.stream().mapToInt(v -> v).sorted().toArray()) {
      if (ranges.length > 0 && ranges.get(ranges.length - 1) + 1 == v) ranges.length--;
      else ranges.push(v);
      ranges.push(v);
    }
    return ranges;
  }

  static ${Longs}[] of(${List}<? extends ${Set}<java.lang.Integer>> sets) {
    return sets.stream().map(set -> of(set)).toArray(${Longs}[]::new);
  }
}`.split('\n');
}
