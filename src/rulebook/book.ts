import type { Term } from '../ir/term.js';
import type { Derivation } from '../rewrite/derivation.js';
import { rewrite } from '../rewrite/rewrite.js';
import type { Mechanism, RewriteSystem, Rule } from '../rewrite/system.js';
import { FAMILIES, type Family } from './families.js';
import { orderedSystem, simplificationSystem } from './systems.js';

export interface FamilyRule extends Rule {
  readonly family: Family;
  readonly comment: string;
}

export interface RuleSource {
  /** A family's rules, in the order in which they are tried. */
  rulesOf(family: Family): readonly FamilyRule[];
  fingerprint(): string;
}

export interface RewriteOptions {
  /** Tried before the family's own mechanisms. Pass the same array each time, and the rules are indexed once. */
  readonly mechanisms?: readonly Mechanism[];
  /** How many steps may be taken. */
  readonly budget?: number;
}

export type Listener = (family: Family, derivation: Derivation) => void;

const NO_MECHANISMS: readonly Mechanism[] = [];

/** The rules of all families. Each family is read when it is first needed. */
export class Rulebook {
  private readonly families = new Map<Family, readonly FamilyRule[]>();
  private readonly systems = new WeakMap<readonly Mechanism[], Map<Family, RewriteSystem>>();
  private readonly listeners: Listener[] = [];
  private knownFingerprint: string | undefined;

  constructor(private readonly source: RuleSource) {}

  get rules(): FamilyRule[] {
    return FAMILIES.flatMap((family) => this.rulesOf(family));
  }

  /** Changes whenever a rule does. */
  get fingerprint(): string {
    return (this.knownFingerprint ??= this.source.fingerprint());
  }

  rulesOf(family: Family): readonly FamilyRule[] {
    if (!this.families.has(family)) this.families.set(family, this.source.rulesOf(family));
    return this.families.get(family)!;
  }

  system(family: Family, mechanisms = NO_MECHANISMS): RewriteSystem {
    if (!this.systems.has(mechanisms)) this.systems.set(mechanisms, new Map());
    const systems = this.systems.get(mechanisms)!;
    if (!systems.has(family)) {
      const rules = this.rulesOf(family);
      const system =
        family === 'simplification'
          ? simplificationSystem(rules, mechanisms)
          : orderedSystem(family, rules, mechanisms, () => this.system('simplification'));
      systems.set(family, system);
    }
    return systems.get(family)!;
  }

  rewrite(family: Family, term: Term, options: RewriteOptions = {}): Derivation {
    const derivation = rewrite(this.system(family, options.mechanisms), term, options.budget);
    for (const listener of this.listeners) listener(family, derivation);
    return derivation;
  }

  /** Tells the listener of every rewriting from now on. */
  listen(listener: Listener): void {
    this.listeners.push(listener);
  }

  /** The same rulebook with these rules switched off. */
  without(...names: string[]): Rulebook {
    return new Rulebook({
      rulesOf: (family) => this.rulesOf(family).filter(({ name }) => !names.includes(name)),
      fingerprint: () => `${this.fingerprint} without ${names.toSorted().join(' ')}`,
    });
  }
}
