import { expect, it } from 'vitest';
import { readProgram } from '../front-ends/index.ts';
import { Assistance } from './assistance.ts';
import { claimRung } from './claims.ts';
import { Siblings } from './siblings.ts';

const theory = (proof) => `theory T imports Main begin
lemma one: "length (xs @ ys) = length xs + length ys" sorry
lemma two: "length (map f xs) = length xs" sorry
lemma goal: "length (xs @ xs) = 2 * length xs" ${proof}
end`;

/** The first of the other lemmas to be proved for the goal's sake. */
function firstTaken(proof) {
  const program = readProgram('T.thy', { read: () => theory(proof), includeDirs: [] });
  const siblings = new Siblings(program);
  const property = program.properties.at(-1);
  const taken = () => program.properties.filter((each) => siblings.progress(each).closed);
  const limits = { outOfTime: () => taken().length > 0 };
  const { readings } = siblings.of(property);
  const build = (reading) => claimRung(reading, limits);
  new Assistance(
    siblings,
    { property, readings, build, granted: [], stored: () => [], limit: Infinity },
    limits,
  ).finish(() => false);
  return taken().map(({ name }) => name);
}

it('turns first to a lemma that the proof cites, however distant', () => {
  expect(firstTaken('sorry')).toEqual(['one']);
  expect(firstTaken('using two by simp')).toEqual(['two']);
});
