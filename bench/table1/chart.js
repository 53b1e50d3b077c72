import { barChart } from '../support/bar-chart.js';

/** `rows` maps each constraint to its percentages. */
export function chart(rows) {
  return barChart(rows, {
    title: "Net instructions, as a percentage of Gecode's built-in propagator. Shorter is better.",
    series: [
      { key: 'generated', label: 'generated', colour: '#1f6fb2' },
      { key: 'decomposition', label: 'decomposition', colour: '#c9cdd2' },
    ],
    baseline: { value: 100, label: 'built-in' },
    format: (value) => `${Math.round(value)}%`,
  });
}
