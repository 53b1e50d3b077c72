// Some solvers pay for a hole with memory in proportion to the domain's width, or remove a gap value by value.
// There, a run that is about to make a hole in a wide domain ends instead, and a later run makes it.
// It may not go on without the hole, because later instructions were proved safe on the store that has it.
import type { BinaryOperator, Block, Expression, Field, Program, Statement, WakeEvent } from './lowered.js';

function test(operator: BinaryOperator, left: Expression, right: Expression): Expression {
  return { kind: 'binary', operator, left, right, type: 'bool' };
}

function wouldBeWideHole(variable: Expression, value: Expression, widest: bigint): Expression {
  const min: Expression = { kind: 'query', query: 'min', variable, type: 'int' };
  const max: Expression = { kind: 'query', query: 'max', variable, type: 'int' };
  const width: Expression = { kind: 'binary', operator: 'sub', left: max, right: min, type: 'int' };
  const isWide = test('gt', width, { kind: 'int', value: widest, type: 'int' });
  return test('and', test('and', isWide, test('lt', min, value)), test('lt', value, max));
}

/** The least event that includes this one and becoming fixed. */
function withFixing(event: WakeEvent | undefined): WakeEvent {
  return event === 'min' || event === 'max' ? 'bounds' : (event ?? 'fixed');
}

/** The program for a solver that affords no hole in a domain whose bounds are more than `widest` apart. */
export function postponeWideHoles(program: Program, widest: bigint): Program {
  const declared = new Map<string, Expression>();
  const pierced = new Set<string>();

  const noteFieldOf = (variable: Expression): void => {
    if (variable.kind === 'field') pierced.add(variable.name);
    else if (variable.kind === 'entry') noteFieldOf(variable.array);
    else if (variable.kind === 'local') noteFieldOf(declared.get(variable.name)!);
  };

  const rewrite = (statement: Statement): Block => {
    if (statement.kind === 'declare') declared.set(statement.name, statement.value);
    if (statement.kind === 'if') {
      return [{ ...statement, then: statement.then.flatMap(rewrite), otherwise: statement.otherwise.flatMap(rewrite) }];
    }
    if ('body' in statement) return [{ ...statement, body: statement.body.flatMap(rewrite) }];
    if (statement.kind !== 'tell' || statement.tell !== 'remove') return [statement];
    noteFieldOf(statement.variable);
    const condition = wouldBeWideHole(statement.variable, statement.operand, widest);
    return [{ kind: 'if', condition, then: [{ kind: 'finish', outcome: 'fixpoint' }], otherwise: [] }, statement];
  };

  const general = program.general.flatMap(rewrite);
  const distinct = program.distinct?.flatMap(rewrite);
  // The run that ended early must be repeated once the wide variable is fixed, or it could accept a non-solution.
  const wake = (field: Field): Field =>
    pierced.has(field.name) ? { ...field, event: withFixing(field.event) } : field;
  return { ...program, general, distinct, fields: program.fields.map(wake) };
}
