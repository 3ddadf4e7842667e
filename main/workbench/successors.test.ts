import { expect, it } from 'vitest';
import { successors } from './successors.ts';

const parse = (text) =>
  text.split(' ').map((each) => ({ name: each.split(':')[0], statement: each.split(':')[1] }));

it.each([
  ['a new name', 'a:P b:Q', 'b:Q c:P', 'c:P'],
  ['a new statement', 'a:P b:Q', 'b:Q a:R', 'a:R'],
  ['a new name and statement in the same place', 'a:P b:Q', 'c:R b:Q', 'c:R'],
  ['a return under another name', 'b:Q', 'b:Q c:P', 'c:P'],
  ['a return with another statement', 'b:Q', 'b:Q a:R', 'a:R'],
  ['its statement, when names are exchanged', 'a:P b:Q', 'a:Q b:P', 'b:P'],
  ['no copy that was there before', 'a:P b:P', 'b:P', undefined],
  ['no new copy while it is there itself', 'a:P', 'a:P b:P', undefined],
  ['no other property that takes over its name', 'a:P b:Q', 'a:Q', undefined],
  ['no new property elsewhere', 'a:P b:Q', 'b:Q c:R', undefined],
])('a:P is followed to %s', (_, before, now, wanted) => {
  const [followed] = parse('a:P');
  expect(successors([followed], parse(before), parse(now)).get(followed)).toEqual(wanted && parse(wanted)[0]);
});
