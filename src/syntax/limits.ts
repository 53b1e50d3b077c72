import { MEGABYTE } from '../support/text.js';

/** What an `.idx` or `.rules` file may hold. docs/command-line.md states these. */
export const LIMITS = {
  fileBytes: 4 * MEGABYTE,
  /** Tokens in a file. */
  fileTokens: 500_000,
  /** Tokens in one def or rule. */
  itemTokens: 50_000,
  digits: 1_000,
  /** Every later stage recurses on terms, so this is what protects its stack. */
  depth: 500,
  /** Nodes of a propagator, a checker or a side of a rule, after inlining. */
  size: 100_000,
  /** Instructions of a propagator, after inlining. The prover's work grows with the square of their number. */
  instructions: 2_000,
  /** Nodes built for a whole file, after inlining. */
  fileSize: 2_000_000,
  includeDepth: 100,
  /** Errors reported for one file. */
  errors: 50,
} as const;

export function describeLimit(limit: number): string {
  return String(limit).replace(/\B(?=(\d{3})+$)/g, ',');
}
