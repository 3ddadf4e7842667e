/** Settles the termination of everything that a statement reaches. */
import { type FunctionEntry, terminationOf, type Theorem } from '../kernel/index.ts';
import type { Program, Statement } from '../languages/program.ts';
import { constantOf, type FunctionDefinition, signatureOf, type Unspecified } from '../logic/declarations.ts';
import { ifThenElse } from '../logic/formulas.ts';
import { apply, type Term } from '../logic/terms.ts';
import type { Tester } from '../refute/tester.ts';
import type { Context } from '../search/context.ts';
import { Admission } from './admission.ts';
import { precondition, runaway } from './termination/loops.ts';
import { describeFailure, type Failure } from './termination/report.ts';
import { Terminator } from './termination/terminator.ts';

/** A function that was seen not to return, and the arguments of the call. */
export interface Loop {
  readonly name: string;
  readonly args: readonly Term[];
}

export interface Settled {
  readonly kind: 'settled';
  /**
   * The program that the theory holds. In it, a function that returns only on some arguments tests for them, and
   * is a crash on the others. It is for proofs alone: a counterexample must be found in the original.
   */
  readonly program: Program;
  readonly admission: Admission;
  /** The functions whose termination is assumed. In a theorem, each is an assumption with its name for `text`. */
  readonly unproved: readonly { readonly name: string; readonly details: readonly string[] }[];
  /** The functions that were made to test their arguments, each with the crash that stands for its loops. */
  readonly restricted: readonly (Loop & { readonly crash: string })[];
}

/** Ends the admission of a statement. */
class Looping extends Error {
  readonly loop: Loop;
  readonly condition: Term | undefined;

  constructor(loop: Loop, condition: Term | undefined) {
    super();
    this.loop = loop;
    this.condition = condition;
  }
}

/** A loop of some functions that recur together, if tests show one. */
export function loopIn(tester: Tester, group: readonly FunctionEntry[]): Looping | undefined {
  for (const entry of group) {
    const args = runaway(tester, entry);
    if (args)
      return new Looping(
        { name: entry.definition.name, args },
        group.length === 1 ? precondition(tester, entry) : undefined,
      );
  }
  return undefined;
}

/** Proves, or else assumes, that each function terminates. Of one that is seen to loop, it is never assumed. */
export function settle(
  program: Program,
  statement: Statement,
  outOfTime: () => boolean,
): Settled | (Loop & { readonly kind: 'loop' }) {
  return settleWith(program, statement, outOfTime, []);
}

function settleWith(
  program: Program,
  statement: Statement,
  outOfTime: () => boolean,
  restricted: Settled['restricted'],
): Settled | (Loop & { readonly kind: 'loop' }) {
  const unproved: Settled['unproved'][number][] = [];
  let terminator: Terminator | undefined;

  function assumeOrStop({ theory, tester }: Context, failure: Failure): void {
    const { group } = failure;
    const looping = loopIn(tester, group);
    if (looping) throw looping;
    const seen = restricted.find(({ name }) => group.some(({ definition }) => definition.name === name));
    if (seen) throw new Looping(seen, undefined);
    const details = describeFailure(program.notation, failure);
    const assume = ({ definition }: FunctionEntry): Theorem => {
      unproved.push({ name: definition.name, details });
      return theory.assume({
        formula: terminationOf(definition),
        kind: 'termination',
        text: definition.name,
      });
    };
    theory.establishTermination(group[0].definition.name, group.map(assume));
  }

  try {
    const admission = new Admission(program, statement, (context, group) => {
      if (group.some(({ partial }) => partial)) return context.theory.defineFunctions(group);
      const failure = (terminator ??= new Terminator(context, outOfTime)).define(group);
      if (failure) assumeOrStop(context, failure);
    });
    return { kind: 'settled', program, admission, unproved, restricted };
  } catch (error) {
    if (!(error instanceof Looping)) throw error;
    const { loop, condition } = error;
    const earlier = restricted.find(({ name }) => name === loop.name);
    if (!condition || earlier) return { kind: 'loop', ...(earlier ?? loop) };
    return settleWith(restrict(program, loop.name, condition), statement, outOfTime, [
      ...restricted,
      { ...loop, crash: outsideOf(loop.name) },
    ]);
  }
}

function outsideOf(name: string): string {
  return `${name} #outside`;
}

/**
 * `f xs = if condition then body else crash xs`. Where no call reaches the crash, this is the original function.
 * And whatever satisfies the original equation satisfies this one too, with itself for `crash`.
 */
export function restrict(program: Program, name: string, condition: Term): Program {
  const crash = outsideOf(name);
  const original = program.constant(name) as FunctionDefinition;
  const outside: Unspecified = {
    ...signatureOf(original),
    kind: 'unspecified',
    name: crash,
    crashes: !program.isSpecification,
  };
  const definition = {
    ...original,
    body: ifThenElse(condition, original.body, apply(constantOf(outside), original.params)),
  };
  const { label, place } = program.origin(name);
  return {
    ...program,
    constant: (wanted) =>
      wanted === name ? definition : wanted === crash ? outside : program.constant(wanted),
    origin: (wanted) =>
      wanted === crash ? { label: `${label} does not come to an end`, place } : program.origin(wanted),
  };
}
