// A bar chart of net instructions, as SVG.
const LEFT = 110;
const TOP = 64;
const PLOT_WIDTH = 520;
const BAR = 14;
const GAP = 12;
const SERIES = [
  { key: 'generated', label: 'generated', colour: '#1f6fb2' },
  { key: 'decomposition', label: 'decomposition', colour: '#c9cdd2' },
];

function text(x, y, content, anchor = 'start') {
  return `<text x="${x.toFixed(1)}" y="${y}" text-anchor="${anchor}">${content}</text>`;
}

function bar(x, y, width, colour) {
  return `<rect x="${x}" y="${y}" width="${width.toFixed(1)}" height="${BAR - 2}" fill="${colour}"/>`;
}

/** `rows` maps each constraint to its percentages. */
export function chart(rows) {
  const values = Object.values(rows).flatMap((row) => SERIES.map(({ key }) => row[key] ?? 0));
  const scale = PLOT_WIDTH / Math.max(100, ...values);
  const parts = [];
  let y = TOP;
  for (const [name, row] of Object.entries(rows)) {
    parts.push(text(LEFT - 8, y + BAR - 4, name, 'end'));
    for (const { key, colour } of SERIES.filter((series) => series.key in row)) {
      const width = Math.max(0, row[key]) * scale;
      parts.push(bar(LEFT, y, width, colour), text(LEFT + width + 4, y + BAR - 4, `${Math.round(row[key])}%`));
      y += BAR;
    }
    y += GAP;
  }

  const builtin = LEFT + 100 * scale;
  const legend = SERIES.flatMap(({ label, colour }, position) => {
    const x = LEFT + 280 + 110 * position;
    return [bar(x, 34, BAR - 2, colour), text(x + BAR + 4, 44, label)];
  });
  const size = `width="${LEFT + PLOT_WIDTH + 50}" height="${y}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="12" role="img">`,
    `<rect ${size} fill="white"/>`,
    text(LEFT, 18, "Net instructions, as a percentage of Gecode's built-in propagator. Shorter is better."),
    `<path d="M${builtin.toFixed(1)} ${TOP - 8}V${y - 4}" stroke="#999" stroke-dasharray="4 3"/>`,
    text(builtin, TOP - 12, 'built-in', 'middle'),
    ...legend,
    ...parts,
    '</svg>\n',
  ].join('\n');
}
