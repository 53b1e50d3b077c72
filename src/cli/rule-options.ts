// The flags that the `rules` commands share.
import { FAMILIES, type Family } from '../rulebook/families.js';
import { last } from './command.js';

export const RULES_FLAG = {
  type: 'string',
  array: true,
  requiresArg: true,
  describe: 'A file or folder of extra rules, which are not checked here',
} as const;

export const FAMILY_FLAG = { choices: FAMILIES, requiresArg: true, coerce: last<Family> } as const;
