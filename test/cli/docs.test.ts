import { test } from 'vitest';
import { runPage } from '../support/docs.js';

test.each(['language', 'command-line', 'api'])('the commands of docs/%s.md print what it shows', (page) => {
  runPage(`docs/${page}.md`);
});
