// Inlining names and calls makes for long lines. They are broken where a person would break them.
const WIDTH = 120;

/** What a line may end with, the best first: a loop or a condition, then the loosest operators. */
const ENDINGS = [/\) (?=[A-Z]|once|forall|post|fail)/g, / (?:or|and|else) /g, / (?:\.\.|union|minus) /g, / [-+<>=]+ /g];

function nesting(text: string): number {
  return (text.match(/[([{]/g)?.length ?? 0) - (text.match(/[)\]}]/g)?.length ?? 0);
}

/** Of the places that leave a first line that fits: the least nested, then the best ending, then the last. */
function breakPoint(line: string): number | undefined {
  const places = ENDINGS.flatMap((ending, rank) =>
    [...line.matchAll(ending)].map((match) => {
      const end = match.index + match[0].length;
      return { end, rank, depth: nesting(line.slice(0, end)) };
    }),
  );
  return places
    .filter(({ end }) => end <= WIDTH + 1)
    .sort((left, right) => left.depth - right.depth || left.rank - right.rank || right.end - left.end)[0]?.end;
}

function wrap(line: string): string[] {
  const indent = `${/^ */.exec(line)![0]}  `;
  const lines: string[] = [];
  let rest = line;
  while (rest.length > WIDTH && !line.startsWith('//')) {
    const end = breakPoint(rest);
    if (end === undefined) break;
    lines.push(rest.slice(0, end).trimEnd());
    rest = indent + rest.slice(end);
  }
  return [...lines, rest];
}

export function wrapLines(text: string): string {
  return text.split('\n').flatMap(wrap).join('\n');
}
