// Syntax that people bring from other languages, or guess, and what to write instead.
import type { Situation, Surroundings } from './surroundings.js';

/** The pattern is matched against the outline, and the hint may quote its groups. */
type Slip = readonly [where: Situation, pattern: RegExp, hint: string];

const IN_FILES: readonly Slip[] = [
  ['file', /^§ (import|use|require|using|# include)\b/, 'another file is included by `include "other.idx";`'],
  ['file', /^include § /, 'write the name in double quotes, as in `include "other.idx";`'],
  ['file', /^§ rule\b/, 'rules go in a `.rules` file, which `--rules` loads'],
  ['file', /^§ def\b/, 'defs go in an `.idx` file'],
  ['file', /^§ (var|array|solve|predicate)\b/, 'if this is FlatZinc, give it to `idxprove solve`'],
  ['file', /^§ (int|set|bool|vint)\b/, 'nothing is declared outside a def: make it a parameter'],
  ['file', /^§ ` ` `/, 'remove the Markdown fence'],
  ['file', /§ (propagator|checker|requires)\b/, 'this belongs inside a def: is there a `}` too many before it?'],
  ['file', /§ \}/, 'this `}` closes nothing'],
  ['file', /§ ;/, 'no `;` follows a def'],
  ['file', /^§ .*\* \//, 'a comment ends at its first `*/`: comments do not nest'],
  ['file', /^§ (?![^{]* :)(\w+ )?\w+ \(/, 'a constraint is defined by `def NAME(parameters) { ... }`'],
];

const IN_HEADS: readonly Slip[] = [
  ['signature', /^def \w+ § -|\w § '/, 'names are made of ASCII letters, digits and `_`'],
  ['signature', /[^[] § \d/, 'a name starts with a letter'],
  ['signature', /^def (\w+) § \{/, 'list the parameters, as in `def $1(vint X)`'],
  ['signature', /§ (var|IntVar|CPVarInt|vbool|BoolVar)\b/i, 'a decision variable is a `vint`, also if it is 0 or 1'],
  ['signature', /set of § /, 'a set of integers is just `set`'],
  ['signature', /\[ § /, 'an array has no declared length: write `vint[] X`'],
  ['signature', /\[\] § \[/, 'an array has one dimension'],
  ['signature', /\w+ \w+ § \[/, 'an array is declared as in `vint[] X`'],
  ['signature', /(cstr|ctr) (\w+) § \(/, 'write just `$1 $2`: its arguments are inferred from its uses'],
  ['signature', /\(\) § /, 'the body of a def goes in braces'],
  ['signature', /\w+ \w+ § (;|\w)/, 'parameters are separated by commas'],
  ['type', /, § \)/, 'remove the last comma'],
  ['type', /§ ([A-Z]\w*) [,):]/, 'each parameter has its type before it, as in `vint $1`'],
  ['type', /§ (\w+) [,):]/, 'each parameter has its type before it, as in `int $1`'],
  ['def', /propagator § (\w+) \{/, 'its name goes in parentheses: `propagator($1)`'],
  ['def', /propagator \( \w+ § /, "a propagator has only a name: it uses the def's parameters"],
  ['def', /propagator \( § /, 'a propagator is named by a word, as in `propagator(bounds)`'],
  ['def', /(checker|requires) § /, 'write `$1 { formula }`'],
  ['def', /§ include\b/, 'an `include` stands outside defs'],
  ['def', /§ (check|Checker) \{/, 'did you mean `checker`?'],
  ['def', /§ (int|set|bool|cstr|ctr)\b/, 'a name is defined inside a propagator'],
  ['def', /§ (\w+ (in|\[)|once|forall|post|fail)/, 'instructions go inside `propagator { ... }`'],
  ['def', /\{\} § ;/, 'no `;` follows a `}`'],
  ['rule', /^rule \w+ § -/, 'names are made of ASCII letters, digits and `_`'],
  ['rule', /=> .*§ (if|where|provided)\b/, 'a condition follows `when`'],
  ['rule', /^rule [^>]*§ (;|->|→)/, 'a rule is written `rule name(int a): left => right;`'],
];

const IN_INSTRUCTIONS: readonly Slip[] = [
  ['target', /\b(once|forall|post) § /, 'what follows `$1` goes in parentheses'],
  ['target', /\bfail \(\) § /, 'write `fail;`'],
  ['target', /\bpost \(\) § ;/, '`post` takes one constraint, and perhaps the name of one of its propagators'],
  ['target', /\(\) (int|set|bool|cstr) § /, 'a name is defined inside a `{ }` block'],
  ['target', /\b([a-z]\w*) § :?=/, 'a name is defined once, with its type: `int $1 := e;`'],
  ['target', /§ :?=/, 'a variable is narrowed by `in`: write `X in {e};`, or `post(EQ(X, Y));`'],
  ['target', /§ <=? /, 'a variable is narrowed by `in`: write `X in inf .. e;`'],
  ['target', /§ >=? /, 'a variable is narrowed by `in`: write `X in e .. sup;`'],
  ['target', /§ (!=|not\b|notin\b|∉)/, 'to remove values, write `X in univ minus {e};`'],
  ['target', /§ memberOf\b/, '`memberOf` tests an integer, and `in` narrows a variable'],
  ['target', /§ ,/, 'an instruction narrows one variable'],
  ['target', /\b[A-Z]\w* \(\) § ;/, 'a constraint is run by `post(...);`'],
  ['instruction', /§ if\b/, 'a conditional instruction is written `once(b) ...`'],
  ['instruction', /§ else\b/, '`once` has no `else`: write a second `once`'],
  ['instruction', /§ then\b/, '`once` has no `then`'],
  ['instruction', /\{\} § ;/, 'no `;` follows a `}`'],
  ['instruction', /§ ;/, 'remove this `;`'],
  ['instruction', /§ (%|- -|#)/, 'a comment starts with `//`'],
  ['propagator', /forall \( int § /, 'an index has no type: write `forall(i in s)`'],
  ['propagator', /forall \( \w+ § /, 'a loop is written `forall(i in s) ...`'],
  ['propagator', /forall \( \w+ in .*§ ,/, 'a loop has one index: put a second `forall` inside it'],
  ['propagator', /\b(int|set|bool) in § :?=/, '`in` is a reserved word'],
  ['propagator', /\b(int|set|bool|cstr) (\w+) § =/, 'a name is defined with `:=`'],
  ['propagator', /\b(int|set|bool) (\w+) § ;/, 'a name needs its value: `$1 $2 := e;`'],
  ['propagator', /\bvint \w+ § (;|in\b)/, 'a propagator cannot make variables: add a parameter'],
  ['propagator', /post \( (\w+) § \. (\w+)/, 'a propagator is chosen by `post($1(...), $2);`'],
  ['formula', /\{ return § /, 'a checker is one formula, with no `return`'],
  ['formula', /\{ (int|set|bool|cstr) § /, 'a checker or a `requires` is one formula, and defines no names'],
  ['formula', /§ ; \}/, 'a checker or a `requires` is one formula, with no `;`'],
  ['formula', /§ ;/, 'a checker or a `requires` is one formula: join its parts with `and`'],
  ['formula', /\{ § \}/, 'write a formula, such as `true`'],
];

const IN_EXPRESSIONS: readonly Slip[] = [
  ['operand', /\bin § \[/, 'a set is written `l .. u` or `{a, b}`'],
  ['operand', /§ \[/, 'arrays cannot be written out: they come as parameters'],
  ['operand', /\.\. § [;)]/, 'a range needs both ends: `sup` leaves it open above'],
  ['operand', /§ \.\. /, 'a range needs both ends: `inf` leaves it open below'],
  ['operand', /= § ([<>])/, 'write `$1=`'],
  ['operand', /\* § \*/, 'there are no powers: multiply'],
  ['operand', /§ \+/, 'there is no unary `+`'],
  ['operand', /, § [)}]/, 'remove the last comma'],
  ['operand', /§ \|/, 'write `abs(a)` for a magnitude, or `card(s)` for a size'],
  ['operand', /§ (if|not)\b/, 'put the `$1` in parentheses'],
  ['operator', /\d § \. \d/, 'all numbers are integers'],
  ['operator', /§ \. (length|size)\b/, 'write `card(rng(A))` for the length of an array'],
  ['operator', /§ \. [A-Za-z]\w* \(/, 'there are no methods: write `min(X)`, `max(X)`, `dom(X)` or `val(X)`'],
  ['operator', /\b\d+ § (e\d+|_\d\w*|x[\da-f]+)\b/i, 'a number is written in decimal digits alone'],
  ['set', /§ (\||: \w+ in\b)/, 'write `{i in s : b}` to filter, or `union(i in s)({e})` to map'],
  ['set', /§ \}/, 'a filter is written `{i in s : b}`'],
  ['operator', /\( (\w+) in .*§ (:|\||where\b)/, 'filter the set, as in `$1 in {j in s : b}`'],
  ['operator', /\b(sum|min|max|and|or|union|inter) \( \w+ in .*§ ,/, 'write `$1(i in s)(e)`, with one index'],
  ['operator', /^\S+ \[ .*§ ,/, 'an array has one dimension'],
  ['operator', /§ not (in|memberOf)\b/, 'write `not a memberOf s`'],
  ['operator', /§ in\b/, 'membership is tested with `memberOf`'],
  ['operator', /§ (=|!=|<=?|>=?|memberOf|subseteq) /, 'comparisons do not chain: join them with `and`'],
  ['operator', /§ \.\. /, 'ranges do not chain: put each in parentheses'],
  ['operator', /§ :=/, 'equality is written `=`'],
  ['operator', /\b(min|max|dom|val|rng|card|abs|ground) § (\w+)/, 'write `$1($2)`'],
];

const SLIPS = [...IN_FILES, ...IN_HEADS, ...IN_INSTRUCTIONS, ...IN_EXPRESSIONS];

/** The hint of the first slip that fits. */
export function adviceOnSlip({ situations, outline }: Surroundings): string | undefined {
  for (const [where, pattern, hint] of SLIPS) {
    const groups = situations.has(where) && pattern.exec(outline);
    if (groups) return hint.replace(/\$(\d)/g, (_, group: string) => groups[Number(group)]);
  }
  return undefined;
}
