import { createHash } from 'node:crypto';

/** The SHA-256 of some texts, in hexadecimal. */
export function digestOf(...texts: readonly string[]): string {
  const hash = createHash('sha256');
  for (const text of texts) hash.update(`${text.length} `).update(text);
  return hash.digest('hex');
}
