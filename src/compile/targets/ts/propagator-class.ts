import { TRUE } from '../../../ir/term.js';
import { printTerm } from '../../../syntax/printer.js';
import type { Block, Field, Program, Statement } from '../../lowered.js';
import { commentText, identifier, signatureText } from '../../names.js';
import { braced, spaced } from '../c-like.js';
import { TYPES, type TypeScriptPrinter } from './printer.js';

export function className(program: Program): string {
  return `$${program.className}`;
}

/** Whether control cannot reach the end of the block. */
function returns(block: Block): boolean {
  const last: Statement | undefined = block.at(-1);
  return last?.kind === 'raise' || (last?.kind === 'if' && returns(last.then) && returns(last.otherwise));
}

function watch({ name, type, event }: Field): string[] {
  if (event === undefined) return [];
  if (type === 'var') return [`this.${name}.watch('${event}', host.id);`];
  return [`for (const variable of this.${name}) variable.watch('${event}', host.id);`];
}

function check({ checks }: Program, printer: TypeScriptPrinter): string[] {
  if (checks.length === 0) return [];
  const passed = returns(checks) ? [] : ['return undefined;'];
  return braced("check(): 'requires' | 'overflow' | undefined", [...printer.body(checks), ...passed]);
}

function attach({ fields, state, distinct }: Program, printer: TypeScriptPrinter): string[] {
  const cells = (): string[] =>
    state.map(({ name, initial }) => `this.${name} = host.cell(${printer.expression(initial)});`);
  return braced('attach(host: $.Host): void', [
    ...printer.scope(cells),
    'this.$id = host.id;',
    ...(distinct ? ['this.propagate = host.distinct() ? this.$runDistinct : this.$runGeneral;'] : []),
    ...fields.flatMap(watch),
  ]);
}

function runs({ general, distinct }: Program, printer: TypeScriptPrinter): string[][] {
  if (!distinct) return [braced('propagate(): $.Outcome', printer.body(general))];
  return [
    braced('$runDistinct(): $.Outcome', printer.body(distinct)),
    braced('$runGeneral(): $.Outcome', printer.body(general)),
  ];
}

/** Members are only declared: a class field would start as `undefined`, which hides its type from the engine. */
function members({ definition, fields, state, distinct, cost }: Program): string[] {
  const parameters = definition.parameters.map(({ type, name }) => `['${type}', '${identifier(name)}']`);
  const requires = JSON.stringify(commentText(printTerm(definition.requires)));
  return [
    `static readonly parameters = [${parameters.join(', ')}] as const;`,
    ...(definition.requires === TRUE ? [] : [`static readonly requires = ${requires};`]),
    `static readonly cost = '${cost}';`,
    ...fields.map(({ name, type }) => `declare readonly ${name}: ${TYPES[type]};`),
    ...state.map(({ name }) => `declare ${name}: $.Cell;`),
    'declare $id: number;',
    ...(distinct ? ['declare propagate: () => $.Outcome;'] : []),
  ];
}

function constructorOf({ fields }: Program): string[] {
  const parameters = fields.map(({ name, type }) => `${name}: ${TYPES[type]}`);
  const assignments = fields.map(({ name, type, liveLength }) => {
    const isReordered = type === 'list' && liveLength !== undefined;
    return `this.${name} = ${isReordered ? `${name}.copy()` : name};`;
  });
  return braced(`constructor(${parameters.join(', ')})`, assignments);
}

export function propagatorClass(program: Program, printer: TypeScriptPrinter): string[] {
  const sections = [
    members(program),
    constructorOf(program),
    check(program, printer),
    attach(program, printer),
    ...runs(program, printer),
  ];
  return [
    `/** ${signatureText(program)}, propagator ${commentText(program.propagator)}. */`,
    ...braced(`class ${className(program)} implements $.Propagator`, spaced(sections)),
  ];
}
