// A claim as an SMT-LIB script that is unsatisfiable only if the claim is valid.
import { make, type Term } from '../ir/term.js';
import { divisionAxioms } from './encode/division.js';
import { Encoder } from './encode/encoder.js';
import { isSolutionValue } from './encode/variables.js';
import { add, number } from './formula/arithmetic.js';
import { rebuild } from './formula/binding.js';
import { conjuncts } from './formula/boolean.js';
import { inNewQuery, isGround, parts, type Expr } from './formula/expr.js';
import { broughtUp, MARK, marked, QuantifierPass } from './formula/quantifiers.js';
import { printScript } from './formula/smtlib.js';
import { isIntroduced, type Axiom, type Theory } from './formula/theory.js';
import { combinedQuotients, intermediateProducts, productLemmas, times } from './lemmas/products.js';
import { quotientLemmas } from './lemmas/quotients.js';
import { addLemmas } from './lemmas/selection.js';
import { inInductiveForm } from './inductive-form.js';
import type { Strategy } from './strategies.js';

/** The goal holds wherever the hypotheses do: for all parameters, pattern variables, lengths and stores. */
export interface Claim {
  readonly hypotheses: readonly Term[];
  readonly goal: Term;
}

export interface Script {
  readonly text: string;
  /** Nothing was abstracted, so no other strategy can do better than a `sat` on this one. */
  readonly exact: boolean;
}

/** The terms to try for a quantified variable that no array is read at. */
function landmarks(formulas: readonly Expr[], witnesses: readonly Expr[], strategy: Strategy): Expr[] {
  const symbols = parts(formulas).filter((part) => part.kind === 'symbol');
  const isLandmark = (term: Expr): boolean =>
    isSolutionValue(term) || /^int\./.test(term.head) || (strategy.marksEverywhere === true && term.sort === 'Int');
  const namedAt = symbols.filter(isIntroduced).flatMap(({ args }) => args);
  const lengths = symbols.filter(({ head }) => strategy.marksEverywhere && head.startsWith('length.'));
  const ends = lengths.flatMap((length) => [number(0), add(length, number(-1))]);
  return [...new Set([...witnesses, ...ends, ...symbols.filter(isLandmark), ...namedAt])].filter(isGround);
}

/** Z3 learns that a domain has members only from a mention of its bounds outside any quantifier. */
function domainsUnderQuantifiers(theory: Theory, used: readonly Expr[]): Axiom[] {
  const tests = used.filter((part) => part.kind === 'symbol' && part.head.startsWith('dom.') && !isGround(part));
  const bounds = new Set(tests.flatMap((test) => theory.behind(test)).filter((bound) => bound.args.length > 0));
  return [...bounds].filter(isGround).map((bound) => ({ formula: broughtUp(bound), triggers: [] }));
}

function withLinearProducts(assertions: readonly Axiom[], strategy: Strategy): Axiom[] {
  const done = new Map<Expr, Expr>();
  const factors: Expr[] = [];
  const visit = (expr: Expr): Expr => {
    if (!done.has(expr)) {
      const args = expr.args.map(visit);
      if (expr.head === '*') factors.push(...args);
      done.set(expr, expr.head === '*' ? args.reduce(times) : rebuild(expr, args));
    }
    return done.get(expr)!;
  };
  const linear = assertions.map(({ formula, triggers }) => ({
    formula: visit(formula),
    triggers: triggers.map((trigger) => trigger.map(visit)),
  }));
  const residues = strategy.lemmas.includes('residues') ? combinedQuotients(factors) : [];
  const general = productLemmas(strategy.lemmas.includes('bounds'));
  return [...linear, ...general, ...intermediateProducts(factors), ...residues];
}

/** Everything that Z3 is told, once the encoder has turned the terms into `formulas`. */
export function assemble(encoder: Encoder, formulas: readonly Expr[], strategy: Strategy): Script {
  const { theory, aggregates } = encoder;
  const quantifiers = new QuantifierPass(theory, strategy);
  const stated = formulas.map((formula) => quantifiers.run(formula));
  const marks = landmarks(stated, quantifiers.witnesses, strategy);
  addLemmas(theory, aggregates, stated, strategy.lemmas);
  encoder.finish();

  let assertions: Axiom[] = stated.flatMap(conjuncts).map((formula) => ({ formula, triggers: [] }));
  const inAxioms = new QuantifierPass(theory, { marksEverywhere: strategy.marksEverywhere });
  // The pass adds axioms as it goes, and the loop takes those in too.
  for (const { formula, triggers } of theory.axioms) assertions.push({ formula: inAxioms.run(formula), triggers });
  const everything = (): Expr[] => assertions.flatMap(({ formula, triggers }) => [formula, ...triggers.flat()]);
  const comparesQuotients = strategy.lemmas.includes('quotients');
  assertions.push(...(comparesQuotients ? quotientLemmas : divisionAxioms)(everything()));

  const used = parts(everything());
  if (used.some((part) => part.head === MARK && !isGround(part))) {
    assertions.push(...marks.map((term) => ({ formula: marked(term), triggers: [] })));
  }
  assertions.push(...domainsUnderQuantifiers(theory, used));
  const abstractsProducts = !strategy.nonLinear && used.some(({ head }) => head === '*');
  if (abstractsProducts) assertions = withLinearProducts(assertions, strategy);
  const isAbstract = abstractsProducts || comparesQuotients;
  const exact = !isAbstract && aggregates.sums.length === 0 && !used.some(({ kind }) => kind === 'forall');
  return { text: printScript(assertions), exact };
}

/** Throws `Unencodable` or `QueryTooLarge`. The same claim and strategy always give the same text. */
export function scriptFor({ hypotheses, goal }: Claim, strategy: Strategy): Script {
  return inNewQuery(() => {
    const encoder = new Encoder();
    encoder.aggregates.byValue = strategy.sumsByValue ?? false;
    const denial = [make('not', goal), ...hypotheses];
    const terms = strategy.inductiveForm ? inInductiveForm(denial) : denial;
    return assemble(
      encoder,
      terms.map((term) => encoder.bool(term)),
      strategy,
    );
  });
}
