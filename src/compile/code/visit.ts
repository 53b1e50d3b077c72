import type { Block, Expression, Statement } from '../lowered.js';

function isExpression(value: unknown): value is Expression {
  return typeof value === 'object' && value !== null && 'kind' in value && 'type' in value;
}

function operands(node: Expression | Statement): Expression[] {
  return Object.values(node).flat().filter(isExpression);
}

function innerBlocks(statement: Statement): Block[] {
  if (statement.kind === 'if') return [statement.then, statement.otherwise];
  return 'body' in statement ? [statement.body] : [];
}

/** Nested ones too. */
export function statementsIn(block: Block): Statement[] {
  return block.flatMap((statement) => [statement, ...innerBlocks(statement).flatMap(statementsIn)]);
}

const known = new WeakMap<Expression | Statement, readonly Expression[]>();

/** The expressions of a statement with their parts, but not those of its inner blocks. */
export function expressionsOf(node: Expression | Statement): readonly Expression[] {
  let parts = known.get(node);
  if (!parts) {
    parts = operands(node).flatMap((operand) => [operand, ...expressionsOf(operand)]);
    known.set(node, parts);
  }
  return parts;
}

export function expressionsIn(block: Block): Expression[] {
  return statementsIn(block).flatMap(expressionsOf);
}

/** The names of the locals, fields or state cells that the block reads. */
export function namesIn(block: Block, kind: 'local' | 'field' | 'state'): Set<string> {
  return new Set(expressionsIn(block).flatMap((part) => (part.kind === kind ? [part.name] : [])));
}

/** The routines that the block calls. */
export function callsIn(block: Block): string[] {
  return [...statementsIn(block), ...expressionsIn(block)].flatMap((node) => ('routine' in node ? [node.routine] : []));
}
