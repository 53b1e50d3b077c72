// For each optimisation, propagators of its shape and near misses, and how it shows in the lowered form.
import { expressionsIn, statementsIn } from '../../src/compile/code/visit.js';
import type { Block, Program } from '../../src/compile/lowered.js';
import type { Optimisation } from '../../src/compile/optimisations.js';

export interface Shape {
  readonly shows: (program: Program, run: Block) => boolean;
  /** Bodies of a def, by what sets each apart. */
  readonly applies: Readonly<Record<string, string>>;
  readonly refuses: Readonly<Record<string, string>>;
  /** The optimisations that would hide this one. */
  readonly without?: readonly Optimisation[];
  /** Whether nothing of it is left when the prover shows nothing. */
  readonly restsOnProof?: boolean;
}

export const PARAMETERS = 'vint[] X, vint N, vint M, int k, set s';

const count = (run: Block, kind: string) => statementsIn(run).filter((statement) => statement.kind === kind).length;
const hasSwap: Shape['shows'] = (_, run) => count(run, 'swap') > 0;
const hasOneLoop: Shape['shows'] = (_, run) => count(run, 'for') === 1;
const body = (instructions: string, checker = 'true') => `propagator { ${instructions} } checker { ${checker} }`;

const LOW = 'sum(i in rng(X))(min(X[i]))';
const HIGH = 'sum(i in rng(X))(max(X[i]))';
const TAIL = '1 .. card(rng(X)) - 1';
const TOTAL = `N in ${LOW} .. sup;`;
const othersSum = (entry = 'min(X[j])') => `sum(j in rng(X) minus {i})(${entry})`;
const eachAtMost = (limit: string) => `forall(i in rng(X)) X[i] in inf .. ${limit};`;
const ROOM = eachAtMost(`max(N) - ${othersSum()}`);
const pairs = (inner: string, action: string) => body(`forall(i in rng(X)) forall(j in ${inner}) { ${action} }`);
const APART = 'X[j] in univ minus {val(X[i])};';

