/** The number of insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
function editDistance(from: string, to: string): number {
  const table = Array.from({ length: from.length + 1 }, (_, row) => [row]);
  for (let column = 1; column <= to.length; column++) {
    table[0][column] = column;
    for (let row = 1; row <= from.length; row++) {
      const changed = table[row - 1][column - 1] + Number(from[row - 1] !== to[column - 1]);
      const isSwap = row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      const swapped = isSwap ? table[row - 2][column - 2] + 1 : Infinity;
      table[row][column] = Math.min(table[row - 1][column] + 1, table[row][column - 1] + 1, changed, swapped);
    }
  }
  return table[from.length][to.length];
}

const LONGEST_COMPARED = 64;

/** The candidate that the word is most likely a misspelling of, if any is close. */
export function nearestName(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_COMPARED) return undefined;
  let nearest: string | undefined;
  let allowed = Math.floor(word.length / 3);
  for (const candidate of candidates) {
    if (candidate === word || Math.abs(candidate.length - word.length) > allowed) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance > allowed) continue;
    nearest = candidate;
    allowed = distance - 1;
  }
  return nearest;
}

export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const nearest = nearestName(word, candidates);
  return nearest && `did you mean \`${nearest}\`?`;
}
