/** What `--disable` can name, with what each does. */
export const OPTIMISATION_SUMMARIES = {
  algebra: 'rewrite expressions by the rules in rules/optimisation',
  reorder: 'run loops last, and take a loop over i < j as one over all pairs',
  share: 'compute a repeated or loop-invariant expression once, until a tell changes what it reads',
  fuse: 'compute the aggregates over one index set in one loop',
  'all-but-one': 'get an aggregate over all indices but one from the total, in constant time',
  slack: 'skip a loop when the aggregates show that it cannot prune',
  'fast-paths': 'treat fixed variables and domains without holes apart',
  scratch: 'keep the buffers for sets from run to run, so that propagation does not allocate',
  subsume: 'switch the propagator off once its checker is entailed',
  drop: 'fold decided entries of an array into constants, and cancel their subscriptions',
  pairs: 'in a loop over all pairs of entries, give a fixed entry one turn, and then drop it',
  'one-pass': 'repeat the instructions only after a change that can make one of them prune again',
  events: 'wake only on the changes that the instructions can see',
} as const;

export type Optimisation = keyof typeof OPTIMISATION_SUMMARIES;
export const OPTIMISATIONS = Object.keys(OPTIMISATION_SUMMARIES) as readonly Optimisation[];
