// `X in S`. The set is evaluated in full before the variable changes.
import { bind, instantiate } from '../../ir/binders.js';
import { INF, make, SUP, UNIV, type Term } from '../../ir/term.js';
import * as e from '../code/expressions.js';
import { isInterval as hasNoHoles, narrow } from '../code/ranges.js';
import type { Writer } from '../code/writer.js';
import type { Expression } from '../lowered.js';
import type { Tell } from '../plan.js';
import type { Change } from '../reads.js';
import { DOMAIN_DIFFERENCE, DOMAIN_INTERSECTION } from '../routines/domains.js';
import { APPEND, CARDINALITY, SORT } from '../routines/sets.js';
import { boundsOf, each, isInterval } from './iteration.js';
import type { Lowering } from './lowering.js';
import { gatherUnion } from './sets.js';

class TellLowering {
  private readonly code: Writer;
  private readonly variable: Expression;
  private readonly fastPaths: boolean;

  constructor(
    private readonly lowering: Lowering,
    private readonly step: Tell,
    private readonly again: Expression,
  ) {
    this.code = lowering.code;
    this.variable = this.code.keep('variable', lowering.value(step.variable));
    this.fastPaths = lowering.surroundings.uses('fast-paths');
  }

  within(set: Term): void {
    const { code, lowering } = this;
    const [first, second] = set.args;
    if (set === UNIV) return;
    if (set.op === 'setOf' && set.args.length === 1) return this.fix(code.keep('value', lowering.value(first)));
    if (set.op === 'range') return this.between(this.bound(first, INF), this.bound(second, SUP));
    if (isInterval(set)) return this.moveBounds(...boundsOf(lowering, set));
    if (set.op === 'minus' && first === UNIV) return this.outside(second);
    if (set.op === 'if') return this.withinBranch(set);
    if (set.op === 'filter') return this.withinFilter(set);
    if (set.op === 'dom' && this.fastPaths) return this.withinDomain(set);
    if (set.op === 'unionOver' && this.fastPaths) return this.withinUnion(set);
    this.withinList(lowering.list(set));
  }

  private bound(term: Term, idle: Term): Expression | undefined {
    return term === idle ? undefined : this.code.keep(idle === INF ? 'low' : 'high', this.lowering.value(term));
  }

  /** `landed` says that a new bound is the one that was asked for. */
  private changed(keeps?: Change['keeps'], landed = e.FALSE): void {
    const { repeat, variable } = this.step;
    const conditions = { always: e.TRUE, never: e.FALSE, ifFixed: e.isFixed(this.variable), ifHole: e.not(landed) };
    this.code.if(conditions[repeat], () => this.code.assign(this.again, e.TRUE));
    this.lowering.cache.changed({ variable, keeps }, repeat === 'always');
  }

  private between(low: Expression | undefined, high: Expression | undefined): void {
    if (!low || !high || !this.fastPaths) return this.moveBounds(low, high);
    this.code.if(
      e.eq(low, high),
      () => this.fix(low),
      () => this.moveBounds(low, high),
    );
  }

  private moveBounds(low: Expression | undefined, high: Expression | undefined): void {
    const { code, variable } = this;
    const [min, max] = [e.minOf(variable), e.maxOf(variable)];
    if (low) {
      code.if(e.gt(low, min), () => {
        code.finishIf(e.gt(low, max), 'failed');
        code.tell('setMin', variable, low);
        this.changed('max', e.eq(min, low));
      });
    }
    if (high) {
      code.if(e.lt(high, max), () => {
        code.finishIf(e.lt(high, min), 'failed');
        code.tell('setMax', variable, high);
        this.changed('min', e.eq(max, high));
      });
    }
  }

  private fix(value: Expression): void {
    const { code, variable } = this;
    code.finishIf(e.not(e.contains(variable, value)), 'failed');
    code.if(e.not(e.isFixed(variable)), () => {
      code.tell('assign', variable, value);
      this.changed(undefined, e.TRUE);
    });
  }

