// A program as a subclass of Gecode::Propagator.
import type { ParameterType } from '../../../ir/types.js';
import { namesIn } from '../../code/visit.js';
import type { Block, Field, Program } from '../../lowered.js';
import { commentText, signatureText } from '../../names.js';
import { braced, indent, spaced } from '../c-like.js';
import { condition, GecodePrinter } from './printer.js';

export const ARGUMENT_TYPES: Partial<Record<ParameterType, string>> = {
  int: 'int',
  bool: 'bool',
  set: 'const Gecode::IntSet&',
  vint: 'Gecode::IntVar',
  'int[]': 'const Gecode::IntArgs&',
  'bool[]': 'const Gecode::IntArgs&',
  'set[]': 'const Gecode::IntSetArgs&',
  'vint[]': 'const Gecode::IntVarArgs&',
};

const MEMBER_TYPES: Readonly<Record<Field['type'], string>> = {
  int: 'Long',
  bool: 'bool',
  var: 'Var',
  vars: 'Vars',
  list: 'Constant',
  lists: 'Constants',
};

export function argumentName({ name }: Field): string {
  return `a${name.slice(1)}`;
}

export function argumentList({ fields }: Program): string {
  const declared = fields.map((field) => `${ARGUMENT_TYPES[field.parameter.type]} ${argumentName(field)}`);
  return ['Gecode::Home home', ...declared].join(', ');
}

function isVariable({ type }: Field): boolean {
  return type === 'var' || type === 'vars';
}

/** A list whose rows are dropped differs from space to space. */
function isLiveList({ type, liveLength }: Field): boolean {
  return type === 'list' && liveLength !== undefined;
}

/** The clones of a space share such a field, so it has to be released. */
function isShared(field: Field): boolean {
  return field.type.startsWith('list') && !isLiveList(field);
}

class PropagatorClass {
  private readonly printer: GecodePrinter;
  private readonly name: string;
  /** The fields that a run needs. */
  private readonly members: readonly Field[];
  private readonly state: Program['state'];
  private readonly ownsMemory: boolean;

  constructor(private readonly program: Program) {
    const read = namesIn([...program.general, ...(program.distinct ?? [])], 'field');
    this.printer = new GecodePrinter(program);
    this.name = program.className;
    this.members = program.fields.filter((field) => read.has(field.name) || field.event || field.liveLength);
    this.state = program.state.filter(({ name }) => this.printer.arraysSizedBy(name).length === 0);
    this.ownsMemory = this.members.some(isShared);
  }

  lines(): string[] {
    const { program, name } = this;
    const members = [
      ...this.members.map((field) => `${isLiveList(field) ? 'List' : MEMBER_TYPES[field.type]} ${field.name};`),
      ...this.state.map((cell) => `Long ${cell.name};`),
    ];
    const hidden = spaced([members, this.scratch(), this.postingConstructor(), this.cloningConstructor()]);
    const shown = spaced([this.post(), this.housekeeping(), this.dispose(), this.propagate()]);
    return [
      `// ${signatureText(program)}, propagator ${commentText(program.propagator)}.`,
      ...(program.distinct
        ? ['// If `distinct`, no variable stands in two positions.', 'template <bool distinct>']
        : []),
      `class ${name} final : public Gecode::Propagator {`,
      ...indent(hidden),
      '',
      'public:',
      ...indent(shown),
      '};',
    ];
  }

  private scratch(): string[] {
    const { buffers, keepsBuffers } = this.program;
    if (buffers.length === 0) return [];
    const access = braced('static Scratch& threadScratch()', [
      'static thread_local Scratch scratch;',
      'return scratch;',
    ]);
    return [...braced('struct Scratch', [`Buffer ${buffers.join(', ')};`], ';'), ...(keepsBuffers ? access : [])];
  }

  private body(block: Block): string[] {
    const read = namesIn(block, 'field');
    const usesScratch = this.program.buffers.some((name) => read.has(name));
    const declaration = this.program.keepsBuffers ? 'Scratch& scratch = threadScratch();' : 'Scratch scratch;';
    return [...(usesScratch ? [declaration] : []), ...this.printer.block(block)];
  }

  private subscriptions(action: 'subscribe' | 'cancel'): string[] {
    return this.members.flatMap(({ name, event }) =>
      event ? [`${name}.${action}(home, *this, ${condition(event)});`] : [],
    );
  }

