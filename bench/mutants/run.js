// Proves one-token mutants of the corpus, and holds every verdict against a brute-force oracle.
// Usage: npm run bench:mutants -- [--count 1000] [--seed 1] [--timeout 20] [--jobs N] [--generated] [--json]
// With --generated, the mutants are of random propagators instead.
import { parseArgs } from 'node:util';
import { Random } from '../../dist/support/random.js';
import { randomDefinition } from './generate.js';
import { contradictionsIn, judgeAll } from './judge.js';
import { corpusSources, sampleMutants } from './mutate.js';

const ORACLE_STEPS = 500_000;
const LEAST_REFUTED_SHARE = 0.95;

const { values: flags } = parseArgs({
  options: {
    count: { type: 'string', default: '1000' },
    seed: { type: 'string', default: '1' },
    timeout: { type: 'string', default: '20' },
    jobs: { type: 'string' },
    generated: { type: 'boolean' },
    json: { type: 'boolean' },
  },
});

const count = Number(flags.count);
const random = new Random(Number(flags.seed));
const sources = flags.generated ? Array.from({ length: count }, () => randomDefinition(random)) : corpusSources();
const judgements = await judgeAll(sampleMutants(sources, count, random), {
  oracleSteps: ORACLE_STEPS,
  timeout: Number(flags.timeout),
  jobs: flags.jobs && Number(flags.jobs),
});

const contradictions = contradictionsIn(judgements);
const open = judgements.filter(({ proved, refuted }) => !proved && !refuted);
const refuted = judgements.filter((judgement) => judgement.refuted).length;
const missed = open.filter(({ faulty }) => faulty).length;
const figures = {
  mutants: judgements.length,
  proved: judgements.filter(({ proved }) => proved).length,
  refuted,
  faultyButNotRefuted: missed,
  undecided: open.length - missed,
  contradictions: contradictions.length,
  refutedShareOfFaulty: refuted / (refuted + missed),
  // As if every mutant that nobody has decided were faulty.
  refutedShareOfUnproved: refuted / (refuted + open.length),
};

for (const { subject, faulty } of open) {
  console.error(`${faulty ? 'missed' : 'undecided'}: ${subject.definition.name}, ${subject.change}`);
}
for (const contradiction of contradictions) console.error(contradiction);
if (flags.json) console.log(JSON.stringify(figures));
else console.table(figures);
process.exitCode = contradictions.length > 0 || figures.refutedShareOfFaulty < LEAST_REFUTED_SHARE ? 1 : 0;
