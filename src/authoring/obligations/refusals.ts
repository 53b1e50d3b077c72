// The shapes of rule that the obligations do not cover. Such a rule is never proved, however true it may be.
import { hasJudgement } from '../../derive/forms.js';
import { OPERATORS, type Op } from '../../ir/operators.js';
import type { Term } from '../../ir/term.js';
import { subterms } from '../../ir/traverse.js';
import { isArrayType } from '../../ir/types.js';
import { isDefining } from '../../rewrite/bindings.js';
import type { FamilyRule } from '../../rulebook/book.js';
import { familyOfHead, REQUESTS, type Family } from '../../rulebook/families.js';
import { printTerm } from '../../syntax/printer.js';
import { FORM_TESTS, withFormsKnown } from './patterns.js';

type Refusal = (rule: FamilyRule) => string | undefined;

/** The operators that mean something only in some families. */
const RESTRICTED: Partial<Record<Op, readonly Family[]>> = {
  at: [],
  apply: [],
  sol: ['simplification'],
  solves: ['simplification'],
  given: ['guards'],
  need: ['guards'],
  site: ['guards'],
};

const WITH_INSTRUCTIONS: readonly Family[] = ['monotonicity', 'guards', 'acceptance', 'transformation', 'optimisation'];
/** A mechanism gives these their meaning. */
const SETTLED: readonly Op[] = [...FORM_TESTS, ...REQUESTS, 'ready', 'defined', 'check'];

function quoted(term: Term): string {
  return `\`${printTerm(term)}\``;
}

function partsOf({ left, right, condition }: FamilyRule): Term[] {
  return subterms(left, right, condition);
}

function isJudgement({ op }: Term): boolean {
  return OPERATORS[op].judgement === true;
}

const leftSide: Refusal = ({ left, family }) => {
  if (left.op === 'pattern') return 'its left side is a bare variable';
  if (SETTLED.includes(left.op)) return `what ${quoted(left)} means is built in`;
  if (left.args.some(hasJudgement)) return 'its left side has a judgement below its head';
  if (isJudgement(left) && familyOfHead(left.op) !== family) return `${quoted(left)} is not part of ${family}`;
  const isComparable = ['int', 'bool', 'set', 'instr'].includes(left.type);
  return isComparable ? undefined : `two values of type ${left.type} cannot be compared`;
};

const operators: Refusal = (rule) => {
  const { family } = rule;
  const isForeign = (part: Term): boolean => {
    if (part.type === 'instr' && !WITH_INSTRUCTIONS.includes(family)) return true;
    if (part.op === 'if' && !['int', 'bool', 'set'].includes(part.type)) return true;
    if (REQUESTS.includes(part.op)) return family !== 'transformation';
    if (part.op === 'ready' && family === 'entailment') return false;
    if (isJudgement(part) && !FORM_TESTS.includes(part.op))
      return familyOfHead(part.op) !== family || part.op === 'check';
    return RESTRICTED[part.op]?.includes(family) === false;
  };
  const foreign = partsOf(rule).find(isForeign);
  return foreign && `${quoted(foreign)} has no meaning in a rule of ${family}`;
};

const operands: Refusal = (rule) => {
  const isUnclear = ({ op, args }: Term): boolean => {
    if (op === 'literal') return args[0].op !== 'pattern' || args[0].args.length > 0;
    if (op === 'fixed' && (args[0].type === 'instr' || isArrayType(args[0].type))) return true;
    if (op === 'ready' && rule.family === 'guards') return false;
    return (op === 'pattern' || OPERATORS[op].judgement === true) && args.some(hasJudgement);
  };
  const unclear = partsOf(rule).find(isUnclear);
  return unclear && `the operand of ${quoted(unclear)} is not one that can be checked`;
};

/** The first judgement whose truth could make the formula false. */
function negativeJudgement(formula: Term): Term | undefined {
  if (isJudgement(formula)) return undefined;
  const firstPositive = ['and', 'or'].includes(formula.op) ? 0 : ['implies', 'if', 'all'].includes(formula.op) ? 1 : 3;
  const found = formula.args.map((operand, position) =>
    position < firstPositive ? subterms(operand).find(isJudgement) : negativeJudgement(operand),
  );
  return found.find((judgement) => judgement !== undefined);
}

const polarity: Refusal = ({ family, right, condition }) => {
  if (family !== 'monotonicity') return undefined;
  const negative = negativeJudgement(withFormsKnown(right)) ?? negativeJudgement(withFormsKnown(condition));
  return negative && `the rules can only show that ${quoted(negative)} holds, so it may only be asked for`;
};

/** One instruction changes the store under the next. Rules stay clear of that by taking one apart at a time. */
const instructions: Refusal = ({ family, left, right, condition }) => {
  if (family !== 'monotonicity') return undefined;
  const isCompound = (part: Term): boolean => part.type === 'instr' && (part.op !== 'pattern' || !isDefining(part));
  const compound = subterms(...left.args.flatMap(({ args }) => args), right, condition).find(isCompound);
  return compound && `${quoted(compound)} has to be a variable: a rule takes apart one instruction only`;
};

/** Why the rule cannot be checked, if it cannot. */
export function refusalOf(rule: FamilyRule): string | undefined {
  for (const refusal of [leftSide, operators, operands, polarity, instructions]) {
    const reason = refusal(rule);
    if (reason) return reason;
  }
  return undefined;
}
