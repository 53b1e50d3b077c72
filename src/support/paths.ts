import path from 'node:path';
import { fileURLToPath } from 'node:url';

// This file is two levels below the root both as source and as built code.
const packageRoot = fileURLToPath(new URL('../..', import.meta.url));

/** The absolute path of something that ships with the package, such as `rules` or `corpus`. */
export function bundled(...segments: string[]): string {
  return path.join(packageRoot, ...segments);
}
