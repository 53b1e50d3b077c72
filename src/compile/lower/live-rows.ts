// The rows that are not yet decided stand at the front of their arrays; the others live on in constants.
import { instantiate } from '../../ir/binders.js';
import type { Term } from '../../ir/term.js';
import * as e from '../code/expressions.js';
import type { Expression, StateCell } from '../lowered.js';
import type { Rows } from '../plan.js';
import { combine, groupOf, identityOf, lowerGroup } from './aggregates.js';
import type { Lowering } from './lowering.js';

export const LIVE_LENGTH = 'liveLength';
const POSTED_LENGTH = 'postedLength';

function cell(name: string): Expression {
  return { kind: 'state', name, type: 'int' };
}

export class LiveRows {
  readonly count = cell(LIVE_LENGTH);
  readonly postedLength = cell(POSTED_LENGTH);

  constructor(private readonly rows: Rows) {}

  holds(array: Term): boolean {
    return this.rows.columns.includes(array);
  }

  /** What the decided rows add to the aggregate. */
  constantOf(aggregate: Term): Expression | undefined {
    const position = this.rows.folded.findIndex((sharing) => sharing.includes(aggregate));
    return position < 0 ? undefined : cell(`folded${position + 1}`);
  }

  /** `array` is the field of a column. */
  state(array: Expression): StateCell[] {
    return [
      { name: LIVE_LENGTH, initial: e.length(array) },
      { name: POSTED_LENGTH, initial: e.length(array) },
      ...this.rows.folded.map(([first], position) => ({ name: `folded${position + 1}`, initial: identityOf(first) })),
    ];
  }

  /** Computes the aggregates over the rows, and drops those that are decided. It opens each pass. */
  scan(lowering: Lowering): void {
    const { code, cache } = lowering;
    const group = groupOf(lowering, this.rows.folded[0][0]);
    lowerGroup(lowering, group, (accumulate) => {
      // It goes downward, so the row that takes a dropped one's place has been seen.
      const count = code.variable('live', this.count);
      const row = code.variable('row', count);
      const visit = (): void => {
        const index = lowering.freshIndex();
        code.assign(row, e.sub(row, 1));
        cache.bind(index, row);
        const entries = lowering.open(group, index).map((entry) => lowering.kept(entry));
        accumulate(entries);
        code.if(lowering.value(instantiate(this.rows.decided, index)), () => {
          for (const [first] of this.rows.folded) {
            const constant = this.constantOf(first)!;
            code.assign(constant, combine(lowering, first, constant, entries[group.indexOf(first)]));
          }
          code.assign(count, e.sub(count, 1));
          this.drop(lowering, row, count);
        });
      };
      code.while(e.gt(row, 0), () => cache.scope(visit));
      code.assign(this.count, count);
    });
  }

  /** Gives each decided row its turn of the loop, and drops it. The last row that is left has none to act on. */
  spend(lowering: Lowering, index: Term, turn: () => void): void {
    const { code, cache } = lowering;
    const row = code.variable('row', this.count);
    const visit = (): void => {
      code.assign(row, e.sub(row, 1));
      cache.bind(index, row);
      code.if(lowering.value(instantiate(this.rows.decided, index)), () => {
        turn();
        const last = code.keep('last', e.sub(this.count, 1));
        this.drop(lowering, row, last);
        code.assign(this.count, last);
      });
    };
    code.while(e.gt(row, 0), () => cache.scope(visit));
    code.if(e.le(this.count, 1), () => code.emit({ kind: 'finish', outcome: 'subsumed' }));
  }

  private drop(lowering: Lowering, position: Expression, last: Expression): void {
    for (const column of this.rows.columns) {
      const array = lowering.field(column);
      const { event } = lowering.surroundings.fields.find(({ parameter }) => parameter.name === column.name)!;
      if (event) lowering.code.emit({ kind: 'unsubscribe', variable: e.entry(array, position), event });
      lowering.code.emit({ kind: 'swap', array, position, last });
    }
  }
}
