// What is wrong with a rule although it may be sound.
import type { RuleVariable } from '../elaborate/rules.js';
import { definedness } from '../ir/definedness.js';
import { and } from '../ir/logic.js';
import { param, TRUE, type Term } from '../ir/term.js';
import { flatten, mapBottomUp, subterms } from '../ir/traverse.js';
import { fill, isDefining } from '../rewrite/bindings.js';
import { canonical } from '../rewrite/chains.js';
import { describeEnding } from '../rewrite/derivation.js';
import { firstMatch } from '../rewrite/match.js';
import type { FamilyRule, Rulebook } from '../rulebook/book.js';

export interface Finding {
  readonly kind: 'never-applies' | 'hidden' | 'unbound' | 'repeated-name' | 'loop';
  readonly message: string;
  /** The other rules that are involved. */
  readonly rules?: readonly string[];
}

export type DeclaredRule = FamilyRule & { readonly variables: readonly RuleVariable[] };

const LOOP_BUDGET = 1500;

function located({ name, file, line }: FamilyRule): string {
  return `${name} (${file}:${line})`;
}

function unbound({ left, variables }: DeclaredRule): Finding[] {
  const uses = subterms(left).filter(({ op }) => op === 'pattern');
  return variables.flatMap(({ name }): Finding[] => {
    const own = uses.filter((use) => use.name === name);
    if (own.some(isDefining)) return [];
    const why =
      own.length === 0 ? 'it is not used' : 'the left side never applies it to plain indices, so nothing matches';
    return [{ kind: 'unbound', message: `\`${name}\` gets no value: ${why}` }];
  });
}

function repeatedName(rule: FamilyRule, all: readonly FamilyRule[]): Finding[] {
  const others = all.filter((other) => other !== rule && other.name === rule.name);
  return others.map(({ file, line }) => ({
    kind: 'repeated-name',
    message: `its name is also used at ${file}:${line}`,
  }));
}

/** All that has to hold for a rule to fire where it matches. */
function demandsOf({ family, left, condition }: FamilyRule): Term {
  return family === 'simplification' ? and(definedness(left), definedness(condition), condition) : condition;
}

/** The rules that are tried first, on the whole left side or on a part of it, and that ask for no more. */
function hidden(rule: FamilyRule, book: Rulebook): Finding[] {
  const rules = book.rulesOf(rule.family);
  const matching = book.system(rule.family).options;
  const normal = (term: Term): Term => (matching.unordered ? canonical(term) : term);
  const known = new Set([TRUE, ...flatten('and', demandsOf(rule)).map(normal)]);
  const firesOn = (other: FamilyRule, part: Term): boolean =>
    other.left.op === part.op &&
    firstMatch(other.left, part, matching, ({ bindings }) => {
      const demands = flatten('and', fill(demandsOf(other), bindings));
      return demands.every((demand) => known.has(normal(demand))) || undefined;
    }) === true;

  const left = normal(rule.left);
  const inner = subterms(...left.args).filter(({ op }) => op !== 'pattern');
  const position = rules.indexOf(rule);
  const hider = rules.find(
    (other, at) =>
      (at < position && firesOn(other, left)) || (at !== position && inner.some((part) => firesOn(other, part))),
  );
  return hider ? [{ kind: 'hidden', message: `${located(hider)} always fires before it`, rules: [hider.name] }] : [];
}

/**
 * Terms on which to watch for a loop. Side conditions are mostly decided on finite parameters, but there a mechanism
 * may come before the rule, so each variable in turn stays one that may be infinite.
 */
function startsOf({ left }: FamilyRule): Term[] {
  const isPlain = ({ op, args, type }: Term): boolean => op === 'pattern' && args.length === 0 && type !== 'instr';
  const finiteBut = (kept?: Term): Term =>
    mapBottomUp(left, (term) => (isPlain(term) && term !== kept ? param(term.name, term.type) : term));
  return [left, ...subterms(left).filter(isPlain).map(finiteBut), finiteBut()];
}

function loops(rule: FamilyRule, book: Rulebook, applied: Term | undefined): Finding[] {
  for (const start of new Set([...startsOf(rule), applied ?? rule.left])) {
    const { ending } = book.rewrite(rule.family, start, { budget: LOOP_BUDGET });
    if (ending.kind !== 'fixpoint' && ending.rules.includes(rule.name)) {
      return [{ kind: 'loop', message: describeEnding(ending), rules: ending.rules }];
    }
  }
  return [];
}

/** `book` holds the rule among those that it would run with, and `applied` is a term that it applies to. */
export function findingsOf(rule: DeclaredRule, book: Rulebook, applied: Term | undefined): Finding[] {
  return [...unbound(rule), ...repeatedName(rule, book.rules), ...hidden(rule, book), ...loops(rule, book, applied)];
}
