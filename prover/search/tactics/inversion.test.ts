import { expect, it } from 'vitest';
import { outline, ROBOT, statusOf, THREES, verdictOn } from '../predicates/testing.ts';

it('closes a goal whose hypothesis no rule gives', () => {
  expect(outline(verdictOn(THREES, '¬ threes 4').proof?.root)).toEqual([
    'cases on the rules that can give threes 4',
    '  [threes (n + 3)] no rule gives threes 1',
  ]);
});

it('shows only the rules that fit', () => {
  const { proof } = verdictOn(ROBOT, 'runs (Mark i, m) m1 ⟹ m1 i');
  expect(proof?.root.title).toBe('cases on the rules that can give runs (Mark i, m) m1');
  expect(proof?.root.children).toHaveLength(1);
});

it.each([
  ['as deep as the constructors go', 'runs (Then (Then p q) r, m) m1 ⟷ runs (Then p (Then q r), m) m1'],
  ['a loop just once', 'runs (Until i p, m) m1 ⟹ ¬ m i ⟹ runs (Then p (Until i p), m) m1'],
  ['within an induction', 'runs (p, m) m1 ⟹ runs (p, m) m2 ⟹ m1 = m2'],
])('inverts %s', (_, statement) => expect(statusOf(ROBOT, statement)).toBe('proved'));

it('splits a value whose form decides which rule applies', () => {
  const definitions = `datatype shape = Round | Flat
datatype thing = Ball nat | Sheet bool
datatype plan = Take thing | Roll plan
fun shape where "shape (Ball _) = Round" | "shape (Sheet _) = Flat"
inductive gives :: "plan ⇒ shape ⇒ bool" where "gives (Take t) (shape t)" | "gives p Round ⟹ gives (Roll p) Round"
inductive makes :: "plan ⇒ thing ⇒ bool" where "makes (Take t) t" | "makes p (Ball n) ⟹ makes (Roll p) (Ball (Suc n))"`;
  expect(statusOf(definitions, 'gives p s ⟹ ∃t. makes p t ∧ shape t = s')).toBe('proved');
});
