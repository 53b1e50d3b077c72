// Net costs: what a search takes with a propagator, less what it takes without, as a percentage of the built-in's.
const GROWTH_LENGTHS = [100, 1000];
const GROWTH_VALUES = 9;

function variantsOf({ inTable }) {
  return ['builtin', 'generated', ...(inTable ? ['decomposition'] : []), 'dummy'];
}

function checkAgreement({ name, free }, results) {
  const { builtin, generated } = results;
  for (const [variant, { solutions }] of Object.entries(results)) {
    if (solutions !== builtin.solutions && !(free && variant === 'dummy')) {
      throw new Error(`${name}: ${variant} finds ${solutions} solutions, and the built-in ${builtin.solutions}`);
    }
  }
  if (generated.nodes !== builtin.nodes) {
    throw new Error(`${name}: the generated code visits ${generated.nodes} nodes, and the built-in ${builtin.nodes}`);
  }
}

/** Runs each variant once. Where the dummy problem has more solutions, it is stopped after as many nodes. */
function searchAll(constraint, size, measure) {
  const results = {};
  for (const variant of variantsOf(constraint)) {
    const { builtin } = results;
    const limit = variant === 'dummy' && constraint.free ? Math.round(builtin.nodes / builtin.seconds.length) : 0;
    results[variant] = measure(['search', constraint.name, variant, size, size, limit]);
  }
  checkAgreement(constraint, results);
  return results;
}

function net(costOf) {
  const percentage = (variant) => (100 * (costOf(variant) - costOf('dummy'))) / (costOf('builtin') - costOf('dummy'));
  return (variant) => Math.round(10 * percentage(variant)) / 10;
}

function row(constraint, percentageOf) {
  const compared = variantsOf(constraint).filter((variant) => variant === 'generated' || variant === 'decomposition');
  return Object.fromEntries(compared.map((variant) => [variant, percentageOf(variant)]));
}

export function netInstructions(models, constraint, size) {
  const results = searchAll(constraint, size, (task) => models.counted(task));
  const { solutions, nodes } = results.builtin;
  const percentageOf = net((variant) => results[variant].instructions);
  return { ...row(constraint, percentageOf), solutions, nodes };
}

/** The variants take turns, and for each heuristic the fastest round counts. */
export function netTime(models, constraint, size, rounds) {
  const all = Array.from({ length: rounds }, () => searchAll(constraint, size, (task) => models.timed(task)));
  const secondsOf = (variant) => {
    const times = all.map((results) => results[variant].seconds);
    const fastest = times[0].map((_, heuristic) => Math.min(...times.map((round) => round[heuristic])));
    return fastest.reduce((total, seconds) => total + seconds);
  };
  return row(constraint, net(secondsOf));
}

/** The instructions of one propagation on the way to a first leaf, for a short and for a ten times longer array. */
export function growth(models, { name }) {
  const [short, long] = GROWTH_LENGTHS.map((length) => {
    const { instructions, propagations } = models.counted(['dive', name, 'generated', length, GROWTH_VALUES, 0]);
    return Math.round(instructions / propagations);
  });
  return { [GROWTH_LENGTHS[0]]: short, [GROWTH_LENGTHS[1]]: long, factor: Math.round((10 * long) / short) / 10 };
}
