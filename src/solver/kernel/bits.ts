/** The position of the lowest bit that is set in a word other than 0. */
export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}

/** The position of the highest bit that is set in a word other than 0. */
export function highestBit(word: number): number {
  return 31 - Math.clz32(word);
}

/** The word with the bits `from` to `to` set. Both positions are taken modulo 32. */
export function bitRange(from: number, to: number): number {
  return (-1 << from) & (-1 >>> (31 - to));
}

export function countBits(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = ((pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333)) | 0;
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
