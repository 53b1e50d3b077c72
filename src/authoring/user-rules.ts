// `--rules PATH`: a user's rules take part in a proof only once every one of them is proved.
import type { ProverOptions } from '../prove/verdict.js';
import { loadRulebook, type FamilyRule, type Rulebook } from '../rulebook/rulebook.js';
import { InputError } from '../support/errors.js';
import { SourceError, type Diagnostic } from '../syntax/diagnostics.js';
import { checkRules, explainSoundness, type CheckedRule } from './check.js';

export type UserRules =
  | { readonly status: 'proved'; readonly rulebook: Rulebook }
  /** One diagnostic for each rule that cannot be used. */
  | { readonly status: 'refuted' | 'unknown'; readonly diagnostics: readonly Diagnostic[] };

/** Sound as they may be, these rules would change what is proved, or what is compiled after the proof. */
function whyNotForUsers({ family, left }: FamilyRule): string | undefined {
  if (family === 'guards') return 'where guards go is part of the language';
  if (family === 'optimisation' && left.type === 'instr') return 'it would change instructions after they are proved';
  return undefined;
}

function objection({ rule, soundness }: CheckedRule): Diagnostic[] {
  const { name, file, line } = rule;
  const barred = whyNotForUsers(rule);
  if (soundness.status === 'proved' && !barred) return [];
  const verdict = { proved: 'cannot be added', refuted: 'is false', unknown: 'is not proved' }[soundness.status];
  const reasons = soundness.status === 'proved' ? [barred] : explainSoundness(soundness);
  return [
    { file, line, column: 1, message: [`the rule ${name} (${file}:${line}) ${verdict}`, ...reasons].join('\n  ') },
  ];
}

function isSameRule(one: FamilyRule, other: FamilyRule): boolean {
  return (['left', 'right', 'condition', 'family'] as const).every((part) => one[part] === other[part]);
}

/** The bundled rules with those of these files and folders, if all of them are proved. Throws on a malformed file. */
export async function checkUserRules(paths: readonly string[], options: ProverOptions): Promise<UserRules> {
  const rulebook = loadRulebook(paths);
  const { rules, diagnostics } = await checkRules(paths, options);
  if (diagnostics.length > 0) throw new SourceError(diagnostics);

  const objections = rules.flatMap(objection);
  if (objections.length > 0) {
    const isRefuted = rules.some(({ soundness }) => soundness.status === 'refuted');
    return { status: isRefuted ? 'refuted' : 'unknown', diagnostics: objections };
  }
  const trusted = [...rules.map(({ rule }) => rule), ...loadRulebook().rules];
  const unchecked = rulebook.rules.find((rule) => !trusted.some((other) => isSameRule(rule, other)));
  if (unchecked) throw new InputError(`${unchecked.file} changed while its rules were being checked`);

  for (const { rule, findings } of rules) {
    for (const { message } of findings) options.onNotice?.(`${rule.file}:${rule.line}: ${rule.name}: ${message}`);
  }
  return { status: 'proved', rulebook };
}
