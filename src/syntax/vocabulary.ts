// Words and signs of other languages and solvers, and what to write for each.

/** Each key is advice, and its value the spellings that call for it, with spaces between. */
function glossary(entries: Readonly<Record<string, string>>): (spelling: string) => string | undefined {
  const advice = new Map(
    Object.entries(entries).flatMap(([hint, spellings]) => spellings.split(' ').map((each) => [each, hint] as const)),
  );
  return (spelling) => advice.get(spelling.toLowerCase().replaceAll('_', ''));
}

export const adviceOnOperator = glossary({
  'write `=`': '== === ≡',
  'write `!=`': '<> xor',
  'write `..`': '... … . to',
  'write `-`': '—',
  'write `*`': '·',
  'write `/`, or `floordiv(a, b)` to round down': 'div ÷',
  'write `and`': '&& & /\\ ∧',
  'write `or`': '|| | \\/ ∨',
  'write `not`': '! ~ ¬',
  'write `implies`': '-> → =>',
  'write `mod`': '% rem',
  'write `minus`': '\\ ∖ diff except without',
  'write `union`': '∪',
  'write `inter`': '∩ intersect intersection',
  'write `subseteq`': '⊆ ⊂ subset',
  'write `emptyset`': '∅',
  'write `sup`, and `inf` for minus infinity': '∞',
  'write `in` or `memberOf`': '∈',
  'write `not a memberOf s`': '∉ notin',
  'write `sum(i in s)(e)`': '∑ σ',
  'write `forall(i in s) ...`, or in a formula `and(i in s)(b)`': '∀',
  'write `or(i in s)(b)`': '∃',
  'write `if b then x else y`': '?',
  'there are no powers: multiply': '^',
  'a conditional ends with its `else` branch': 'endif fi',
});

/** For a word that stands where an instruction starts. */
export const adviceOnInstruction = glossary({
  'a loop is written `forall(i in s) ...`': 'for foreach each loop',
  'a conditional instruction is written `once(b) ...`': 'when whenever unless',
  'write `once(b) ...`: a propagator repeats until nothing changes': 'while repeat',
  'an instruction or a `{ }` block follows `forall(...)` and `once(...)` directly': 'do begin',
  'a propagator returns nothing: it narrows domains, or ends with `fail;`': 'return break continue exit',
  'a name is defined with its type, as in `int k := e;`': 'let var const auto integer long boolean',
  'a constraint is run by `post(...);`': 'constraint call tell',
  'write `once(not b) fail;`': 'assert require',
  'to do nothing, write `{ }`': 'skip pass',
});

/** For a word that is followed by `(i in`. */
export const adviceOnAggregate = glossary({
  'in a formula, write `and(i in s)(b)`': 'forall all every',
  'write `or(i in s)(b)`': 'exists exist any some',
  'write `sum(i in s)(b2i(b))`': 'count',
  'write `inter(i in s)(t)`': 'intersect intersection',
  'the aggregates are `sum`, `min`, `max`, `and`, `or`, `union` and `inter`': 'prod product',
});

/** For a name that is called, or used as a value. */
export const adviceOnName = glossary({
  'write `card(rng(A))` for the length of an array, and `card(s)` for the size of a set': 'length len size count',
  'write `l .. u` for a range, and `rng(A)` for the indices of an array': 'range',
  'write `rng(A)` for the indices of an array': 'indices indexset index keys',
  'write `min(X)`': 'lb low lower lowerbound getmin minimum',
  'write `max(X)`': 'ub high upper upperbound getmax maximum',
  'write `dom(X)`': 'domain values',
  'write `val(X)`': 'value getvalue fix',
  'write `ground(X)`': 'fixed isfixed bound isbound assigned isassigned instantiated isground',
  'write `b2i(b)`': 'bool2int int',
  'write `floordiv(a, b)` or `ceildiv(a, b)`': 'floor ceil div',
  'write `a memberOf s`': 'member contains',
  'write `sup` for plus infinity, and `inf` for minus infinity': 'infinity infty maxint minint intmax intmin',
  'write `emptyset` or `{}`': 'empty',
  'write `univ` for the set of all integers': 'universe integers',
  'there are no powers or roots: multiply': 'pow power square sqr sqrt',
  'in a formula, ask with `check(C(...))`': 'post',
});
