// Terms in source syntax. What is printed parses back to the same term.
import { plain, withoutNeeds } from '../ir/annotations.js';
import type { Definition } from '../ir/definition.js';
import { OPERATORS } from '../ir/operators.js';
import { SKIP, TRUE, type Term } from '../ir/term.js';
import { subterms } from '../ir/traverse.js';

/** The infix operators of each precedence level, loosest first, as in grammar/expression.ne. */
const LEVELS: readonly (readonly string[])[] = [
  ['if'],
  ['implies'],
  ['or'],
  ['and'],
  ['not'],
  ['=', '!=', '<', '<=', '>', '>=', 'memberOf', 'subseteq'],
  ['union', 'minus'],
  ['inter'],
  ['..'],
  ['+', '-'],
  ['*', '/', 'mod'],
];
const UNARY = LEVELS.length;
const PRIMARY = UNARY + 1;
const INDEX_LETTERS = 'ijklmn';

function levelOfText(text: string): number {
  return LEVELS.findIndex((level) => level.includes(text));
}

const UNCHAINED = [levelOfText('='), levelOfText('..')];

function levelOf(term: Term): number {
  const { notation, text } = OPERATORS[term.op];
  if (notation === 'infix' || term.op === 'not' || term.op === 'if') return levelOfText(text);
  return notation === 'prefix' || term.value < 0n ? UNARY : PRIMARY;
}

function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

/** In its methods, `depth` is the number of binders around the term. */
class Printer {
  private readonly indexNames: string[] = [];
  private candidates = 0;

  constructor(private readonly taken: ReadonlySet<string>) {}

  static for(term: Term): Printer {
    return new Printer(new Set(subterms(term).map((part) => part.name)));
  }

  private indexName(depth: number): string {
    while (this.indexNames.length <= depth) {
      const round = Math.floor(this.candidates / INDEX_LETTERS.length);
      const name = INDEX_LETTERS[this.candidates++ % INDEX_LETTERS.length] + (round > 0 ? round : '');
      if (!this.taken.has(name)) this.indexNames.push(name);
    }
    return this.indexNames[depth];
  }

  private operand(term: Term, level: number, depth: number): string {
    const text = this.expression(term, depth);
    return levelOf(term) < level ? `(${text})` : text;
  }

  private list(terms: readonly Term[], depth: number): string {
    return terms.map((term) => this.expression(term, depth)).join(', ');
  }

  private binding(term: Term, depth: number): string {
    return `${this.indexName(depth)} in ${this.expression(term.args[0], depth)}`;
  }

  /** Where a constraint is wanted, a parameter without arguments needs no parentheses. */
  private constraint(term: Term, depth: number): string {
    const [head] = term.args;
    const isBare = term.op === 'apply' && term.args.length === 1 && (head.args[0] ?? head).op === 'param';
    return this.expression(isBare && head.op !== 'pattern' ? head : term, depth);
  }

  private infix(term: Term, depth: number): string {
    const level = levelOf(term);
    const left = term.op === 'implies' || UNCHAINED.includes(level) ? level + 1 : level;
    const right = term.op === 'implies' ? level : level + 1;
    const operands = [this.operand(term.args[0], left, depth), this.operand(term.args[1], right, depth)];
    return operands.join(` ${OPERATORS[term.op].text} `);
  }

  private prefix({ op, args: [operand] }: Term, depth: number): string {
    if (op === 'not') return `not ${this.operand(operand, levelOfText('not'), depth)}`;
    // `-3` is a literal, and `-(3)` a negation.
    return operand.op === 'num' ? `-(${operand.value})` : `-${this.operand(operand, PRIMARY, depth)}`;
  }

