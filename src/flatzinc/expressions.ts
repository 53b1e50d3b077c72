import { fault, quoted } from './fault.js';
import { LIMITS } from './limits.js';
import { isArray, isKind, setOfValues, type Annotation, type IntegerSet, type Opaque, type Value } from './program.js';
import type { Scanner } from './scanner.js';

const FLOAT: Opaque = { kind: 'float' };
const STRING: Opaque = { kind: 'string' };
const NONE: readonly never[] = [];

/** An array or an annotation whose closing bracket is still to come. */
interface Open {
  readonly closer: ']' | ')';
  readonly entries: Value[];
  readonly value: Value;
}

/** Reads expressions with a stack of its own, so no input can overflow the call stack. */
export class ExpressionReader {
  constructor(
    private readonly scanner: Scanner,
    private readonly names: ReadonlyMap<string, Value>,
  ) {}

  expression(): Value {
    return this.read(false);
  }

  annotations(): readonly Annotation[] {
    if (this.scanner.kind !== '::') return NONE;
    const annotations: Annotation[] = [];
    while (this.scanner.take('::')) {
      const value = this.read(true);
      if (isKind(value, 'annotation')) annotations.push(value);
    }
    return annotations;
  }

  private read(inAnnotation: boolean): Value {
    const { scanner } = this;
    const stack: Open[] = [];
    for (;;) {
      let value: Value;
      const innermost = stack.at(-1);
      if (innermost && scanner.take(innermost.closer)) {
        value = innermost.value;
        stack.pop();
      } else {
        const { offset } = scanner;
        const start = this.start(inAnnotation, stack.length === 0);
        if (typeof start === 'object' && 'closer' in start) {
          if (stack.push(start) <= LIMITS.nesting) continue;
          throw fault(offset, `arrays and annotations are nested beyond the limit of ${LIMITS.nesting} levels`);
        }
        value = start;
      }

      const outer = stack.at(-1);
      if (!outer) return value;
      outer.entries.push(value);
      if (!scanner.take(',') && scanner.kind !== outer.closer) throw scanner.unexpected(`\`,\` or \`${outer.closer}\``);
    }
  }

  private start(inAnnotation: boolean, outermost: boolean): Value | Open {
    const { scanner } = this;
    if (scanner.kind === 'name') return this.named(inAnnotation, outermost);
    if (scanner.kind === 'int') return this.integerOrRange();
    if (scanner.take('[')) {
      const entries: Value[] = [];
      return { closer: ']', entries, value: entries };
    }
    if (scanner.take('{')) return this.setLiteral();
    if (scanner.take('string')) return STRING;
    if (!scanner.take('float')) throw scanner.unexpected('a value');
    if (scanner.take('..') && !scanner.take('float')) throw scanner.unexpected('a float');
    return FLOAT;
  }

  private integerOrRange(): number | IntegerSet {
    const low = this.scanner.expectInteger();
    return this.scanner.take('..') ? { kind: 'set', ranges: [[low, this.scanner.expectInteger()]] } : low;
  }

  private setLiteral(): IntegerSet | Opaque {
    const { scanner } = this;
    const values: number[] = [];
    let floats = false;
    while (!scanner.take('}')) {
      if (scanner.take('float')) floats = true;
      else values.push(scanner.expectInteger());
      if (!scanner.take(',') && scanner.kind !== '}') throw scanner.unexpected('`,` or `}`');
    }
    return floats ? FLOAT : setOfValues(values);
  }

  private named(inAnnotation: boolean, outermost: boolean): Value | Open {
    const { scanner } = this;
    const { offset } = scanner;
    const name = scanner.expectName();
    if (name === 'true' || name === 'false') return name === 'true';
    if (inAnnotation && scanner.take('(')) {
      const args: Value[] = [];
      return { closer: ')', entries: args, value: { kind: 'annotation', name, offset, args } };
    }
    const value = inAnnotation && outermost ? undefined : this.names.get(name);
    if (value !== undefined) return scanner.take('[') ? this.entry(name, value) : value;
    if (inAnnotation) return { kind: 'annotation', name, offset, args: NONE };
    throw fault(offset, `${quoted(name)} is not declared`);
  }

  /** `name[index]`, which MiniZinc 1 wrote. */
  private entry(name: string, array: Value): Value {
    const { offset } = this.scanner;
    const index = this.scanner.expectInteger();
    this.scanner.expect(']');
    if (!isArray(array)) throw fault(offset, `${quoted(name)} is not an array`);
    if (index < 1 || index > array.length) throw fault(offset, `${quoted(name)} has no entry ${index}`);
    return array[index - 1];
  }
}
