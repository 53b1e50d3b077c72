import type { Op } from '../ir/operators.js';
import type { Term } from '../ir/term.js';

export interface Rule {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  readonly left: Term;
  readonly right: Term;
  readonly condition: Term;
}

/** A step that code computes, where no finite set of rules could. It must depend on the term alone. */
export interface Mechanism {
  readonly name: string;
  readonly heads: readonly Op[];
  /** `outside` sees a term before its operands are rewritten; `first` and `last` come before and after the rules. */
  readonly stage: 'outside' | 'first' | 'last';
  /** The term itself, or nothing, means that it does not apply. */
  apply(term: Term): Term | undefined;
}

export interface Matching {
  /** Whether terms are taken modulo commutativity and associativity, which loses the order of operands. */
  readonly unordered: boolean;
  /** A term with any number of operands as an equal one with two, for patterns to take apart. */
  readonly split?: (term: Term) => Term | undefined;
  /** Where terms are ordered: an equal term with its two operands exchanged, for patterns to try second. */
  readonly mirror?: (term: Term) => Term | undefined;
}

export interface SystemOptions extends Matching {
  /** Where several rules match, the earliest wins. */
  readonly rules: readonly Rule[];
  readonly mechanisms?: readonly Mechanism[];
  /** Goes on with a side condition that this system has not brought to `true` or `false`. */
  readonly conditions?: () => RewriteSystem;
}

/** Rules and mechanisms, indexed by the operator at the head of the terms that they apply to. */
export class RewriteSystem {
  private readonly rulesByHead = new Map<Op, Rule[]>();
  private readonly mechanismsByHead = new Map<Op, Mechanism[]>();

  constructor(readonly options: SystemOptions) {
    for (const rule of options.rules) append(this.rulesByHead, rule.left.op, rule);
    for (const mechanism of options.mechanisms ?? []) {
      for (const head of mechanism.heads) append(this.mechanismsByHead, head, mechanism);
    }
  }

  rulesFor(term: Term): readonly Rule[] {
    return this.rulesByHead.get(term.op) ?? [];
  }

  mechanismsFor(term: Term): readonly Mechanism[] {
    return this.mechanismsByHead.get(term.op) ?? [];
  }
}

function append<Item>(table: Map<Op, Item[]>, head: Op, item: Item): void {
  const items = table.get(head);
  if (items) items.push(item);
  else table.set(head, [item]);
}

export function isMechanism(reason: Rule | Mechanism): reason is Mechanism {
  return 'apply' in reason;
}
