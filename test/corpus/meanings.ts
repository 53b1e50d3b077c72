// What each constraint of the corpus means, in plain JavaScript and apart from its checker.
// A set is an array of its members, and a constraint argument is a predicate.

const sum = (xs) => xs.reduce((total, x) => total + x, 0);
const dot = (a, xs) => sum(xs.map((x, i) => a[i] * x));
const count = (xs, test) => xs.filter((x) => test(x)).length;
const occurrences = (xs, v) => count(xs, (x) => x === v);
const booleans = (...xs) => xs.flat().every((x) => x === 0 || x === 1);
const tells = (b, truth) => b === (truth ? 1 : 0);
const distinct = (xs) => new Set(xs).size === xs.length;
const windows = (xs, k) => xs.map((_, i) => xs.slice(i, i + k)).filter((window) => window.length === k);
const chained = (xs, test) => windows(xs, 2).every(([a, b]) => test(a, b));
const clause = (pos, neg) => pos.includes(1) || neg.includes(0);
const loads = (bins, bin, w) => bins.map((_, b) => sum(w.filter((_, i) => bin[i] === b)));
const times = (start, duration) => Array.from({ length: Math.max(duration, 0) }, (_, step) => start + step);

function lexicographic(xs, ys) {
  const first = xs.findIndex((x, i) => x !== ys[i]);
  return first < 0 ? 0 : xs[first] - ys[first];
}

function precedes(s, t, xs) {
  return !xs.includes(t) || (xs.includes(s) && xs.indexOf(s) < xs.indexOf(t));
}

function inverse(xs, x0, ys, y0) {
  return xs.length === ys.length && xs.every((x, i) => ys[x - y0] === i + x0);
}

function cumulative(starts, durations, uses, cap) {
  const busy = starts.map((start, i) => times(start, durations[i]));
  const useAt = (t) => sum(uses.filter((_, i) => busy[i].includes(t)));
  return [cap, ...durations, ...uses].every((x) => x >= 0) && busy.flat().every((t) => useAt(t) <= cap);
}

