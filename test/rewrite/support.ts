import { loadRuleSource, parseTerm } from '../../src/elaborate/rules.js';
import { rewrite } from '../../src/rewrite/rewrite.js';
import { RewriteSystem } from '../../src/rewrite/system.js';
import { printTerm } from '../../src/syntax/printer.js';

export function term(text) {
  return parseTerm(text, 'int x, int y, int z, bool p, bool q, bool r, set s, set t, int[] w, vint X', 'param');
}

/** The engine with these rules and nothing else. */
export function systemOf(source, options = {}) {
  const { rules, diagnostics } = loadRuleSource(source, 'test.rules');
  if (diagnostics.length > 0) throw new Error(diagnostics[0].message);
  return new RewriteSystem({ rules, unordered: true, ...options });
}

export function result(source, text, options = {}) {
  return printTerm(rewrite(systemOf(source, options), term(text)).term);
}
