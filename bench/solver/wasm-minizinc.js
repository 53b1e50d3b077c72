// The browser worker of the npm package minizinc, run in this thread: its Node entry only calls a native MiniZinc.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { compileFunction } from 'node:vm';

const require = createRequire(import.meta.url);

/** Resolves to a function from MiniZinc's arguments and input files to its output. */
export async function loadMiniZinc() {
  const script = require.resolve('minizinc/minizinc-worker.js');
  let send;
  let answer;
  const scope = {
    require,
    __filename: script,
    __dirname: path.dirname(script),
    addEventListener: (_, listener) => (send = (data) => listener({ data })),
    postMessage: (message) => {
      if (message.type === 'exit') answer = message;
    },
  };
  compileFunction(readFileSync(script, 'utf8'), Object.keys(scope))(...Object.values(scope));
  const [wasmURL, dataURL] = ['wasm', 'data'].map((extension) => require.resolve(`minizinc/minizinc.${extension}`));
  await send({ wasmURL, dataURL });

  return async (args, files) => {
    await send({ args, files });
    if (answer?.code !== 0) throw new Error(`MiniZinc failed: ${answer?.stderr ?? answer?.message}`);
    return answer.stdout;
  };
}
