// Reads the part of Comet that published programs attest, with the seven unconfirmed names, and refuses the rest.
import { CONSTRAINT, type Signature, type Typed } from './expressions.js';
import type { Machine } from './machine.js';
import { BodyReader } from './statements.js';
import { Tokens } from './tokens.js';

interface Callable {
  readonly name: string;
  readonly result: string;
  readonly parameters: readonly { readonly type: string; readonly name: string }[];
  /** The position of its body's first token. */
  readonly body: number;
}

interface Class {
  readonly fields: Map<string, Typed>;
  readonly construct: Callable;
  readonly methods: Callable[];
}

export type CometFunctions = Record<string, (...args: unknown[]) => unknown>;

const HOOKS: Record<string, string> = { post: 'Outcome<CP> Consistency<CP>', propagate: 'Outcome<CP>' };

function readCallable(tokens: Tokens, result: string, name: string): Callable {
  const parameters = tokens.list(() => ({ type: tokens.type(), name: tokens.name() }));
  if (result === CONSTRAINT) tokens.expect(':', CONSTRAINT, '(', ')');
  return { name, result, parameters, body: tokens.skipBlock() };
}

function readClass(tokens: Tokens): Class {
  const className = tokens.name();
  const fields = new Map<string, Typed>([['this', { code: 'this', type: CONSTRAINT }]]);
  const methods: Callable[] = [];
  let construct: Callable | undefined;
  tokens.expect('extends', CONSTRAINT, '{');
  while (!tokens.accept('}')) {
    if (!construct && tokens.accept(className)) {
      construct = readCallable(tokens, CONSTRAINT, className);
      continue;
    }
    const [type, name] = [tokens.type(), tokens.name()];
    if (fields.has(name) || methods.some((method) => method.name === name)) tokens.reject(`${name} is declared twice`);
    if (tokens.accept(';')) {
      fields.set(name, { code: `this.$${name}`, type, assign: (value) => `this.$${name} = ${value}` });
      continue;
    }
    const method = readCallable(tokens, type, name);
    const signature = [type, ...method.parameters.map((parameter) => parameter.type)].join(' ');
    if (Object.hasOwn(HOOKS, name) && HOOKS[name] !== signature) tokens.reject(`${name} has the wrong signature`);
    methods.push(method);
  }
  return { fields, methods, construct: construct ?? tokens.reject(`${className} has no constructor`) };
}

function signature({ name, parameters, result }: Callable, prefix: string): [string, Signature] {
  return [name, { code: `${prefix}$${name}`, parameters: parameters.map(({ type }) => type), result }];
}

/** The parameters and the body, as JavaScript. */
function translate(tokens: Tokens, callable: Callable, visible: Map<string, Signature>, fields = new Map()): string {
  tokens.position = callable.body;
  const reader = new BodyReader(tokens, visible, fields);
  const parameters = callable.parameters.map(({ name, type }) => reader.declare(name, type, false));
  return `(${parameters}) ${reader.body(callable.result === CONSTRAINT ? 'void' : callable.result)}`;
}

/** Gives the top-level functions of the texts, read as if one model included them all. Throws `NotAttested`. */
export function readComet(texts: readonly string[], machine: Machine): CometFunctions {
  const tokens = new Tokens(texts.join('\n'));
  const functions: Callable[] = [];
  const classes: Class[] = [];
  const globals = new Map<string, Signature>();
  while (tokens.peek() !== '') {
    if (tokens.accept('import')) {
      tokens.expect('cotfd', ';');
      continue;
    }
    const isClass = tokens.accept('class');
    if (isClass) classes.push(readClass(tokens));
    else {
      tokens.expect('function');
      functions.push(readCallable(tokens, tokens.type(), tokens.name()));
    }
    const declared = isClass ? classes.at(-1)!.construct : functions.at(-1)!;
    if (globals.has(declared.name)) tokens.reject(`${declared.name} is overloaded`);
    globals.set(...signature(declared, isClass ? 'new ' : ''));
  }

  const code = functions.map((callable) => `function $${callable.name}${translate(tokens, callable, globals)}`);
  for (const { fields, construct, methods } of classes) {
    const visible = new Map([...globals, ...methods.map((method) => signature(method, 'this.'))]);
    const members = methods.map((method) => `$${method.name}${translate(tokens, method, visible, fields)}`);
    code.push(
      `class $${construct.name} { constructor${translate(tokens, construct, visible, fields)}`,
      ...members,
      '}',
    );
  }
  code.push(`return { ${functions.map(({ name }) => `${name}: $${name}`)} };`);
  return new Function('comet', code.join('\n'))(machine);
}
