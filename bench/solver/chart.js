const BAR = 14;
const GROUP = 3 * BAR + 14;
const LEFT = 130;
const TOP = 56;
const PLOT = 440;

const SERIES = [
  { key: 'ours', label: 'idxprove/solver', colour: '#1f6fb2' },
  { key: 'native', label: 'native Gecode', colour: '#8a8f98' },
  { key: 'wasm', label: 'WASM Gecode', colour: '#d9822b' },
];

const text = (x, y, content, anchor = 'start') => `<text x="${x}" y="${y}" text-anchor="${anchor}">${content}</text>`;
const box = (x, y, width, colour) => `<rect x="${x}" y="${y}" width="${width}" height="${BAR - 2}" fill="${colour}"/>`;

/** An SVG bar chart of rows `{ title, ours, native, wasm }`, which hold ratios to native Gecode. */
export function chart(rows) {
  const scale = PLOT / Math.max(...rows.flatMap((row) => SERIES.map(({ key }) => row[key])));
  const legend = SERIES.flatMap(({ label, colour }, i) => [
    box(LEFT + 140 * i, 30, BAR - 2, colour),
    text(LEFT + 140 * i + BAR + 2, 40, label),
  ]);
  const bars = rows.flatMap((row, position) => {
    const top = TOP + position * GROUP;
    const group = SERIES.flatMap(({ key, colour }, i) => {
      const width = Math.round(row[key] * scale);
      return [box(LEFT, top + i * BAR, width, colour), text(LEFT + width + 4, top + i * BAR + 10, row[key].toFixed(2))];
    });
    return [text(LEFT - 8, top + BAR + 10, row.title, 'end'), ...group];
  });
  const size = `width="${LEFT + PLOT + 50}" height="${TOP + rows.length * GROUP}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="12">`,
    `<rect ${size} fill="white"/>`,
    text(LEFT, 18, 'CPU time of the search, relative to native Gecode (shorter is faster)'),
    ...legend,
    ...bars,
    '</svg>\n',
  ].join('\n');
}
