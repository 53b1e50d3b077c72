import fs from 'node:fs';
import { bundled } from './paths.js';

export function version(): string {
  return (JSON.parse(fs.readFileSync(bundled('package.json'), 'utf8')) as { version: string }).version;
}
