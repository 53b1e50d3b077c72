// Holds a driver's outcomes against the trials.
import { isWithin, Variable, type Domains, type Value } from '../../src/semantics/store.js';
import { encode, rangesOf, toSet, type Outcome, type Ranges } from './protocol.js';
import type { Stage, Trial } from './trials.js';

function showValue(value: Value): string {
  if (Array.isArray(value)) return `[${value.map(showValue).join(', ')}]`;
  return value instanceof Variable ? `v${value.id}` : String(value);
}

function showDomains(domains: Domains | undefined): string {
  return domains?.map((domain, id) => `v${id} in ${domain}`).join(', ') ?? 'failure';
}

function stageFault({ domains, exact }: Stage, found: readonly Ranges[] | null): string | undefined {
  const got = found?.map(toSet);
  // Exact stages compare the ranges as the solver holds them, which also finds a malformed domain.
  const agrees = exact
    ? JSON.stringify(found) === JSON.stringify(domains?.map(rangesOf) ?? null)
    : !domains || (got && isWithin(domains, got));
  return agrees
    ? undefined
    : `expected ${exact ? '' : 'at least '}${showDomains(domains)}\n    got ${showDomains(got)}`;
}

export function isLarge({ scale }: Trial): boolean {
  return scale === 'extreme' || scale === 'wide';
}

function fault(trial: Trial, { crash, error, stages = [], solutions }: Outcome): string | undefined {
  if (crash) return `crashed: ${crash}`;
  if (trial.breaksRequires) return error === 'requires' ? undefined : 'posted although `requires` is broken';
  if (error) return error === 'overflow' && isLarge(trial) ? undefined : `wrongly raised the error for ${error}`;
  for (const [position, stage] of trial.stages.entries()) {
    const problem = stageFault(stage, stages[position] ?? null);
    const taken = trial.steps.slice(0, position).map((step) => `, v${step.variable} ${step.relation} ${step.value}`);
    if (problem) return `after posting${taken.join('')}\n    ${problem}`;
  }
  return solutions === trial.solutions ? undefined : `search found ${solutions} solutions of ${trial.solutions}`;
}

/** For each propagator that went wrong, its smallest trial and what happened. */
export function disagreements(trials: readonly Trial[], outcomes: readonly Outcome[]): string[] {
  const faults = outcomes
    .map((outcome, position) => ({ trial: trials[position], problem: fault(trials[position], outcome) }))
    .filter(({ problem }) => problem)
    .sort((left, right) => encode(left.trial).length - encode(right.trial).length);
  const reports = new Map<string, string>();
  for (const { trial, problem } of faults) {
    const { label } = trial.subject;
    const args = [...trial.store.values].map(([name, value]) => `${name} = ${showValue(value)}`).join(', ');
    if (!reports.has(label)) reports.set(label, `${label}: ${args}; ${showDomains(trial.store.domains)}\n  ${problem}`);
  }
  const untried = trials.length - outcomes.length;
  return [...reports.values(), ...(untried > 0 ? [`${untried} trials were not run`] : [])];
}
