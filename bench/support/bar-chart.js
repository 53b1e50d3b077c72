// Grouped horizontal bars, as SVG.
const LEFT = 130;
const TOP = 68;
const PLOT_WIDTH = 500;
const LEGEND_STEP = 130;
const BAR = 14;
const GAP = 12;

function text(x, y, content, anchor = 'start') {
  return `<text x="${x.toFixed(1)}" y="${y}" text-anchor="${anchor}">${content}</text>`;
}

function bar(x, y, width, colour) {
  return `<rect x="${x}" y="${y}" width="${width.toFixed(1)}" height="${BAR - 2}" fill="${colour}"/>`;
}

/**
 * `rows` maps the name of each group to its values, by the `key` of each `{ key, label, colour }` of `series`.
 * `baseline` is `{ value, label }`, and gets a dashed line. `format` gives the text beside a bar.
 */
export function barChart(rows, { title, series, baseline, format }) {
  const values = Object.values(rows).flatMap((row) => series.map(({ key }) => row[key] ?? 0));
  const scale = PLOT_WIDTH / Math.max(baseline.value, ...values);
  const groups = [];
  let y = TOP;
  for (const [name, row] of Object.entries(rows)) {
    groups.push(text(LEFT - 8, y + BAR - 4, name, 'end'));
    for (const { key, colour } of series.filter((each) => each.key in row)) {
      const width = Math.max(0, row[key]) * scale;
      groups.push(bar(LEFT, y, width, colour), text(LEFT + width + 4, y + BAR - 4, format(row[key])));
      y += BAR;
    }
    y += GAP;
  }

  const line = LEFT + baseline.value * scale;
  const legend = series.flatMap(({ label, colour }, position) => {
    const x = LEFT + LEGEND_STEP * position;
    return [bar(x, 28, BAR - 2, colour), text(x + BAR + 4, 38, label)];
  });
  const size = `width="${LEFT + PLOT_WIDTH + 50}" height="${y}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="12" role="img">`,
    `<rect ${size} fill="white"/>`,
    text(LEFT, 18, title),
    `<path d="M${line.toFixed(1)} ${TOP - 8}V${y - 4}" stroke="#999" stroke-dasharray="4 3"/>`,
    text(line, TOP - 12, baseline.label, 'middle'),
    ...legend,
    ...groups,
    '</svg>\n',
  ].join('\n');
}
