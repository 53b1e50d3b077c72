import { ExpressionReader } from './expressions.js';
import { fault, quoted } from './fault.js';
import { LIMITS } from './limits.js';
import { hasType, isArray, isKind, typeOf } from './program.js';
import type { Annotation, Constraint, Goal, IntegerSet, Output, Program, Range, Value, Variable } from './program.js';
import { NOT_FLATTENED, Scanner } from './scanner.js';

interface DeclaredType {
  readonly isVariable: boolean;
  readonly base: Variable['type'];
  readonly domain?: IntegerSet;
}

const TYPE_WORDS = ['int', 'bool', 'float', 'set'] as const;
const DECLARATION_WORDS = new Set(['var', 'array', ...TYPE_WORDS]);
const DOMAIN_MARKS = new Set(['domain', 'domain_propagation']);
const OUTPUT_MARKS = new Set(['output_var', 'output_array']);
const AUXILIARY_MARKS = new Set(['var_is_introduced', 'is_defined_var']);

/** Reads FlatZinc in one pass. Throws a `FlatZincError` at the first fault. */
export function readFlatZinc(text: string): Program {
  return new ItemReader(new Scanner(text)).program();
}

class ItemReader {
  private readonly names = new Map<string, Value>();
  private readonly variables: Variable[] = [];
  private readonly constraints: Constraint[] = [];
  private readonly outputs: Output[] = [];
  private readonly expressions: ExpressionReader;

  constructor(private readonly scanner: Scanner) {
    this.expressions = new ExpressionReader(scanner, this.names);
  }

  program(): Program {
    const { scanner, variables, constraints, outputs } = this;
    while (!scanner.takeWord('solve')) {
      if (scanner.takeWord('constraint')) this.constraint();
      else if (scanner.takeWord('predicate')) this.skipPredicate();
      else if (DECLARATION_WORDS.has(scanner.text)) this.declaration();
      else throw this.noItem();
      scanner.expect(';');
    }
    const goal = this.goal();
    scanner.expect(';');
    if (scanner.kind !== 'end') throw scanner.unexpected('nothing after the solve item', NOT_FLATTENED);
    return { variables, constraints, outputs, goal };
  }

  private noItem(): Error {
    const { scanner } = this;
    if (scanner.kind === 'end') return fault(scanner.offset, 'the file ends without a solve item');
    return scanner.unexpected('a declaration, a constraint or the solve item', NOT_FLATTENED);
  }

  /** A predicate's declaration tells nothing new: the solver knows it, or reports it where it is used. */
  private skipPredicate(): void {
    const { scanner } = this;
    scanner.expectName();
    scanner.expect('(');
    while (!scanner.take(')')) {
      if (scanner.kind === ';' || scanner.kind === 'end') throw scanner.unexpected('`)`');
      scanner.advance();
    }
  }

  private constraint(): void {
    const { scanner } = this;
    const { offset } = scanner;
    const name = scanner.expectName();
    if (!scanner.take('(')) throw scanner.unexpected('`(`', NOT_FLATTENED);
    const args: Value[] = [];
    while (!scanner.take(')')) {
      args.push(this.expressions.expression());
      if (!scanner.take(',') && scanner.kind !== ')') throw scanner.unexpected('`,` or `)`');
    }
    const wantsDomain = this.expressions.annotations().some((annotation) => DOMAIN_MARKS.has(annotation.name));
    this.constraints.push({ name, offset, args, wantsDomain });
  }

  private goal(): Goal {
    const { scanner } = this;
    const annotations = this.expressions.annotations();
    if (scanner.takeWord('satisfy')) return { kind: 'satisfy', annotations };
    const kind = (['minimize', 'maximize'] as const).find((word) => scanner.takeWord(word));
    if (!kind) throw scanner.unexpected('`satisfy`, `minimize` or `maximize`');
    const { offset } = scanner;
    const objective = this.expressions.expression();
    if (typeof objective !== 'object' || isKind(objective, 'variable')) return { kind, objective, annotations };
    throw fault(offset, `the objective must be an integer, but its type is ${typeOf(objective)}`);
  }

