// A caller in JavaScript has no compiler to say that an option is misspelt or of the wrong kind.
import { InputError } from '../support/errors.js';
import { didYouMean } from '../support/spelling.js';
import type { CompileOptions, ProveOptions } from './types.js';

type Kind = 'a boolean' | 'a number' | 'a string' | 'a function' | 'an array of strings';

const PROVING: Readonly<Record<keyof ProveOptions, Kind>> = {
  smt: 'a boolean',
  timeout: 'a number',
  jobs: 'a number',
  rules: 'an array of strings',
  proofs: 'a string',
  require: 'an array of strings',
  onNotice: 'a function',
};

const COMPILING: Readonly<Record<keyof CompileOptions, Kind>> = {
  ...PROVING,
  target: 'a string',
  out: 'a string',
  only: 'an array of strings',
  allowUnproved: 'a boolean',
  package: 'a string',
  disable: 'an array of strings',
};

function isOfKind(value: unknown, kind: Kind): boolean {
  if (kind !== 'an array of strings') return kind === `a ${typeof value}`;
  return Array.isArray(value) && value.every((entry) => typeof entry === 'string');
}

function checkKinds(options: object, kinds: Readonly<Record<string, Kind>>): void {
  const names = Object.keys(kinds);
  for (const [name, value] of Object.entries(options)) {
    if (!names.includes(name)) {
      const hint = didYouMean(name, names) ?? `choose from ${names.join(', ')}`;
      throw new InputError(`there is no option \`${name}\`: ${hint}`);
    }
    if (value !== undefined && !isOfKind(value, kinds[name])) {
      throw new InputError(`the option \`${name}\` must be ${kinds[name]}`);
    }
  }
}

export function checkProveOptions(options: ProveOptions): void {
  checkKinds(options, PROVING);
}

export function checkCompileOptions(options: Partial<CompileOptions> = {}): void {
  checkKinds(options, COMPILING);
  if (options.target === undefined || options.out === undefined) {
    throw new InputError('the options `target` and `out` must be given');
  }
}

export function pathList(paths: string | readonly string[]): readonly string[] {
  const list = typeof paths === 'string' ? [paths] : paths;
  if (!isOfKind(list, 'an array of strings') || paths.length === 0) {
    throw new InputError('name the .idx files or folders to prove, in a string or an array of strings');
  }
  return list;
}