  private special(term: Term, depth: number): string {
    const part = (position: number): string => this.expression(term.args[position], depth);
    switch (term.op) {
      case 'num':
        return String(term.value);
      case 'bound':
        return this.indexName(depth - 1 - Number(term.value));
      case 'param':
      case 'pattern':
        return term.args.length > 0 ? `${term.name}(${this.list(term.args, depth)})` : term.name;
      case 'setOf':
        return `{${this.list(term.args, depth)}}`;
      case 'filter':
        return `{${this.binding(term, depth)} : ${this.expression(term.args[1], depth + 1)}}`;
      case 'if':
        return `if ${part(0)} then ${part(1)} else ${part(2)}`;
      case 'index':
        return `${part(0)}[${part(1)}]`;
      case 'apply':
        return `${part(0)}(${this.list(term.args.slice(1), depth)})`;
      default:
        return ['do {', ...this.block(term, depth).map((line) => line.trim()), '}'].join(' ');
    }
  }

  expression(term: Term, depth: number): string {
    const { notation, text, operands } = OPERATORS[term.op];
    switch (notation) {
      case 'atom':
        return text;
      case 'prefix':
        return this.prefix(term, depth);
      case 'infix':
        return this.infix(term, depth);
      case 'call':
        if (operands.length === 1 && operands[0] === 'cstr') return `${text}(${this.constraint(term.args[0], depth)})`;
        return `${text}(${this.list(term.args, depth)})`;
      case 'aggregate':
        return `${text}(${this.binding(term, depth)})(${this.expression(term.args[1], depth + 1)})`;
      case 'special':
        return this.special(term, depth);
    }
  }

  private controlled(head: string, body: Term, depth: number): string[] {
    const lines = this.block(body, depth);
    return lines.length === 1 ? [`${head} ${lines[0]}`] : [`${head} {`, ...indent(lines), '}'];
  }

  private instruction(term: Term, depth: number): string[] {
    const [first, second] = term.args;
    switch (term.op) {
      case 'tell':
        return [`${this.expression(first, depth)} in ${this.expression(second, depth)};`];
      case 'fail':
        return ['fail;'];
      case 'post':
        return [`post(${this.constraint(first, depth)});`];
      case 'once':
        return this.controlled(`once(${this.expression(first, depth)})`, second, depth);
      case 'forall':
        return this.controlled(`forall(${this.binding(term, depth)})`, second, depth + 1);
      case 'seq':
        return ['{', ...indent(this.block(term, depth)), '}'];
      default:
        return [`${this.expression(term, depth)};`];
    }
  }

  /** The lines between a block's braces. */
  block(term: Term, depth: number): string[] {
    return (term.op === 'seq' ? term.args : [term]).flatMap((part) => this.instruction(part, depth));
  }
}

/** Any term on one line. Indices that are bound outside it get names too, outermost first. */
export function printTerm(term: Term): string {
  const printer = Printer.for(term);
  if (term.type !== 'instr' || term === SKIP || term.op === 'pattern') return printer.expression(term, term.reach);
  const lines = printer.block(term, term.reach);
  return lines.map((line) => line.trim()).join(' ');
}

/** An instruction or a block as indented lines. */
export function printInstructions(term: Term): string[] {
  return Printer.for(term).block(term, term.reach);
}

/** As in `SUM(vint[] X, vint N)`. */
export function printSignature({ name, parameters }: Pick<Definition, 'name' | 'parameters'>): string {
  return `${name}(${parameters.map((parameter) => `${parameter.type} ${parameter.name}`).join(', ')})`;
}

/** The def with its calls inlined, ending in a newline. It is valid `.idx` unless a body holds a judgement. */
export function printDefinition(definition: Definition): string {
  const { comment, parameters, requires, propagators, checker } = definition;
  const printer = new Printer(new Set(parameters.map((parameter) => parameter.name)));
  const formula = (section: string, term: Term): string =>
    `${section} { ${printer.expression(withoutNeeds(term), 0)} }`;
  const sections = [
    ...(requires === TRUE ? [] : [formula('requires', requires)]),
    ...propagators.flatMap(({ name, body }) => [
      /^\d/.test(name) ? 'propagator {' : `propagator(${name}) {`,
      ...indent(printer.block(plain(body), 0)),
      '}',
    ]),
    ...(checker ? [formula('checker', checker)] : []),
  ];
  const heading = comment === '' ? [] : comment.split('\n').map((line) => `// ${line}`.trimEnd());
  return [...heading, `def ${printSignature(definition)} {`, ...indent(sections), '}', ''].join('\n');
}
