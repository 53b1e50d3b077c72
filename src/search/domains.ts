// Random stores around an assignment, and random stores and assignments within a store.
import { IntSet } from '../semantics/int-set.js';
import type { Domains } from '../semantics/store.js';
import type { Random } from '../support/random.js';
import type { Drafter } from './draft.js';
import { singleton } from './places.js';

/** A member of a finite set that is not empty. The ends of its ranges come up most. */
export function someMember(set: IntSet, random: Random): bigint {
  const [low, high] = random.pick(set.ranges).map(BigInt);
  const offset = BigInt(random.between(0, Math.min(Number(high - low), 8)));
  return random.chance(0.5) ? low + offset : high - offset;
}

function around(value: bigint, { random, palette }: Drafter): IntSet {
  if (random.chance(0.25)) return IntSet.of([value, palette.integer(), palette.integer()]);
  const range = IntSet.range(value - palette.reach(), value + palette.reach());
  if (random.chance(0.65)) return range;
  const holes = IntSet.of([someMember(range, random), someMember(range, random)]);
  return range.minus(holes).union(singleton(value));
}

/** A store that holds the assignment and that `admits` accepts. */
export function widened(assignment: Domains, drafter: Drafter, admits: (domains: Domains) => boolean): Domains {
  const { random } = drafter;
  const openShare = random.pick([1, 1, 0.7, 0.4, 1.5 / assignment.length]);
  const wanted = assignment.map((fixed) => (random.chance(openShare) ? around(BigInt(fixed.min), drafter) : fixed));
  if (admits(wanted)) return wanted;

  // A `requires` mostly bounds a variable on one side.
  let domains = assignment;
  assignment.forEach(({ min: value }, id) => {
    const sides = [IntSet.UNIVERSE, IntSet.range(0n, Infinity), IntSet.range(value, Infinity)];
    const parts = [...sides, IntSet.range(-Infinity, value), IntSet.range(0n, 1n)].map((side) =>
      wanted[id].inter(side),
    );
    const options = parts.filter((part) => part.has(value) && !part.isSingleton).map((part) => domains.with(id, part));
    domains = options.find(admits) ?? domains;
  });
  return domains;
}

/** Some of the domain's values, `kept` among them. */
function part(domain: IntSet, kept: bigint, random: Random): IntSet {
  const cut = someMember(domain, random);
  const lost = random.pick([singleton(cut), IntSet.range(cut, Infinity), IntSet.range(-Infinity, cut), domain]);
  return domain.minus(lost).union(singleton(kept));
}

/** A store between the assignment and the store that holds it. */
export function narrowed(domains: Domains, assignment: Domains, random: Random): Domains {
  const share = random.pick([0.7, 1.2 / domains.length]);
  return domains.map((domain, id) =>
    random.chance(share) ? part(domain, BigInt(assignment[id].min), random) : domain,
  );
}

export function someAssignment(domains: Domains, random: Random): Domains {
  return domains.map((domain) => (domain.isSingleton ? domain : singleton(someMember(domain, random))));
}

/** Every assignment within the store. */
export function* assignments(domains: Domains, chosen: Domains = []): Generator<Domains> {
  if (chosen.length === domains.length) yield chosen;
  else for (const value of domains[chosen.length].values()) yield* assignments(domains, [...chosen, singleton(value)]);
}

export function countAssignments(domains: Domains): bigint {
  return domains.reduce((product, domain) => product * domain.size, 1n);
}