  private postingConstructor(): string[] {
    const parameters = this.members.map(({ type, name }) => `, const ${MEMBER_TYPES[type]}& given${name.slice(1)}`);
    const initialisers = this.members.map((field) => {
      const given = `given${field.name.slice(1)}`;
      return `, ${field.name}(${isLiveList(field) ? `copyOf(home, ${given})` : given})`;
    });
    return [
      `${this.name}(Gecode::Home home${parameters.join('')})`,
      ...braced(`    : Gecode::Propagator(home)${initialisers.join('')}`, [
        ...this.state.map(({ name, initial }) => `${name} = ${this.printer.expression(initial)};`),
        ...this.subscriptions('subscribe'),
        ...(this.ownsMemory ? ['home.notice(*this, Gecode::AP_DISPOSE);'] : []),
        'reschedule(home);',
      ]),
    ];
  }

  private cloningConstructor(): string[] {
    const copied = this.members.filter((field) => !isVariable(field));
    const source = (field: Field): string =>
      isLiveList(field) ? `copyOf(home, other.${field.name})` : `other.${field.name}`;
    const initialisers = [
      ...copied.map((field) => `, ${field.name}(${source(field)})`),
      ...this.state.map(({ name }) => `, ${name}(other.${name})`),
    ];
    const updates = this.members.filter(isVariable).map(({ name }) => `${name}.update(home, other.${name});`);
    return [
      `${this.name}(Gecode::Space& home, ${this.name}& other)`,
      ...braced(`    : Gecode::Propagator(home, other)${initialisers.join('')}`, updates),
    ];
  }

  private post(): string[] {
    const { fields, checks } = this.program;
    const checked = namesIn(checks, 'field');
    const needed = fields.filter((field) => checked.has(field.name) || this.members.includes(field));
    const convert = (field: Field): string => {
      const isSingle = ['int', 'bool', 'var'].includes(field.type);
      const source = isSingle ? argumentName(field) : `home, ${argumentName(field)}`;
      return `const ${MEMBER_TYPES[field.type]} ${field.name}(${source});`;
    };
    return braced(`static void post(${argumentList(this.program)})`, [
      'GECODE_POST;',
      ...fields.map((field) => (needed.includes(field) ? convert(field) : `(void)${argumentName(field)};`)),
      ...this.body(checks),
      `(void)new (home) ${this.name}(${['home', ...this.members.map(({ name }) => name)].join(', ')});`,
    ]);
  }

  private cost(): string {
    const variables = this.members.filter(isVariable);
    const arrays = variables.filter(({ type }) => type === 'vars').map(({ name }) => `${name}.size()`);
    const arity = [...arrays, variables.length - arrays.length].join(' + ');
    const { cost } = this.program;
    return `Gecode::PropCost::${cost === 'quadratic' ? cost : 'linear'}(Gecode::PropCost::LO, ${arity})`;
  }

  private housekeeping(): string[] {
    const cost = 'Gecode::PropCost cost(const Gecode::Space&, const Gecode::ModEventDelta&) const override';
    return spaced([
      braced('Gecode::Actor* copy(Gecode::Space& home) override', [`return new (home) ${this.name}(home, *this);`]),
      braced(cost, [`return ${this.cost()};`]),
      braced('void reschedule(Gecode::Space& home) override', ['Var::schedule(home, *this, Gecode::Int::ME_INT_BND);']),
    ]);
  }

  private dispose(): string[] {
    const owned = this.members.filter(isShared);
    return braced('size_t dispose(Gecode::Space& home) override', [
      ...(this.ownsMemory ? ['home.ignore(*this, Gecode::AP_DISPOSE);'] : []),
      ...this.subscriptions('cancel'),
      ...owned.map(({ name, type }) => `${name}.~${MEMBER_TYPES[type]}();`),
      '(void)Gecode::Propagator::dispose(home);',
      'return sizeof(*this);',
    ]);
  }

  private propagate(): string[] {
    const { general, distinct } = this.program;
    const parameters = '[[maybe_unused]] Gecode::Space& home, const Gecode::ModEventDelta&';
    const body = distinct
      ? ['if constexpr (distinct) {', ...indent(this.body(distinct)), ...braced('} else', this.body(general))]
      : this.body(general);
    return braced(`Gecode::ExecStatus propagate(${parameters}) override`, body);
  }
}

export function propagatorClass(program: Program): string[] {
  return new PropagatorClass(program).lines();
}

/** The statement that posts the program, whose class is in the given namespace. */
export function posting(program: Program, runtime: string, namespace: string): string[] {
  const args = ['home', ...program.fields.map(argumentName)].join(', ');
  const type = `${runtime}::${namespace}::${program.className}`;
  if (!program.distinct) return [`${type}::post(${args});`];
  const variables = program.fields.filter(isVariable).map(argumentName).join(', ');
  return [
    `if (${runtime}::repeats(${variables})) ${type}<false>::post(${args});`,
    `else ${type}<true>::post(${args});`,
  ];
}
