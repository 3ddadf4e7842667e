/** Claims about a theory with inductive predicates, for tests. */
import { loadFile } from '../../index.ts';
import { readIsabelle } from '../../front-ends/isabelle.ts';
import { testingContext } from '../../search/admission.ts';
import { outcomeWithin } from '../../testing.ts';

const DEFINITIONS = `
inductive triple :: "nat ⇒ bool" where "triple 0" | "triple n ⟹ triple (n + 3)"
inductive tick :: "nat ⇒ bool" and tock where "tick 0" | "tock n ⟹ tick (Suc n)" | "tick n ⟹ tock (Suc n)"
inductive walk :: "('a ⇒ 'a ⇒ bool) ⇒ 'a ⇒ 'a ⇒ bool" for r where "walk r x x" | "r x y ⟹ walk r y z ⟹ walk r x z"
inductive link :: "('a ⇒ 'a ⇒ bool) ⇒ 'a ⇒ 'a ⇒ bool" for r where
  "r x y ⟹ link r x y" | "link r x y ⟹ link r y z ⟹ link r x z"
inductive mirrored :: "'a list ⇒ bool" where "mirrored []" | "mirrored [x]" | "mirrored w ⟹ mirrored (x # w @ [x])"
datatype move = Up | Down
inductive hill :: "move list ⇒ bool" where
  "hill []" | "hill w ⟹ hill (Up # w @ [Down])" | "hill v ⟹ hill w ⟹ hill (v @ w)"
datatype 'a bush = Bush 'a "'a bush list"
inductive_set grown :: "'a set ⇒ 'a bush set" for A where "a ∈ A ⟹ ∀b ∈ set bs. b ∈ grown A ⟹ Bush a bs ∈ grown A"
datatype job = Put nat nat | Both job job | Until nat job
inductive runs :: "job × (nat ⇒ nat) ⇒ (nat ⇒ nat) ⇒ bool" where
  "runs (Put x n, s) (s(x := n))"
| "runs (a, s) t ⟹ runs (b, t) u ⟹ runs (Both a b, s) u"
| "s x ≠ 0 ⟹ runs (Until x a, s) s"
| "s x = 0 ⟹ runs (a, s) t ⟹ runs (Until x a, t) u ⟹ runs (Until x a, s) u"
function seek :: "(nat ⇒ bool) ⇒ nat ⇒ nat" where "seek P n = (if P n then n else seek P (n + 1))" by pat_completeness auto
function stall :: "nat ⇒ nat" where "stall n = (if n = 2 then stall n else n)" by pat_completeness auto
function counting :: "nat ⇒ nat list" where "counting n = n # counting (n + 1)" by pat_completeness auto
consts chosen :: "nat set"
`;

function sourcesFor(claim: string) {
  const text = `theory Test imports Main begin ${DEFINITIONS} lemma claim: "${claim}" sorry end`;
  return { read: (path: string) => (path === 'Test.thy' ? text : undefined), includeDirs: [] };
}

export function problemOf(claim: string) {
  const program = readIsabelle('Test.thy', sourcesFor(claim));
  const statement = program.properties[0].translate();
  return { program, statement, context: testingContext(program, statement) };
}

/** The input on which the claim is refuted. Effort is limited by a count of polls, and not by a clock. */
export function counterexampleTo(claim: string, polls = 3000) {
  const task = loadFile('Test.thy', sourcesFor(claim)).prepare('claim');
  const { counterexample } = outcomeWithin(task, polls, { solve: false }).verdict;
  return counterexample?.bindings.map(({ name, value }) => `${name} = ${value}`).join(', ');
}
