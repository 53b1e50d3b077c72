// What each FlatZinc built-in means, in plain JavaScript. Booleans are 0 and 1, and a set is the list of its members.
const dot = (weights, values) => weights.reduce((total, weight, i) => total + weight * values[i], 0);
const element = (index, array, value) => array[index - 1] === value;

function power(base, exponent, result) {
  const whole = BigInt(base) ** BigInt(Math.abs(exponent));
  return exponent >= 0 ? whole === BigInt(result) : base !== 0 && 1n / whole === BigInt(result);
}

/** These also have the forms `_reif` and `_imp`. */
const RELATIONS = {
  int_eq: (a, b) => a === b,
  int_ne: (a, b) => a !== b,
  int_le: (a, b) => a <= b,
  int_lt: (a, b) => a < b,
  bool_eq: (a, b) => a === b,
  bool_le: (a, b) => a <= b,
  bool_lt: (a, b) => a < b,
  int_lin_eq: (weights, values, bound) => dot(weights, values) === bound,
  int_lin_ne: (weights, values, bound) => dot(weights, values) !== bound,
  int_lin_le: (weights, values, bound) => dot(weights, values) <= bound,
  set_in: (value, set) => set.includes(value),
  bool_clause: (positive, negative) => positive.includes(1) || negative.includes(0),
};

/** These take their result as one more argument, and also have the form `_imp`. */
const GATES = {
  bool_and: (a, b) => a + b === 2,
  bool_or: (a, b) => a + b >= 1,
  bool_xor: (a, b) => a !== b,
  array_bool_and: (all) => !all.includes(0),
  array_bool_or: (all) => all.includes(1),
};

const reified = (holds) => (...args) => Number(holds(...args.slice(0, -1))) === args.at(-1);
const implied = (holds) => (...args) => args.at(-1) === 0 || holds(...args.slice(0, -1));

function derived(meanings, suffix, form) {
  return Object.fromEntries(Object.entries(meanings).map(([name, holds]) => [name + suffix, form(holds)]));
}

export const MEANINGS = {
  ...RELATIONS,
  ...derived(RELATIONS, '_reif', reified),
  ...derived(GATES, '', reified),
  ...derived({ ...RELATIONS, ...GATES }, '_imp', implied),
  bool_xor: (a, b, result = 1) => Number(a !== b) === result,
  bool_not: (a, b) => a !== b,
  bool2int: (a, b) => a === b,
  bool_lin_eq: RELATIONS.int_lin_eq,
  bool_lin_le: RELATIONS.int_lin_le,
  array_bool_xor: (all) => all.filter(Boolean).length % 2 === 1,
  int_abs: (a, b) => Math.abs(a) === b,
  int_plus: (a, b, c) => a + b === c,
  int_times: (a, b, c) => a * b === c,
  int_div: (a, b, c) => b !== 0 && Math.trunc(a / b) === c,
  int_mod: (a, b, c) => b !== 0 && a % b === c,
  int_min: (a, b, c) => Math.min(a, b) === c,
  int_max: (a, b, c) => Math.max(a, b) === c,
  int_pow: power,
  int_pow_fixed: power,
  array_int_minimum: (least, all) => Math.min(...all) === least,
  array_int_maximum: (most, all) => Math.max(...all) === most,
  array_int_element: element,
  array_bool_element: element,
  array_var_int_element: element,
  array_var_bool_element: element,
  array_var_int_element_nonshifted: element,
  array_var_bool_element_nonshifted: element,
};