  private outside(set: Term): void {
    const { code, lowering, variable } = this;
    if (set.op !== 'setOf') {
      const kept = code.buffer('kept');
      code.run(DOMAIN_DIFFERENCE, kept, variable, lowering.list(set));
      return this.become(kept);
    }
    for (const value of set.args.map((entry) => code.keep('value', lowering.value(entry)))) {
      code.if(e.contains(variable, value), () => {
        code.finishIf(e.isFixed(variable), 'failed');
        code.tell('remove', variable, value);
        this.changed();
      });
    }
  }

  /** `kept` is a part of the domain. */
  private become(kept: Expression, count = this.code.call(CARDINALITY, kept)): void {
    const { code, variable } = this;
    code.if(e.lt(count, e.sizeOf(variable)), () => {
      code.finishIf(e.isEmpty(kept), 'failed');
      narrow(code, variable, kept);
      this.changed();
    });
  }

  private withinList(list: Expression): void {
    const kept = this.code.buffer('kept');
    this.code.run(DOMAIN_INTERSECTION, kept, this.variable, list);
    this.become(kept);
  }

  private withinBranch({ args: [condition, then, otherwise] }: Term): void {
    this.code.if(
      this.lowering.value(condition),
      () => this.within(then),
      () => this.within(otherwise),
    );
  }

  private withinDomain(set: Term): void {
    const { code, lowering } = this;
    const other = code.keep('variable', lowering.value(set.args[0]));
    code.if(
      hasNoHoles(code, other),
      () => this.between(code.keep('low', e.minOf(other)), code.keep('high', e.maxOf(other))),
      () => this.withinList(lowering.list(set)),
    );
  }

  /** Only the values that the domain holds are put to the test. */
  private withinFilter(set: Term): void {
    const { code, lowering } = this;
    const domain = make('dom', this.step.variable);
    const [base, test] = set.args;
    const inDomain = (index: Term): Term => make('and', make('member', index, domain), instantiate(test, index));
    const [kept, count] = [code.buffer('kept'), code.variable('count', 0)];
    code.truncate(kept);
    each(lowering, base === domain ? set : bind('filter', base, inDomain), (index) => {
      code.run(APPEND, kept, lowering.value(index), lowering.value(index));
      code.increase(count, 1);
    });
    this.become(kept, count);
  }

  /** The union is not finished if a part of it covers the domain. */
  private withinUnion(set: Term): void {
    const { code, lowering, variable } = this;
    const [indices, part] = set.args;
    const supports = (index: Term): Term => make('member', make('min', this.step.variable), instantiate(part, index));
    const whenFixed = (): void => code.finishIf(e.not(lowering.simplified(bind('any', indices, supports))), 'failed');
    const inGeneral = (): void => {
      const [ranges, done] = [code.buffer('union'), code.variable('covered', e.FALSE)];
      const lastLow = e.entry(ranges, e.sub(e.length(ranges), 2));
      const covers = [e.le(lastLow, e.minOf(variable)), e.ge(e.last(ranges), e.maxOf(variable))];
      code.truncate(ranges);
      gatherUnion(lowering, set, ranges, { done, enough: e.and(e.not(e.isEmpty(ranges)), ...covers) });
      code.if(e.not(done), () => {
        code.run(SORT, ranges);
        this.withinList(ranges);
      });
    };
    code.if(e.isFixed(variable), whenFixed, () => {
      if (indices.op !== 'dom') return inGeneral();
      const onlyPart = (): void => this.within(instantiate(part, make('min', indices.args[0])));
      code.if(e.isFixed(lowering.value(indices.args[0])), onlyPart, inGeneral);
    });
  }
}

/** Sets `again` when the change calls for another pass. */
export function lowerTell(lowering: Lowering, step: Tell, again: Expression): void {
  new TellLowering(lowering, step, again).within(step.set);
}
