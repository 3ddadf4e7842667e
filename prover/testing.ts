/** Decides properties that are written in Haskell, for tests. */
import { Rounds } from '../main/rounds.ts';
import { type LoadedFile, loadFile, type Options, type Task } from './index.ts';
import type { Program } from './program.ts';
import { ProofAttempt } from './search/attempt.ts';
import { type Formulation, formulationsOf } from './search/formulations.ts';
import { ModuleTheory } from './search/module-theory.ts';
import type { Statement } from './trusted/statement.ts';

/** Definitions in the manner of Zeno's users, for a test to add to. */
export const BASICS = `
import Prelude ()
import Zeno
data Nat = Z | S Nat
data Tree a = Tip | Fork (Tree a) a (Tree a)
infixr 5 ++
infixl 6 +
infixl 7 *
infix 4 <=
Z + m = m
S n + m = S (n + m)
Z * _ = Z
S n * m = m + n * m
Z <= _ = True
S _ <= Z = False
S n <= S m = n <= m
[] ++ ys = ys
(x : xs) ++ ys = x : (xs ++ ys)
rev [] = []
rev (x : xs) = rev xs ++ [x]
len [] = Z
len (_ : xs) = S (len xs)
map _ [] = []
map f (x : xs) = f x : map f xs
insert n [] = [n]
insert n (x : xs) = if n <= x then n : x : xs else x : insert n xs
sort [] = []
sort (x : xs) = insert x (sort xs)
sorted (x : y : ys) = if x <= y then sorted (y : ys) else False
sorted _ = True
`;

export function load(source: string) {
  const file = loadFile('Test.hs', {
    read: (path) => (path === 'Test.hs' ? source : undefined),
    includeDirs: [],
  });
  const errors = file.diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new Error(errors.map(({ line, message }) => `${line}: ${message}`).join('\n'));
  return file;
}

/** An attempt at a statement that has not yet searched, in a theory of its own. Termination is settled. */
export function attemptAt(
  program: Program,
  statement: Statement,
  formulation: Formulation = formulationsOf(program, statement)[0],
) {
  return new ProofAttempt(
    formulation,
    new ModuleTheory(program).forProving(formulation, { outOfTime: () => false }),
  );
}

/**
 * Decides a property, and throws on a fault, so that a rejected proof cannot pass for `unknown`. The time is up once
 * the prover has asked for it `polls` times, which is the same on any machine.
 */
export function outcomeWithin(task: Task, polls: number, options: Partial<Options> = {}) {
  let asked = 0;
  const outcome = task.decide({ check: true, solve: true, outOfTime: () => asked++ > polls, ...options });
  if (outcome.verdict.fault) throw new Error(`fault: ${outcome.verdict.reason}`);
  return outcome;
}

/**
 * Decides properties of a file as the command does with one prover: in rounds, and with the others as lemmas. Each has a
 * budget of polls, as in `outcomeWithin`.
 */
export async function outcomesInRounds(
  file: LoadedFile,
  polls: ReadonlyMap<string, number>,
  options: Partial<Options> = {},
) {
  const queue: { round: number; go: () => void }[] = [];
  const faults: unknown[] = [];
  function next() {
    queue
      .sort((a, b) => a.round - b.round)
      .shift()
      ?.go();
  }
  const player = (name: string, isAsked: boolean) => ({
    async take(round, turn) {
      await new Promise<void>((go) => (queue.push({ round, go }), setImmediate(next)));
      const { budget, steps, siblings } = turn();
      let spent = 0;
      const outOfTime = () => spent++ > budget;
      const outcome = file
        .prepare(name)
        .decide({ check: true, solve: true, outOfTime, steps, siblings, resumes: round > 0, ...options });
      if (outcome.verdict.fault) faults.push(outcome.verdict.reason);
      return { ...outcome, spent, ranOut: spent > budget };
    },
    auxiliary: (other: string) => (isAsked ? player(other, false) : undefined),
  });
  const rounds = new Rounds();
  const outcomes = await Promise.all(
    [...polls].map(
      async ([name, budget]) => [name, await rounds.decide(name, budget, player(name, true))] as const,
    ),
  );
  if (faults.length > 0) throw new Error(`fault: ${faults.join()}`);
  return new Map(outcomes);
}

/** The outcome for the source's last property. */
export function outcomeOf(source: string, options: Partial<Options> = {}) {
  const file = load(source);
  return outcomeWithin(file.prepare(file.properties[file.properties.length - 1].name), 30_000, options);
}

export function verdictOf(source: string, options: Partial<Options> = {}) {
  return outcomeOf(source, options).verdict;
}
