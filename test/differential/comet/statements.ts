// Checks Comet statements and turns them into JavaScript.
import { ExpressionReader } from './expressions.js';

export class BodyReader extends ExpressionReader {
  private result = 'void';
  private loops = 0;

  /** The body of a function or method with this result type. */
  body(result: string): string {
    this.result = result;
    return `{ ${this.block()} ${result === 'void' ? '' : `throw new Error('no return');`} }`;
  }

  private block(): string {
    this.tokens.expect('{');
    return this.scoped(() => {
      const statements: string[] = [];
      while (!this.tokens.accept('}')) statements.push(this.statement());
      return `{\n${statements.join('\n')}\n}`;
    });
  }

  private statement(): string {
    const { tokens } = this;
    if (tokens.peek() === '{') return this.block();
    if (tokens.accept('if')) {
      const start = `if (${this.condition()}) ${this.statement()}`;
      return tokens.accept('else') ? `${start} else ${this.statement()}` : start;
    }
    if (tokens.accept('while')) return `while (${this.condition()}) ${this.loopBody()}`;
    if (tokens.accept('forall')) return this.forall();
    const code = this.simpleStatement();
    tokens.expect(';');
    return `${code};`;
  }

  private condition(): string {
    this.tokens.expect('(');
    const code = this.typed('bool');
    this.tokens.expect(')');
    return code;
  }

  private loopBody(): string {
    this.loops++;
    const code = `{ comet.tick(); ${this.block()} }`;
    this.loops--;
    return code;
  }

  /** Whether a loop sees its range change is not known, so it must not change. */
  private forall(): string {
    const { tokens } = this;
    tokens.expect('(');
    const name = tokens.name();
    tokens.expect('in');
    const range = this.typed('range');
    tokens.expect(')');
    return this.scoped(() => {
      const index = this.declare(name, 'int', false);
      const step = `comet.unchanged(range, ${range}), ${index}++`;
      return `for (let range = ${range}, ${index} = range[0]; ${index} <= range[1]; ${step}) ${this.loopBody()}`;
    });
  }

  private simpleStatement(): string {
    const { tokens } = this;
    if (tokens.atType) return this.declaration();
    if (tokens.accept('break')) return this.loops > 0 ? 'break' : tokens.reject('break is outside a loop');
    if (tokens.accept('return')) return this.result === 'void' ? 'return' : `return ${this.typed(this.result)}`;
    if (tokens.accept('assert')) return `comet.assert(${this.condition()})`;
    if (tokens.accept('cout')) {
      tokens.expect('<<');
      const text = tokens.next();
      tokens.expect('<<', 'endl');
      return /^".*"$/.test(text) ? `comet.print(${text})` : tokens.reject('expected a string');
    }
    const { code, type, assign } = this.expression();
    if (assign && tokens.accept('=')) return assign(this.typed(type));
    if (assign && type === 'int' && tokens.accept('++')) return assign(`comet.int(${code} + 1)`);
    return code;
  }

  private declaration(): string {
    const { tokens } = this;
    const type = tokens.type();
    const name = tokens.name();
    if (!tokens.accept('[')) {
      tokens.expect('=');
      const value = this.typed(type);
      return `let ${this.declare(name, type, true)} = ${value}`;
    }
    const range = this.typed('range');
    tokens.expect(']', '=');
    const value = this.typed(type);
    return `const ${this.declare(name, `${type}[]`, false)} = comet.filledArray(${range}, ${value})`;
  }
}
