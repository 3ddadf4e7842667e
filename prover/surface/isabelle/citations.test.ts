import { expect, it } from 'vitest';
import { readIsabelle } from '../../front-ends/isabelle.ts';

const STANDARD = `theory Shelf imports Main begin
  fun f :: "nat ⇒ nat" where "f n = n"
  fun g :: "nat ⇒ nat" where "g n = n"
  lemma of_f: "f n = n" by simp
  lemma of_g: "g n = n" by simp
  lemma of_both: "g (f n) = n" by simp
  lemma simplifying [simp]: "f 0 = 0" by simp
  lemma declared: "f 1 = 1" by simp
  lemma first: "g 1 = 1" and second: "g 2 = 2" by simp_all
  lemmas bundled = of_g
  declare declared [simp]
end`;

/** For the first lemma of a theory that imports one of the distribution, each lemma that is offered, with its bearing. */
function offered(text: string) {
  const files = {
    'isa/src/Pure/Pure.thy': '',
    'isa/src/HOL/Course/Shelf.thy': STANDARD,
    'T.thy': `theory T imports "~~/src/HOL/Course/Shelf" begin ${text} end`,
  };
  const program = readIsabelle('T.thy', {
    read: (path) => files[path],
    includeDirs: [],
    isabelleHome: 'isa',
  });
  const [goal, ...later] = program.properties;
  return Object.fromEntries(
    [...program.lemmasFor(goal), ...later].map((each) => [each.name, program.bearing(each, goal)]),
  );
}

it("offers those of the distribution's lemmas that speak only of what the goal reaches", () =>
  expect(offered('lemma "f 2 = 2" sorry lemma later: "f 3 = 3" sorry')).toEqual({
    'Shelf.of_f': 'earlier',
    'Shelf.simplifying': 'automatic',
    'Shelf.declared': 'automatic',
    later: undefined,
  }));

it.each([
  ['of_g', 'Shelf.of_g'],
  ['Shelf.of_both', 'Shelf.of_both'],
  ['bundled', 'Shelf.of_g'],
  ['second', 'Shelf.first'],
])('and what a proof cites as %s', (name, lemma) =>
  expect(offered(`lemma "f 2 = 2" by (simp add: ${name})`)[lemma]).toBe('cited'),
);
