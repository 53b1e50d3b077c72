// Removes what cannot be reached or has no effect, so that lowering need not care and compilers do not warn.
import type { Block, Statement } from '../lowered.js';
import * as e from './expressions.js';
import { expressionsOf, namesIn, statementsIn } from './visit.js';

function breaksOut(block: Block): boolean {
  return block.some(
    (statement) =>
      statement.kind === 'break' ||
      (statement.kind === 'if' && (breaksOut(statement.then) || breaksOut(statement.otherwise))),
  );
}

function fallsThrough(statement: Statement): boolean {
  switch (statement.kind) {
    case 'break':
    case 'return':
    case 'finish':
    case 'raise':
      return false;
    case 'if':
      return statement.then.every(fallsThrough) || statement.otherwise.every(fallsThrough);
    case 'while':
      return statement.condition.kind !== 'bool' || breaksOut(statement.body);
    default:
      return true;
  }
}

interface Usage {
  readonly read: ReadonlySet<string>;
  readonly assigned: ReadonlySet<string>;
}

function usageOf(block: Block): Usage {
  const [read, assigned] = [new Set<string>(), new Set<string>()];
  for (const statement of statementsIn(block)) {
    const target = statement.kind === 'assign' ? statement.name : undefined;
    if (target) assigned.add(target);
    for (const part of expressionsOf(statement)) if (part.kind === 'local' && part.name !== target) read.add(part.name);
  }
  return { read, assigned };
}

function pruneConditional(statement: Extract<Statement, { kind: 'if' }>, usage: Usage): Block {
  const { condition } = statement;
  const [then, otherwise] = [prune(statement.then, usage), prune(statement.otherwise, usage)];
  if (condition.kind === 'bool') return condition.value ? then : otherwise;
  if (then.length > 0) return [{ ...statement, then, otherwise }];
  return otherwise.length > 0 ? [{ kind: 'if', condition: e.not(condition), then: otherwise, otherwise: [] }] : [];
}

function pruneStatement(statement: Statement, usage: Usage): Block {
  switch (statement.kind) {
    case 'declare':
      return usage.read.has(statement.name) ? [{ ...statement, mutable: usage.assigned.has(statement.name) }] : [];
    case 'assign': {
      const { name, value } = statement;
      return usage.read.has(name) && !(value.kind === 'local' && value.name === name) ? [statement] : [];
    }
    case 'if':
      return pruneConditional(statement, usage);
    case 'while':
    case 'for':
    case 'walk': {
      const body = prune(statement.body, usage);
      const never = statement.kind === 'while' && statement.condition.kind === 'bool' && !statement.condition.value;
      return never || body.length === 0 ? [] : [{ ...statement, body }];
    }
    default:
      return [statement];
  }
}

function mentions(statement: Statement, name: string): boolean {
  const { read, assigned } = usageOf([statement]);
  return read.has(name) || assigned.has(name);
}

/** Declares a local at its first assignment, if nothing has looked at it by then. */
function declareLate(block: Block): Block {
  const statements: (Statement | undefined)[] = [...block];
  block.forEach((declaration, position) => {
    if (declaration.kind !== 'declare' || !declaration.mutable) return;
    const first = block.findIndex((statement, at) => at > position && mentions(statement, declaration.name));
    const assignment = block[first];
    if (assignment?.kind !== 'assign' || assignment.name !== declaration.name) return;
    if (namesIn([assignment], 'local').has(declaration.name)) return;
    statements[position] = undefined;
    statements[first] = { ...declaration, value: assignment.value };
  });
  return statements.filter((statement) => statement !== undefined);
}

function prune(block: Block, usage: Usage): Block {
  const statements = declareLate(block.flatMap((statement) => pruneStatement(statement, usage)));
  const end = statements.findIndex((statement) => !fallsThrough(statement));
  return end < 0 ? statements : statements.slice(0, end + 1);
}

export function tidy(block: Block): Block {
  const pruned = prune(block, usageOf(block));
  return statementsIn(pruned).length < statementsIn(block).length ? tidy(pruned) : pruned;
}
