/** What a FlatZinc file may hold. docs/minizinc.md states these. */
export const LIMITS = {
  fileBytes: 256 * 1024 * 1024,
  variables: 5_000_000,
  /** Of arrays and annotations within each other. */
  nesting: 1000,
  /** Of faults listed in one run. */
  faults: 20,
} as const;
