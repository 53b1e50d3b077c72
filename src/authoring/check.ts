// `idxprove rules check`.
import fs from 'node:fs';
import { loadRuleFile } from '../elaborate/rules.js';
import { Rulebook } from '../rulebook/book.js';
import { inFamily } from '../rulebook/reading.js';
import { Z3Pool } from '../smt/pool.js';
import { mapInLanes } from '../support/lanes.js';
import { bundled } from '../support/paths.js';
import { findFiles } from '../support/walk.js';
import { fileDiagnostic, type Diagnostic } from '../syntax/diagnostics.js';
import { findingsOf, type DeclaredRule, type Finding } from './findings.js';
import { examine, NEVER_APPLIES, type Soundness } from './soundness.js';

export interface CheckOptions {
  /** How many Z3 workers may run at once. */
  readonly jobs: number;
  /** For each rule. */
  readonly timeoutSeconds: number;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface CheckedRule {
  readonly rule: DeclaredRule;
  readonly soundness: Soundness;
  readonly findings: readonly Finding[];
}

export interface RuleCheck {
  readonly rules: readonly CheckedRule[];
  /** The faults of files that are missing or malformed. The other rules are still checked. */
  readonly diagnostics: readonly Diagnostic[];
}

function readRules(files: readonly string[]): { rules: DeclaredRule[]; diagnostics: Diagnostic[] } {
  const loaded = files.map(loadRuleFile);
  return {
    rules: loaded.flatMap(({ rules }) => rules).map(inFamily),
    diagnostics: loaded.flatMap(({ diagnostics }) => diagnostics),
  };
}

/** The rules in the order in which they would run: a user's first, and a bundled one in its usual place. */
function bookWith(rules: readonly DeclaredRule[], files: readonly string[]): Rulebook {
  const identity = (file: string): string => (fs.existsSync(file) ? fs.realpathSync(file) : file);
  const given = new Map(files.map((file) => [identity(file), rules.filter((rule) => rule.file === file)]));
  const bundledFiles = findFiles([bundled('rules')], '.rules').files.map(identity);
  const own = [...given].filter(([file]) => !bundledFiles.includes(file)).flatMap(([, ofFile]) => ofFile);
  const all = [...own, ...bundledFiles.flatMap((file) => given.get(file) ?? readRules([file]).rules)];
  return new Rulebook({ rulesOf: (family) => all.filter((rule) => rule.family === family), fingerprint: () => '' });
}

/** Checks the rules in these files and folders. */
export async function checkRules(paths: readonly string[], options: CheckOptions): Promise<RuleCheck> {
  const { files, problems } = findFiles(paths, '.rules');
  const { rules, diagnostics } = readRules(files);
  if (rules.length + diagnostics.length === 0) {
    diagnostics.push(...files.map((file) => fileDiagnostic(file, `there is no rule in ${file}`)));
  }
  const book = bookWith(rules, files);
  const pool = new Z3Pool(options.jobs);
  const check = async (rule: DeclaredRule): Promise<CheckedRule> => {
    const { soundness, neverApplies, applied } = await examine(rule, pool, options.timeoutSeconds);
    const findings = findingsOf(rule, book, applied);
    if (neverApplies) findings.unshift({ kind: 'never-applies', message: NEVER_APPLIES });
    return { rule, soundness, findings };
  };
  try {
    return {
      // More lanes than workers, so that the interpreter tries one rule while Z3 proves others.
      rules: await mapInLanes(rules, 2 * options.jobs, check, options.onProgress),
      diagnostics: [...problems.map(({ path, message, hint }) => fileDiagnostic(path, message, hint)), ...diagnostics],
    };
  } finally {
    pool.close();
  }
}

/** Why a rule is not proved, a line at a time. */
export function explainSoundness(soundness: Soundness): string[] {
  if (soundness.status === 'proved') return [];
  if (soundness.status === 'unknown') return [soundness.reason];
  const { instance, store, left, right } = soundness.counterexample;
  return [instance, ...store.map((line) => `with ${line}`), `left side:  ${left}`, `right side: ${right}`];
}
