// One Java class for each input file: static post functions, and a nested class for each propagator.
import type { Field, Program } from '../../lowered.js';
import { entryPoints, pascalCase, signatureText, type EntryPoint } from '../../names.js';
import { CompileError, type OutputFile, type Target, type Unit } from '../../target.js';
import { braced, spaced } from '../c-like.js';
import { JavaPrinter } from './printer.js';
import { javaTypes, listClass, propagatorMembers, type JavaTypes } from './runtime.js';

const SUP = 2n ** 62n - 1n;

const KEYWORDS = new Set(
  `_ abstract assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for goto if implements import instanceof int interface long native new null package private
  protected public return short static strictfp super switch synchronized this throw throws transient true try void
  volatile while yield`.split(/\s+/),
);

const SUBSCRIPTIONS = {
  fixed: 'callPropagateWhenBind',
  min: 'callPropagateWhenMinChanges',
  max: 'callPropagateWhenMaxChanges',
  bounds: 'callPropagateWhenBoundsChange',
  domain: 'callPropagateWhenDomainChanges',
};

class JavaFile {
  private readonly name: string;
  private readonly types: JavaTypes;
  private readonly imports: string[];

  constructor(private readonly unit: Unit) {
    this.name = pascalCase(unit.stem);
    ({ types: this.types, imports: this.imports } = javaTypes(this.name));
  }

  print(packageName: string | undefined): OutputFile {
    const { programs, header } = this.unit;
    const posts = entryPoints(programs, { isReserved: (name) => KEYWORDS.has(name), typeKey: (type) => type });
    const members = spaced([
      [`private ${this.name}() {}`],
      ...programs.flatMap((program) =>
        posts.filter((post) => post.program === program).map((post) => this.postFunction(post)),
      ),
      ...programs.map((program) => this.propagator(program)),
      this.baseClass(),
      listClass(this.types),
    ]);
    const lines = spaced([
      header.map((line) => `// ${line}`.trimEnd()),
      packageName ? [`package ${packageName};`] : [],
      this.imports,
      braced(`public final class ${this.name}`, members),
    ]);
    const folders = packageName?.split('.') ?? [];
    return { path: [...folders, `${this.name}.java`].join('/'), text: `${lines.join('\n')}\n` };
  }

  /** A nested class may not have the name of the one around it. */
  private classOf({ className }: Program): string {
    return className === this.name ? `${className}_` : className;
  }

  private parameters({ fields }: Program): string {
    const { CPVarInt, List, Set, Store } = this.types;
    const set = `${Set}<java.lang.Integer>`;
    const spellings: Record<string, string> = {
      ...{ int: 'int', bool: 'boolean', set, vint: CPVarInt },
      ...{ 'int[]': 'int[]', 'bool[]': 'boolean[]', 'set[]': `${List}<? extends ${set}>`, 'vint[]': `${CPVarInt}[]` },
    };
    return [`${Store} store`, ...fields.map(({ name, parameter }) => `${spellings[parameter.type]} ${name}`)].join(
      ', ',
    );
  }

  private postFunction({ name, program }: EntryPoint): string[] {
    const args = ['store', ...program.fields.map((field) => field.name)].join(', ');
    return [
      `/** Posts ${signatureText(program)}, propagator ${program.propagator}, and gives the store's outcome. */`,
      ...braced(`public static ${this.types.CPOutcome} ${name}(${this.parameters(program)})`, [
        `return new ${this.classOf(program)}(${args}).post();`,
      ]),
    ];
  }

  private copy({ name, type }: Field): string {
    if (type === 'var' || type === 'vars') return `adopt(${name})`;
    return type === 'list' || type === 'lists' ? `${this.types.Longs}.of(${name})` : name;
  }

  private subscription({ name, type, event }: Field): string[] {
    if (!event) return [];
    const call = `${SUBSCRIPTIONS[event]}(this);`;
    return [type === 'var' ? `${name}.${call}` : `for (${this.types.CPVarInt} each : ${name}) each.${call}`];
  }

  private propagator(program: Program): string[] {
    const { CPOutcome, Longs, Propagator } = this.types;
    const { fields, buffers } = program;
    const printer = new JavaPrinter(this.types, program);
    const members = spaced([
      [
        ...fields.map(({ name, type }) => `private final ${printer.type(type)} ${name};`),
        ...buffers.map((name) => `private final ${Longs} ${name} = new ${Longs}();`),
      ],
      braced(`${this.classOf(program)}(${this.parameters(program)})`, [
        `super(store, "${signatureText(program)}");`,
        ...fields.map((field) => `this.${field.name} = ${this.copy(field)};`),
      ]),
      braced('void check()', printer.block(program.checks)),
      braced(
        'void subscribe()',
        fields.flatMap((field) => this.subscription(field)),
      ),
      // Scampi cannot tell whether two views show one variable, so `distinct` is of no use.
      braced(`protected ${CPOutcome} propagate()`, printer.block(program.general)),
    ]);
    return braced(`private static final class ${this.classOf(program)} extends ${Propagator}`, members);
  }

  private baseClass(): string[] {
    const { Constraint, Propagator } = this.types;
    const printer = new JavaPrinter(this.types);
    const members = spaced([
      ['/** Stands for plus infinity. */', `static final long SUP = ${SUP}L;`],
      propagatorMembers(this.types),
      ...this.unit.routines.map((routine) => printer.routine(routine)),
    ]);
    return braced(`private abstract static class ${Propagator} extends ${Constraint}`, members);
  }
}

function checkPackageName(name: string): void {
  const parts = name.split('.');
  // The JVM loads no class of a package under `java`.
  if (parts[0] === 'java' || parts.some((part) => !/^[A-Za-z_]\w*$/.test(part) || KEYWORDS.has(part))) {
    throw new CompileError(`\`${name}\` cannot name a Java package: use a name such as org.example.constraints`);
  }
}

export const scampiTarget: Target = {
  name: 'scampi',
  description: 'Java classes for Scampi',
  sup: SUP,
  hasRanges: false,
  hasState: false,
  // The first hole costs Scampi eight bytes for each value between the bounds: here 32 MB.
  widestWithHoles: 2n ** 22n,
  checkPackageName,
  emit: (units, { packageName }) => units.map((unit) => new JavaFile(unit).print(packageName)),
};
