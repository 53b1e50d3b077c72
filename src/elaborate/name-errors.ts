// Puts into words that a name is not known, with what may have been meant.
import { didYouMean } from '../support/spelling.js';
import type { Name } from '../syntax/ast.js';
import type { SourceError } from '../syntax/diagnostics.js';
import { adviceOnName } from '../syntax/vocabulary.js';
import { namesInScope, type Context } from './context.js';
import { builtInNames, operatorsWritten } from './notation.js';

/** Whether a `:=` or an index anywhere in the syntax tree has this name. */
function declares(tree: object, name: string): boolean {
  for (const pending: unknown[] = [tree]; pending.length > 0;) {
    const node = pending.pop();
    if (typeof node !== 'object' || node === null) continue;
    const { declared, index } = node as { declared?: Name; index?: Name & { kind?: string } };
    if (declared?.name === name || (index?.name === name && !index.kind)) return true;
    for (const child of Object.values(node)) pending.push(child);
  }
  return false;
}

function scopeHint({ entry }: Context, name: string): string | undefined {
  if (!entry || !declares(entry.def, name)) return undefined;
  return 'a name holds from its `:=` to the end of its block, and an index within its loop or aggregate';
}

export function unknownValue(context: Context, { name, at }: Name): SourceError {
  const { source, module } = context;
  if (operatorsWritten(context, 'call', name).length > 0) {
    return source.error(at, `\`${name}\` is a function`, `give it arguments: \`${name}(...)\``);
  }
  const hint =
    scopeHint(context, name) ??
    didYouMean(name, [...namesInScope(context), ...builtInNames(context, 'atom')]) ??
    adviceOnName(name) ??
    (module ? didYouMean(name, module.constraintNames()) : undefined) ??
    (module ? 'make it a parameter of the def' : "declare it after the rule's name, with its type");
  return source.error(at, `\`${name}\` is not defined`, hint);
}

export function unknownCallee(context: Context, { name, at }: Name): SourceError {
  const { source, module } = context;
  if (operatorsWritten(context, 'aggregate', name).length > 0) {
    return source.error(at, `\`${name}\` needs an index`, `write \`${name}(i in s)(e)\``);
  }
  const callable = [...builtInNames(context, 'call'), ...namesInScope(context), ...(module?.constraintNames() ?? [])];
  const isConstraintLike = module && /^[A-Z]/.test(name);
  const hint = isConstraintLike
    ? (didYouMean(name, callable) ?? scopeHint(context, name) ?? 'a def of another file needs `include "other.idx";`')
    : (adviceOnName(name) ?? didYouMean(name, callable));
  return source.error(at, `there is no ${module ? 'constraint or ' : ''}function \`${name}\``, hint);
}
