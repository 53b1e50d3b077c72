import { barChart } from '../support/bar-chart.js';

/** `rows` maps each model to its times, as multiples of native Gecode's. */
export function chart(rows) {
  return barChart(rows, {
    title: "CPU time of the search, as a multiple of native Gecode's. Shorter is better.",
    series: [
      { key: 'ours', label: 'idxprove', colour: '#1f6fb2' },
      { key: 'cold', label: 'idxprove, cold', colour: '#9cc3e6' },
      { key: 'wasm', label: 'WASM Gecode', colour: '#d9822b' },
    ],
    baseline: { value: 1, label: 'native Gecode' },
    format: (value) => value.toFixed(2),
  });
}