  private declaration(): void {
    const { scanner } = this;
    const length = scanner.takeWord('array') ? this.arrayLength() : undefined;
    const type = this.type();
    scanner.expect(':');
    const { offset } = scanner;
    const name = scanner.expectName();
    if (this.names.has(name)) throw fault(offset, `${quoted(name)} is declared twice`);
    const annotations = this.expressions.annotations();

    let value: Value;
    if (scanner.take('=')) {
      value = this.expressions.expression();
      const entries = length === undefined ? [value] : value;
      if (!isArray(entries) || entries.length !== (length ?? 1)) {
        throw fault(offset, `${quoted(name)} needs an array of ${length} entries`);
      }
      for (const entry of entries) this.assign(name, offset, type, entry);
    } else if (type.isVariable) {
      const isDecision = !annotations.some((annotation) => AUXILIARY_MARKS.has(annotation.name));
      value = this.newVariables({ name, offset, type: type.base, domain: type.domain, isDecision }, length);
    } else {
      throw fault(offset, `the parameter ${quoted(name)} has no value`, NOT_FLATTENED);
    }
    this.names.set(name, value);
    const mark = annotations.find((annotation) => OUTPUT_MARKS.has(annotation.name));
    if (!mark) return;
    if (!type.isVariable && (type.base === 'set' || type.base === 'float')) {
      throw fault(mark.offset, `the ${type.base} parameter ${quoted(name)} cannot be output`);
    }
    this.noteOutput(name, value, mark);
  }

  private arrayLength(): number {
    const { scanner } = this;
    scanner.expect('[');
    if (scanner.kind !== 'int' || scanner.integer !== 1) throw scanner.unexpected('an index set from 1', NOT_FLATTENED);
    scanner.advance();
    scanner.expect('..');
    const length = Math.max(0, scanner.expectInteger());
    scanner.expect(']');
    scanner.expectWord('of');
    return length;
  }

  private type(): DeclaredType {
    const { scanner } = this;
    const isVariable = scanner.takeWord('var');
    const base = TYPE_WORDS.find((word) => scanner.takeWord(word));
    if (base === 'set') {
      scanner.expectWord('of');
      if (!scanner.takeWord('int') && !scanner.takeWord('float')) this.expressions.expression();
    }
    if (base) return { isVariable, base };
    const { offset } = scanner;
    const domain = this.expressions.expression();
    if (isKind(domain, 'set')) return { isVariable, base: 'int', domain };
    if (isKind(domain, 'float')) return { isVariable, base: 'float' };
    throw fault(offset, 'expected a type or a domain');
  }

  /** The name stands for the value from here on, and the declared domain becomes a constraint on that value. */
  private assign(name: string, offset: number, { isVariable, base, domain }: DeclaredType, value: Value): void {
    if (isVariable && (base === 'float' || base === 'set') && !isKind(value, 'variable')) {
      this.newVariables({ name, offset, type: base, domain: undefined, isDecision: false }, undefined);
      return;
    }
    const wanted = `${isVariable ? 'var ' : ''}${base === 'set' ? 'set of int' : base}`;
    if (!hasType(value, wanted) && !(base === 'float' && typeof value === 'number')) {
      throw fault(offset, `${quoted(name)} is declared as ${wanted}, but gets a value of type ${typeOf(value)}`);
    }
    if (domain) this.constraints.push({ name: 'set_in', offset, args: [value, domain] });
  }

  private newVariables(declared: Omit<Variable, 'kind' | 'position'>, length: number | undefined): Value {
    const { name, offset, type, domain, isDecision } = declared;
    const { variables } = this;
    if (variables.length + (length ?? 1) > LIMITS.variables) {
      throw fault(offset, `${quoted(name)} takes the model beyond the limit of ${LIMITS.variables} variables`);
    }
    const add = (): Variable => {
      const position = variables.length;
      variables.push({ kind: 'variable', type, name, offset, position, domain, isDecision });
      return variables[position];
    };
    return length === undefined ? add() : Array.from({ length }, add);
  }

  private noteOutput(name: string, value: Value, annotation: Annotation): void {
    if ((annotation.name === 'output_array') !== isArray(value)) {
      throw fault(annotation.offset, `${quoted(annotation.name)} does not suit the type of ${quoted(name)}`);
    }
    this.outputs.push({ name, value, dimensions: isArray(value) ? dimensions(annotation, value.length) : undefined });
  }
}

function dimensions({ args: [sets], offset }: Annotation, length: number): Range[] {
  const ranges = (isArray(sets) ? sets : []).map((set): Range => {
    if (isKind(set, 'set') && set.ranges.length <= 1) return set.ranges[0] ?? [1, 0];
    throw fault(offset, '`output_array` takes a list of ranges');
  });
  const size = ranges.reduce((product, [low, high]) => product * Math.max(0, high - low + 1), 1);
  if (ranges.length > 0 && size === length) return ranges;
  throw fault(offset, `the ranges of \`output_array\` must cover the array's ${length} entries`);
}
