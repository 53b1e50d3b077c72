// Where the numbers and the lengths of random stores come from.
import { plain } from '../ir/annotations.js';
import type { GuardedPropagator } from '../ir/definition.js';
import { TRUE, type Term } from '../ir/term.js';
import { subterms } from '../ir/traverse.js';
import type { Random } from '../support/random.js';

const RADII = [1, 1, 2, 2, 3, 3, 4, 6, 9, 15, 40];
const LENGTHS = [0, 1, 1, 2, 2, 2, 3, 3, 3, 3, 4, 4, 4, 5, 6, 8];
const FAR = [100n, 1000n, 65536n, 2n ** 31n];
const LONGEST = 1100n;

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

/** The value of arithmetic on numbers alone, such as `60 * 24`. */
function literalValue(term: Term, known: ReadonlyMap<Term, bigint>): bigint | undefined {
  if (term.op === 'num') return term.value;
  const [left, right] = term.args.map((arg) => known.get(arg));
  if (left === undefined || right === undefined) return undefined;
  if (term.op === 'add') return left + right;
  if (term.op === 'sub') return left - right;
  return term.op === 'mul' ? left * right : undefined;
}

/** The numbers in a propagator and its def that small stores do not reach. Behaviour tends to change there. */
export function landmarksOf({ body, definition }: GuardedPropagator): bigint[] {
  const known = new Map<Term, bigint>();
  for (const term of subterms(plain(body), definition.requires, definition.checker ?? TRUE)) {
    const value = literalValue(term, known);
    if (value !== undefined) known.set(term, value);
  }
  return [...new Set([...known.values()].map(magnitude))].filter((value) => value > 2n);
}

export interface PaletteOptions {
  /** Rises from 0 to 1 over the first rounds of a search, so that small stores come first. */
  readonly maturity: number;
  /** How often arrays are long: as long as a landmark, if there is one. */
  readonly longShare?: number;
}

/** The style of one store. Few values that meet often find more faults than many that never do. */
export class Palette {
  readonly radius: number;
  /** The length that most of the store's arrays have. */
  readonly length: number;
  private readonly signed: boolean;
  private readonly centres: bigint[] = [];

  constructor(
    private readonly random: Random,
    private readonly landmarks: readonly bigint[],
    { maturity, longShare = 0.05 }: PaletteOptions,
  ) {
    const early = <T>(items: readonly T[]): T => random.pick(items.slice(0, items.length * (0.5 + maturity / 2)));
    this.radius = early(RADII);
    this.signed = random.chance(0.55);
    this.length = early(LENGTHS);
    if (random.chance(longShare)) this.length = this.landmarkCount(LONGEST) ?? random.between(5, 9);
    if (landmarks.length > 0 && random.chance(0.3)) this.centres.push(random.pick(landmarks), random.pick(landmarks));
    else if (random.chance(0.02 * maturity)) this.centres.push(random.pick(FAR));
  }

  integer(): bigint {
    const { random, radius } = this;
    if (this.centres.length === 0 || random.chance(0.3))
      return BigInt(random.between(this.signed ? -radius : 0, radius));
    const value = random.pick(this.centres) + BigInt(random.between(-1, 1));
    return this.signed && random.chance(0.4) ? -value : value;
  }

  anyLength(): number {
    return this.random.chance(0.7) ? this.length : this.random.between(0, Math.min(this.length + 2, 8));
  }

  /** How far a domain reaches to one side of a value. */
  reach(): bigint {
    const landmark = this.random.chance(0.03) ? this.landmarkCount(2n ** 32n) : undefined;
    return BigInt(landmark ?? (this.random.chance(0.35) ? 0 : this.random.between(1, Math.min(this.radius + 1, 7))));
  }

  private landmarkCount(limit: bigint): number | undefined {
    const counts = this.landmarks.filter((landmark) => landmark <= limit);
    return counts.length === 0 ? undefined : Number(this.random.pick(counts)) + this.random.between(-1, 2);
  }
}
