import { expect, it } from 'vitest';
import { verdictOf } from '../../testing.ts';

const decide = (source) => verdictOf(source, { without: ['sharing'] });

const GAME = `data Game = Over | Choice Game Game
wins Over = False
wins (Choice a b) = loses a || loses b
loses Over = True
loses (Choice a b) = wins a && wins b
best Over = False
best (Choice a b) = not (best a && best b)
`;

const NORMAL = `data F = Atom | No F | Both F F
push (No f) = pull f
push (Both f g) = Both (push f) (push g)
push f = f
pull (No f) = push f
pull (Both f g) = Both (pull g) (pull f)
pull f = No f
low (No Atom) = True
low (No _) = False
low (Both f g) = low f && low g
low Atom = True
`;

const PARSER = `data Token = Digit | Plus | Open | Close
sumOf ts = case atom ts of
  Just (Plus : rest) -> sumOf rest
  other -> other
atom (Digit : rest) = Just rest
atom (Open : ts) = case sumOf ts of
  Just (Close : rest) -> Just rest
  _ -> Nothing
atom _ = Nothing
count :: [Token] -> Integer
count [] = 0
count (_ : ts) = 1 + count ts
`;

it.each([
  ['the same claim of each function', `${NORMAL}prop f = low (push f)`, 'push'],
  ['the claim of the negation', `${GAME}prop g = wins g == best g`, 'wins'],
  ['a claim of each conjunct', `${NORMAL}prop f g = low (push f) && low (pull g)`, ''],
])('an induction follows mutual recursion, with %s', (_, source, followed) => {
  const { status, fault, proof } = decide(source);
  expect({ status, fault }).toEqual({ status: 'proved', fault: false });
  expect(JSON.stringify(proof.root)).toContain(`following ${followed}`);
});

it('each part of a parser consumes input, if the parser terminates', () => {
  const { proof, assumptions, fault } = decide(
    `${PARSER}prop ts = maybe True (\\rest -> count rest < count ts) (sumOf ts)`,
  );
  expect([proof.root.title, fault]).toEqual([expect.stringContaining('following sumOf'), false]);
  expect(assumptions.filter(({ kind }) => kind !== 'termination')).toEqual([]);
  expect(JSON.stringify(proof.root)).not.toContain('"stuck"');
});

it('a claim that holds of only one of the functions is not taken for the other', () =>
  expect(decide(`${GAME}prop g = wins g == best g && loses g == best g`)).toMatchObject({
    status: 'refuted',
    fault: false,
  }));
