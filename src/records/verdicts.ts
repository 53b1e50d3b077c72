// Verdicts on their way into a record and back. No line number is saved, so a def may move within its file.
import type { GuardedPropagator } from '../ir/definition.js';
import { quoteSite, type Property, type Verdict } from '../prove/verdict.js';
import { Examiner } from '../search/examiner.js';
import { Budget } from '../semantics/errors.js';
import { BadRecord, type SavedVerdict } from './format.js';
import { readCandidate, writeCandidate } from './stores.js';

const SITE = '{site}';

export function saveVerdict(verdict: Verdict, { sites }: GuardedPropagator): SavedVerdict {
  if (verdict.status === 'refuted')
    return { status: 'refuted', counterexample: writeCandidate(verdict.counterexample) };
  if (verdict.status !== 'unknown') return verdict;
  const { reason, site } = verdict;
  if (!site) return { status: 'unknown', reason };
  return { status: 'unknown', reason: reason.replace(quoteSite(site), SITE), site: sites.indexOf(site) };
}

/** A counterexample is never taken on trust: the interpreter has to confirm it again. */
export function restoreVerdict(saved: SavedVerdict, property: Property, propagator: GuardedPropagator): Verdict {
  if (saved.status === 'refuted') {
    const candidate = readCandidate(saved.counterexample);
    const counterexample = new Examiner(propagator, candidate.store.values, new Budget()).examine(property, candidate);
    if (!counterexample) throw new BadRecord(`the interpreter does not confirm its counterexample to ${property}`);
    return { status: 'refuted', counterexample };
  }
  if (saved.status !== 'unknown') return saved;
  const site = saved.site === undefined ? undefined : propagator.sites[saved.site];
  return { status: 'unknown', reason: site ? saved.reason.replace(SITE, () => quoteSite(site)) : saved.reason, site };
}
