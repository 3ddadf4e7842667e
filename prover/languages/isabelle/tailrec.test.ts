import { expect, it } from 'vitest';
import { complaints, statuses } from './testing.ts';

const onwards = (options, result = 'onwards P (Suc n)') => `
function ${options} onwards :: "(nat ⇒ bool) ⇒ nat ⇒ nat" where
  "onwards P n = (if P n then n else ${result})"
  by pat_completeness auto`;
const ENDLESS = 'lemma "onwards (λk. False) 0 = onwards (λk. False) 2" sorry';

it('has the equations of a tail recursion outside its domain, only when asked', () => {
  expect(statuses(`${onwards('(tailrec)')} ${ENDLESS}`)).toEqual(['proved']);
  expect(statuses(`${onwards('')} ${ENDLESS}`)).toEqual(['unknown']);
});

it('refuses the option where a call is not the last thing done', () => {
  expect(complaints(onwards('(tailrec)', 'Suc (onwards P n)'))).toEqual([
    expect.stringMatching(/error: .*not a tail call/),
  ]);
});
