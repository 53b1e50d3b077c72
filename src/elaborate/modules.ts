// Files, their includes and the bundled corpus: where a constraint's name is looked up.
import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../support/errors.js';
import { bundled } from '../support/paths.js';
import { adviceOnMissing, findFiles } from '../support/walk.js';
import type { Def, Include } from '../syntax/ast.js';
import { parseWithCache } from '../syntax/cache.js';
import type { Diagnostic } from '../syntax/diagnostics.js';
import { LIMITS } from '../syntax/limits.js';
import { Source } from '../syntax/source.js';

/** A def as written, and the file in whose scope it is read. */
export interface Entry {
  readonly def: Def;
  readonly comment: string;
  readonly module: Module;
}

/** The defs of one name at one distance from the caller. */
export interface Level {
  readonly entries: readonly Entry[];
  /** Set if a def of that name could not be read there. */
  readonly broken?: readonly Diagnostic[];
}

function identityOf(file: string): string {
  try {
    return fs.realpathSync.native(file);
  } catch {
    return path.resolve(file);
  }
}

function adviceOnInclude(file: string): string | undefined {
  if (fs.existsSync(file)) return undefined;
  if (fs.existsSync(bundled('corpus', path.basename(file)))) return 'the bundled corpus needs no `include`';
  return adviceOnMissing(file, '.idx') ?? 'the path is relative to the file that includes it';
}

function levelOf(modules: readonly Module[], name: string): Level {
  const faulty = modules.find((module) => module.brokenNames.has(name));
  return { entries: modules.flatMap((module) => module.defsNamed(name)), broken: faulty?.diagnostics };
}

export class Module {
  readonly entries: Entry[] = [];
  readonly includes: Module[] = [];
  /** Errors in the file's syntax and in its includes. Those within defs come with their elaboration. */
  readonly diagnostics: Diagnostic[];
  readonly brokenNames: Set<string>;
  /** Set if an include failed, so that any name which is not in this file may be in that one. */
  lacksInclude: boolean;
  private readonly byName = new Map<string, Entry[]>();
  private readonly bySignature = new Map<string, Entry>();
  private layers: Module[][] | undefined;

  constructor(
    readonly source: Source,
    open: (include: Include, from: Module) => void,
  ) {
    const { items, broken, diagnostics } = parseWithCache('idx', source);
    this.diagnostics = diagnostics;
    this.brokenNames = new Set(broken);
    this.lacksInclude = this.brokenNames.has('');
    for (const { item, comment } of items) {
      if (item.kind === 'def') this.add({ def: item, comment, module: this });
      else open(item, this);
    }
  }

  private add(entry: Entry): void {
    const { name, at } = entry.def.name;
    const signature = `${name}(${entry.def.parameters.map(({ type }) => type).join(', ')})`;
    const earlier = this.bySignature.get(signature);
    if (earlier) {
      const { line } = this.source.position(earlier.def.at);
      this.diagnostics.push(this.source.diagnostic(at, `\`${signature}\` is defined on line ${line} already`));
      this.brokenNames.add(name);
      return;
    }
    this.bySignature.set(signature, entry);
    this.byName.set(name, this.defsNamed(name).concat(entry));
    this.entries.push(entry);
  }

  defsNamed(name: string): readonly Entry[] {
    return this.byName.get(name) ?? [];
  }

  /** This file, the files that it includes, those that they include, and so on, each once. */
  reach(): Module[][] {
    if (this.layers) return this.layers;
    const seen = new Set<Module>([this]);
    this.layers = [];
    for (let layer: Module[] = [this]; layer.length > 0;) {
      this.layers.push(layer);
      layer = [...new Set(layer.flatMap((module) => module.includes))].filter((module) => !seen.has(module));
      for (const module of layer) seen.add(module);
    }
    return this.layers;
  }

  /** Nearest first. The corpus is read only if the search gets that far. */
  *levels(name: string): Generator<Level> {
    for (const layer of this.reach()) {
      yield levelOf(layer, name);
      const incomplete = layer.find((module) => module.lacksInclude);
      if (incomplete) yield { entries: [], broken: incomplete.diagnostics };
    }
    yield levelOf(corpus().modulesDefining(name), name);
  }

  knows(name: string): boolean {
    for (const { entries, broken } of this.levels(name)) if (entries.length > 0 || broken) return true;
    return false;
  }

  constraintNames(): string[] {
    const modules = this.reach().flat();
    return [...modules.flatMap((module) => [...module.byName.keys()]), ...corpus().names()];
  }
}

/** Opens each file once, however many others include it. */
export class ModuleLoader {
  /** Every file that was opened or tried. */
  readonly files: string[] = [];
  private readonly modules = new Map<string, Module>();
  private readonly opening: { identity: string; file: string }[] = [];

  open(source: Source): Module {
    const identity = identityOf(source.file);
    let module = this.modules.get(identity);
    if (!module) {
      this.opening.push({ identity, file: source.file });
      module = new Module(source, (include, from) => this.include(include, from));
      this.opening.pop();
      this.modules.set(identity, module);
    }
    return module;
  }

  private include(include: Include, from: Module): void {
    const written = include.path.replaceAll('\\', '/');
    const file = path.isAbsolute(written) ? written : path.join(path.dirname(from.source.file), written);
    this.files.push(file);
    try {
      const identity = identityOf(file);
      const start = this.opening.findIndex((other) => other.identity === identity);
      if (start >= 0) {
        const cycle = [...this.opening.slice(start), this.opening[start]].map((step) => step.file);
        throw new InputError(`the includes form a cycle: ${cycle.join(' -> ')}`);
      }
      if (this.opening.length > LIMITS.includeDepth) {
        throw new InputError(`includes are nested deeper than the limit of ${LIMITS.includeDepth} files`);
      }
      from.includes.push(this.modules.get(identity) ?? this.open(Source.read(file)));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      from.diagnostics.push(from.source.diagnostic(include.at, error.message, adviceOnInclude(file)));
      from.lacksInclude = true;
    }
  }
}

/** Parses a corpus file only when a name that its text seems to define is called. */
class Corpus {
  private readonly loader = new ModuleLoader();
  private readonly sources = new Map<string, Set<Source>>();
  private readonly opened = new Map<Source, Module>();

  constructor() {
    for (const source of findFiles([bundled('corpus')], '.idx').files.map(Source.read)) {
      for (const [, name] of source.text.matchAll(/\bdef\s+(\w+)\s*\(/g)) {
        this.sources.set(name, (this.sources.get(name) ?? new Set<Source>()).add(source));
      }
    }
  }

  names(): Iterable<string> {
    return this.sources.keys();
  }

  modulesDefining(name: string): Module[] {
    return [...(this.sources.get(name) ?? [])].map((source) => {
      const module = this.opened.get(source) ?? this.loader.open(source);
      this.opened.set(source, module);
      return module;
    });
  }
}

let loadedCorpus: Corpus | undefined;

function corpus(): Corpus {
  return (loadedCorpus ??= new Corpus());
}

/** The next call into the corpus reads its files again. */
export function forgetCorpus(): void {
  loadedCorpus = undefined;
}
