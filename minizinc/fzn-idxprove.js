#!/usr/bin/env node
// `idxprove solve` as a program of its own, which is how MiniZinc starts a solver.
process.argv.splice(2, 0, 'solve');
await import('../dist/cli/main.js');
