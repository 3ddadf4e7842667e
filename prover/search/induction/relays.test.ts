import { expect, it } from 'vitest';
import { outcomeOf } from '../../testing.ts';
import { verifies } from '../verifier/testing.ts';

const HEAP = `
data H = E | B Integer H H
total E = 0
total (B x l r) = x + total l + total r
mix E h = h
mix h E = h
mix g@(B x a b) h@(B y c d) = if x <= y then hang x a b h else hang y c d g
  where hang z p q r = if total p > total q then B z p (mix q r) else B z q (mix p r)
`;

it('follows a function through the helper that calls it back, and proves that both terminate', () => {
  const { verdict } = outcomeOf(`${HEAP}prop g h = total (mix g h) == total g + total h`);
  expect(verdict).toMatchObject({ status: 'proved', assumptions: [] });
});

it('has the verifier carry a claim through that helper', () =>
  expect(verifies(`${HEAP}prop g h = total (mix g h) == total g + total h`)).toBe(true));

it('does not carry one that the helper breaks', () =>
  expect(
    verifies(
      `${HEAP.replace('B z q (mix p r)', 'B z p (mix p r)')}prop g h = total (mix g h) == total g + total h`,
    ),
  ).toBe(false));