export const SHAPES: Readonly<Record<Optimisation, Shape>> = {
  algebra: {
    shows: ({ buffers }) => buffers.length === 0,
    applies: {
      'a counted filter': body('N in card({i in rng(X) : min(X[i]) > k}) .. sup;'),
      'membership of a union': body('once(not k memberOf s union dom(M)) fail;'),
    },
    refuses: { 'a set that has to be built': body('N in s union dom(M);') },
  },
  reorder: {
    shows: (_, run) => {
      const actions = statementsIn(run).filter(({ kind }) => kind === 'tell');
      return actions[0].variable.kind === 'field';
    },
    applies: { 'a total after the loop': body(ROOM + TOTAL) },
    refuses: {
      'a step that the loop makes safe': body(`forall(i in rng(X)) X[i] in 0 .. sup; N in inf .. 9 / (1 + ${LOW});`),
      'a step that is not monotonic': body(`${ROOM} N in ${HIGH} .. sup;`),
      'a step before one that is not monotonic': body(ROOM + TOTAL + eachAtMost('min(N)')),
    },
  },
  share: {
    shows: hasOneLoop,
    without: ['drop', 'fuse', 'one-pass'],
    applies: { 'a sum used twice': body(`${TOTAL} M in inf .. k - ${LOW};`) },
    refuses: { 'a tell between the uses': body(`${TOTAL} X[k] in 1 .. sup; M in inf .. k - ${LOW};`) },
  },
  fuse: {
    shows: hasOneLoop,
    without: ['drop'],
    applies: { 'two sums over one set': body(`N in ${LOW} .. ${HIGH};`) },
    refuses: { 'sums over two sets': body(`N in ${LOW} .. sum(v in s)(v);`) },
  },
  'all-but-one': {
    shows: ({ cost }) => cost === 'linear',
    applies: {
      'a sum': body(ROOM),
      'a maximum': body(eachAtMost('max(j in {j in rng(X) : j != i})(max(X[j]))')),
      'a quantifier': body('forall(i in rng(X)) once(and(j in rng(X))(j = i or max(X[j]) < k)) X[i] in k .. sup;'),
      'a zero in its place': body(eachAtMost('k - sum(j in rng(X))(if j = i then 0 else min(X[j]))')),
      'a part of the array': body(`forall(i in ${TAIL}) X[i] in inf .. k - sum(j in (${TAIL}) minus {i})(min(X[j]));`),
      'a count': body(eachAtMost('k - card({j in 0 .. card(rng(X)) - 1 : i != j and min(X[j]) > 0})')),
    },
    refuses: {
      'entries that depend on the index': body(eachAtMost(`k - ${othersSum('abs(i - j) * min(X[j])')}`)),
      'an own entry that may be undefined': body(eachAtMost(othersSum('k / (j - 1)'))),
    },
  },
  slack: {
    shows: (_, run) => statementsIn(run).some(({ kind, then }) => kind === 'if' && count(then, 'for') > 0),
    without: ['drop', 'subsume'],
    applies: { 'room left by the others': body(TOTAL + ROOM) },
    refuses: { 'a tell that is not of bounds': body(`forall(i in rng(X)) X[i] in s + ${othersSum('j')};`) },
  },
  'fast-paths': {
    shows: (_, run) => expressionsIn(run).some(({ query }) => query === 'interval'),
    applies: { 'a domain that may have no holes': body('N in dom(M);') },
    refuses: { 'a constant set': body('N in s;') },
  },
  scratch: {
    shows: ({ buffers, keepsBuffers }) => keepsBuffers && buffers.length > 0,
    applies: { 'a set that has to be built': body('N in s union dom(M);') },
    refuses: { 'bounds alone': body('N in min(M) .. sup;') },
  },
  subsume: {
    shows: (_, run) => statementsIn(run).some(({ outcome }) => outcome === 'subsumed'),
    applies: { 'a comparison': body('N in min(M) .. sup;', 'val(M) <= val(N)') },
    refuses: {
      'a test that costs more than a run': body(TOTAL, `and(i in rng(X))(${othersSum('val(X[j])')} <= val(N))`),
    },
  },
  drop: {
    shows: hasSwap,
    restsOnProof: true,
    applies: {
      'a total and a loop': body(TOTAL + ROOM),
      'a loop and a total': body(ROOM + TOTAL),
      'two loops': body(`${TOTAL} ${ROOM} forall(i in rng(X)) post(LEQ(X[i], M));`),
    },
    refuses: {
      'a position used as a weight': body('N in sum(i in rng(X))(i * min(X[i])) .. sup;'),
      'an entry that a fixed row does not settle': body('N in sum(i in rng(X))(max(min(X[i]), min(M))) .. sup;'),
      'a fixed row that may still fail': body(ROOM),
    },
  },
  pairs: {
    shows: hasSwap,
    restsOnProof: true,
    applies: {
      'all others': pairs('rng(X) minus {i}', APART),
      'a test for the own index': pairs('rng(X)', `once(i != j) ${APART}`),
      'each pair once': pairs('0 .. i - 1', 'post(NEQ(X[i], X[j]));'),
    },
    refuses: {
      'a row that speaks before it is fixed': pairs('rng(X) minus {i}', 'X[j] in inf .. max(X[i]) + k;'),
      'a row that has more to hear': pairs('rng(X) minus {i}', 'X[j] in univ minus {val(X[i]) + k};'),
      'each pair once, one way': pairs('0 .. i - 1', APART),
    },
  },
  'one-pass': {
    shows: (_, run) => !statementsIn(run).some(({ kind, condition }) => kind === 'while' && condition.kind === 'bool'),
    applies: {
      'tells that do not see each other': body('N in min(M) .. sup; M in inf .. max(N);'),
      'a second pass that is proved idle': body('N in dom(M); M in dom(N);'),
    },
    refuses: { 'tells that feed each other': body('N in dom(M) + 1; M in dom(N) + k;') },
  },
  events: {
    shows: ({ fields }) => fields.find(({ parameter }) => parameter.name === 'M')!.event !== 'domain',
    applies: { 'one bound': body('N in min(M) .. sup;'), 'a value': body('N in {val(M)};') },
    refuses: { 'a whole domain': body('N in dom(M);') },
  },
};
