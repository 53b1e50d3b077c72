// Reads text files as people save them. Every parser gets its input from here.
import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { InputError, reasonOf } from './errors.js';

export const MEGABYTE = 1024 * 1024;

/** UTF-16 shows in its mark or, as our files are mostly ASCII, in a zero in every other byte. */
function utf16Order(bytes: Buffer): 'little' | 'big' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'little';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'big';
  if (bytes.length < 2 || (bytes[0] === 0) === (bytes[1] === 0)) return undefined;
  return bytes[1] === 0 ? 'little' : 'big';
}

function decode(bytes: Buffer): string {
  const order = utf16Order(bytes);
  if (order) {
    const units = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
    return (order === 'big' ? units.swap16() : units).toString('utf16le');
  }
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return bytes.toString(marked || isUtf8(bytes) ? 'utf8' : 'latin1');
}

/** Drops a byte-order mark, and ends every line with `\n`. */
export function normaliseText(text: string): string {
  return text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
}

/** Decodes UTF-8, UTF-16 in either byte order, or else Latin-1. */
export function decodeText(bytes: Buffer): string {
  const text = decode(bytes);
  if (text.includes('\0')) throw new InputError('it is not a text file in UTF-8, UTF-16 or Latin-1');
  return normaliseText(text);
}

/** Reads a piece at a time, since a pipe or a device does not tell its size. */
function readAtMost(file: string, maxBytes: number): Buffer {
  const tooLarge = new InputError(`it is larger than the limit of ${maxBytes / MEGABYTE} MB`);
  const descriptor = fs.openSync(file, 'r');
  try {
    const { size } = fs.fstatSync(descriptor);
    if (size > maxBytes) throw tooLarge;
    const pieces: Buffer[] = [];
    for (let total = 0; total <= maxBytes;) {
      const piece = Buffer.allocUnsafe(Math.max(size - total, 16_384));
      const count = fs.readSync(descriptor, piece);
      if (count === 0) return pieces.length === 1 ? pieces[0] : Buffer.concat(pieces);
      pieces.push(piece.subarray(0, count));
      total += count;
    }
    throw tooLarge;
  } finally {
    fs.closeSync(descriptor);
  }
}

/** The file's text with `\n` line ends. Throws an `InputError` that names the file and the cause. */
export function readText(file: string, maxBytes: number): string {
  try {
    return decodeText(readAtMost(file, maxBytes));
  } catch (error) {
    throw new InputError(`cannot read ${file}: ${reasonOf(error)}`);
  }
}

const LOOK_ALIKES: readonly (readonly [RegExp, string])[] = [
  [/[\u00a0\u2000-\u200a\u202f\u205f\u3000]/g, ' '],
  [/[\u00ad\u200b-\u200d\u2060\ufeff]/g, ''],
  [/[\u2028\u2029]/g, '\n'],
  [/[\u2010-\u2013\u2212]/g, '-'],
  [/[\u201c\u201d]/g, '"'],
  [/[\u2264\u2a7d]/g, '<='],
  [/[\u2265\u2a7e]/g, '>='],
  [/\u2260|=\u0338/g, '!='],
  [/[\u00d7\u2217]/g, '*'],
  [/\u21d2/g, '=>'],
  [/\u2254/g, ':='],
  [/\u2025/g, '..'],
];

/** Puts ASCII for the spaces, signs, quotes and ligatures that typesetting brings into pasted text. */
export function withoutTypography(text: string): string {
  if (!/[\u0080-\uffff]/.test(text)) return text;
  const spelt = text.replace(/[\ufb00-\ufb04]/g, (ligature) => ligature.normalize('NFKC'));
  return LOOK_ALIKES.reduce((result, [pattern, ascii]) => result.replace(pattern, ascii), spelt);
}
