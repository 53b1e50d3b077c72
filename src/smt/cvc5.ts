// A second opinion on a script, from the `cvc5` on the PATH.
import { execFile } from 'node:child_process';
import { errorCode, InputError } from '../support/errors.js';

export type Opinion = 'unsat' | 'sat' | 'undecided';

const LIMIT_MS = 2000;
/** cvc5 does not always keep to its own limit. */
const WATCHDOG_MS = 5 * LIMIT_MS;

/** Rejects with an `InputError` if there is no cvc5, or if it cannot read the script. */
export function askCvc5(script: string): Promise<Opinion> {
  return new Promise((resolve, reject) => {
    const args = ['--lang=smt2', `--tlimit-per=${LIMIT_MS}`];
    const child = execFile('cvc5', args, { timeout: WATCHDOG_MS }, (error, stdout) => {
      const answer = stdout.trim();
      if (errorCode(error) === 'ENOENT') reject(new InputError('there is no `cvc5` on the PATH'));
      else if (answer.startsWith('(error')) reject(new InputError(`cvc5 cannot read a script: ${answer}`));
      else resolve(answer === 'unsat' || answer === 'sat' ? answer : 'undecided');
    });
    // If cvc5 is missing or stops early, the callback says so.
    child.stdin?.on('error', () => {}).end(script);
  });
}
