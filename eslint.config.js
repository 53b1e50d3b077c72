import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

// A folder of src/ may import only from the folders before it.
const LAYERS = [
  'support',
  'ir',
  'syntax',
  'elaborate',
  'semantics',
  'rewrite',
  'rulebook',
  'derive',
  'search',
  'smt',
  'prove',
  'records',
  'authoring',
  'transform',
  'compile',
  'flatzinc',
  'api',
  'cli',
];

function forbid(folder, others) {
  const pattern = {
    regex: `^(\\.\\./)+(${others.join('|')})/`,
    message: 'Imports point one way: see docs/architecture.md.',
  };
  return {
    files: [`src/${folder}/**/*.ts`],
    rules: { 'no-restricted-imports': ['error', { patterns: [pattern] }] },
  };
}

export default typescript.config(
  { ignores: ['dist/', 'build/', '**/generated/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { eqeqeq: 'error', 'max-len': ['error', { code: 120, ignoreUrls: true }] },
  },
  {
    files: ['src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  LAYERS.slice(0, -1).map((folder, position) => forbid(folder, LAYERS.slice(position + 1))),
  // Generated code runs on the solver without the prover or the compiler.
  forbid('solver', LAYERS),
);
