const atMost = (name: string, propagator: string) =>
  `def ${name}(vint X, int k) {\n  propagator {\n    ${propagator}\n  }\n  checker { val(X) <= k }\n}\n`;

/** Decided by rules alone. */
export const RIGHT = atMost('RIGHT', 'X in inf .. k;');
/** Loses the solution X = k, on line 3. */
export const WRONG = atMost('WRONG', 'X in inf .. k - 1;');
export const UNCHECKED = 'def UNCHECKED(vint X) { propagator { X in 0 .. sup; } }\n';
export const MISSPELT = 'def MISSPELT(vint Left) {\n  propagator { Left in dom(Lfet); }\n}\n';
/** Right, but no rule knows that a square is not negative when it is written this way. */
export const NEEDS_Z3 = `def NEEDS_Z3(vint X, int a, int b) {
  propagator { X in inf .. 0; once(a * a + b * b < 2 * a * b) fail; }
  checker { val(X) <= 0 }
}\n`;
