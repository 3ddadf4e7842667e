import { expect, test } from 'vitest';
import { search } from './fuzzy.ts';

const TITLES = ['Reset the sizes', 'Close the tab', 'Settings', 'Next tab', 'Theme: dark'];

test.each([
  ['', TITLES],
  ['set', ['Settings', 'Reset the sizes', 'Close the tab']],
  ['TAB close', ['Close the tab']],
  ['thdk', ['Theme: dark']],
  ['(*', []],
])('"%s" finds %j', (query, found) => {
  expect(search(TITLES, (title) => title, query).map(({ item }) => item)).toEqual(found);
});