export const MEANINGS = {
  EQ: (x, y) => x === y,
  NEQ: (x, y) => x !== y,
  LEQ: (x, y) => x <= y,
  LT: (x, y) => x < y,
  GEQ: (x, y) => x >= y,
  GT: (x, y) => x > y,
  EQ_OFFSET: (x, y, c) => x === y + c,
  NEQ_OFFSET: (x, y, c) => x !== y + c,
  LEQ_OFFSET: (x, y, c) => x <= y + c,
  INSET: (x, s) => s.includes(x),
  NOTINSET: (x, s) => !s.includes(x),

  EQ_REIF: (x, y, b) => tells(b, x === y),
  NEQ_REIF: (x, y, b) => tells(b, x !== y),
  LEQ_REIF: (x, y, b) => tells(b, x <= y),
  LT_REIF: (x, y, b) => tells(b, x < y),
  INSET_REIF: (x, s, b) => tells(b, s.includes(x)),
  EQ_OFFSET_REIF: (x, y, c, b) => tells(b, x === y + c),
  NEQ_OFFSET_REIF: (x, y, c, b) => tells(b, x !== y + c),
  LEQ_OFFSET_REIF: (x, y, c, b) => tells(b, x <= y + c),

  PLUS: (x, y, z) => x + y === z,
  MINUS: (x, y, z) => x - y === z,
  NEGATE: (x, y) => x + y === 0,
  SCALE: (k, x, y) => k * x === y,
  TIMES: (x, y, z) => x * y === z,
  DIV: (x, y, z) => Math.trunc(x / y) === z,
  MOD: (x, y, z) => x % y === z,
  ABS: (x, y) => Math.abs(x) === y,
  DISTANCE: (x, y, z) => Math.abs(x - y) === z,
  MIN2: (x, y, z) => Math.min(x, y) === z,
  MAX2: (x, y, z) => Math.max(x, y) === z,

  NOT: (a, b) => booleans(a) && tells(b, !a),
  AND: (a, b, r) => booleans(a, b) && tells(r, a && b),
  OR: (a, b, r) => booleans(a, b) && tells(r, a || b),
  XOR: (a, b, r) => booleans(a, b) && tells(r, a !== b),
  IMPLY: (a, b, r) => booleans(a, b) && tells(r, !a || b),
  BOOLEANS: (xs) => booleans(xs),
  CONJUNCTION: (xs, r) => booleans(xs) && tells(r, !xs.includes(0)),
  DISJUNCTION: (xs, r) => booleans(xs) && tells(r, xs.includes(1)),
  CLAUSE: (pos, neg) => booleans(pos, neg) && clause(pos, neg),
  CLAUSE_REIF: (pos, neg, r) => booleans(pos, neg) && tells(r, clause(pos, neg)),
  PARITY: (xs) => booleans(xs) && occurrences(xs, 1) % 2 === 1,

  SUM: (xs, n) => sum(xs) === n,
  SUM_LEQ: (xs, n) => sum(xs) <= n,
  SUM_GEQ: (xs, n) => sum(xs) >= n,
  SCALAR_PRODUCT: (a, xs, n) => dot(a, xs) === n,
  LINEAR_EQ: (a, xs, c) => dot(a, xs) === c,
  LINEAR_LEQ: (a, xs, c) => dot(a, xs) <= c,
  LINEAR_GEQ: (a, xs, c) => dot(a, xs) >= c,
  LINEAR_NEQ: (a, xs, c) => dot(a, xs) !== c,
  LINEAR_EQ_REIF: (a, xs, c, b) => tells(b, dot(a, xs) === c),
  LINEAR_NEQ_REIF: (a, xs, c, b) => tells(b, dot(a, xs) !== c),
  LINEAR_LEQ_REIF: (a, xs, c, b) => tells(b, dot(a, xs) <= c),

  MAXIMUM: (xs, n) => Math.max(...xs) === n,
  MINIMUM: (xs, n) => Math.min(...xs) === n,
  ARG_MAX: (xs, p) => p >= 0 && xs.indexOf(Math.max(...xs)) === p,
  ARG_MIN: (xs, p) => p >= 0 && xs.indexOf(Math.min(...xs)) === p,

  ELEMENT: (xs, y, z) => xs[y] === z,
  ELEMENT_INT: (a, y, z) => a[y] === z,
  MEMBER: (xs, y) => xs.includes(y),
  TABLE: (xs, t) =>
    xs.length === 0 || windows(t, xs.length).some((row, at) => at % xs.length === 0 && lexicographic(row, xs) === 0),

  EXACTLY: (xs, n, v) => occurrences(xs, v) === n,
  AT_LEAST: (xs, n, v) => occurrences(xs, v) >= n,
  AT_MOST: (xs, n, v) => occurrences(xs, v) <= n,
  AMONG: (n, xs, s) => count(xs, (x) => s.includes(x)) === n,
  COUNT_EQ: (xs, y, n) => occurrences(xs, y) === n,
  GCC: (xs, cover, ns) => cover.every((v, k) => occurrences(xs, v) === ns[k]),
  GCC_LOW_UP: (xs, cover, low, up) =>
    cover.every((v, k) => low[k] <= occurrences(xs, v) && occurrences(xs, v) <= up[k]),

  ALLDIFFERENT: distinct,
  ALLDIFFERENT_OFFSET: (xs, c) => distinct(xs.map((x, i) => x + c[i])),
  ALLDIFFERENT_EXCEPT_0: (xs) => distinct(xs.filter((x) => x !== 0)),
  ALL_EQUAL: (xs) => new Set(xs).size <= 1,

  INCREASING: (xs) => chained(xs, (a, b) => a <= b),
  STRICTLY_INCREASING: (xs) => chained(xs, (a, b) => a < b),
  DECREASING: (xs) => chained(xs, (a, b) => a >= b),
  LEX_LEQ: (xs, ys) => lexicographic(xs, ys) <= 0,
  LEX_LT: (xs, ys) => lexicographic(xs, ys) < 0,
  VALUE_PRECEDE: precedes,
  VALUE_PRECEDE_CHAIN: (c, xs) => chained(c, (s, t) => precedes(s, t, xs)),

  INVERSE_OFFSET: inverse,
  INVERSE: (xs, ys) => inverse(xs, 0, ys, 0),
  CHANNEL: (x, bs) => booleans(bs) && sum(bs) === 1 && bs[x] === 1,

  NO_OVERLAP: (s1, d1, s2, d2) => s1 + d1 <= s2 || s2 + d2 <= s1,
  DISJUNCTIVE: (starts, ds) => ds.every((d) => d >= 0) && distinct(starts.flatMap((start, i) => times(start, ds[i]))),
  CUMULATIVE: cumulative,
  BIN_PACKING_LOAD: (load, bin, w) => bin.every((b) => b in load) && lexicographic(loads(load, bin, w), load) === 0,
  BIN_PACKING: (cap, bin, w) => bin.every((b) => b in cap) && loads(cap, bin, w).every((load, b) => load <= cap[b]),

  SLIDING_SUM: (low, up, k, xs) => windows(xs, k).every((window) => low <= sum(window) && sum(window) <= up),
  AMONG_SEQ: (low, up, k, xs, s) =>
    windows(xs, k)
      .map((window) => count(window, (x) => s.includes(x)))
      .every((inside) => low <= inside && inside <= up),
  CONTIGUITY: (xs) => booleans(xs) && /^0*1*0*$/.test(xs.join('')),

  BOTH: (c, d) => c() && d(),
  EITHER: (c, d) => c() || d(),
  IMPLIES: (c, _, d) => !c() || d(),
  EQUIVALENT: (c, _, d) => c() === d(),
  REIFY: (b, c) => tells(b, c()),
  HALF_REIFY: (b, c) => booleans(b) && (!b || c()),
  IF_THEN_ELSE: (b, c, d) => booleans(b) && (b ? c() : d()),

  COUNT: (xs, n, c) => count(xs, c) === n,
  COUNT_AT_LEAST: (xs, n, c) => count(xs, c) >= n,
  COUNT_AT_MOST: (xs, n, c) => count(xs, c) <= n,
  ALL: (xs, c) => count(xs, c) === xs.length,
  EXISTS: (xs, c) => count(xs, c) > 0,
  SELECTED: (xs, p, c) => p in xs && c(xs[p]),
  SLIDE: chained,
  ALL_PAIRS: (xs, c) => xs.every((x, i) => xs.slice(i + 1).every((later) => c(x, later))),
  POINTWISE: (xs, ys, c) => xs.every((x, i) => c(x, ys[i])),
  COUNT_NEIGHBOURS: (xs, n, c) => count(windows(xs, 2), ([a, b]) => c(a, b)) === n,
};
