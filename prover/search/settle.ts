/** Settles the termination of everything that a statement reaches. */
import type { Tester } from '../evaluate/tester.ts';
import type { Program } from '../program.ts';
import { type FunctionEntry, terminationOf, type Theorem } from '../trusted/kernel/index.ts';
import {
  constantOf,
  type FunctionDefinition,
  signatureOf,
  type Unspecified,
} from '../trusted/logic/declarations.ts';
import { ifThenElse } from '../trusted/logic/formulas.ts';
import { apply, type Term } from '../trusted/logic/terms.ts';
import type { Statement } from '../trusted/statement.ts';
import type { RecordingTheory } from '../trusted/transcript.ts';
import { Admission } from './admission.ts';
import type { Context } from './context.ts';
import { type Argument, argumentFor, follow } from './termination/arguments.ts';
import { precondition, runaway } from './termination/loops.ts';
import { describeFailure } from './termination/report.ts';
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
  /** Why the other recursive functions terminate. */
  readonly arguments: readonly Argument[];
}

/** What the search has come to for a definition, in the theories of earlier statements. */
interface Experience {
  readonly arguments: Argument[];
  /** The details of a failure, by the `type` method that tells the readings of a program apart. */
  readonly failures: WeakMap<Program['type'], readonly string[]>;
}

const experiences = new WeakMap<FunctionDefinition, Experience>();

/** An argument from outside has failed, and may have left the theory with measures of its own making. */
class Misled extends Error {}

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

/**
 * Proves, or else assumes, that each function terminates. Of one that is seen to loop, it is never assumed.
 * `lent` are stored arguments, to be tried before a search.
 */
export function settle(
  program: Program,
  statement: Statement,
  outOfTime: () => boolean,
  lent: readonly Argument[] = [],
): Settled | (Loop & { readonly kind: 'loop' }) {
  return settleWith(program, statement, outOfTime, lent, []);
}

function settleWith(
  program: Program,
  statement: Statement,
  outOfTime: () => boolean,
  lent: readonly Argument[],
  restricted: Settled['restricted'],
): Settled | (Loop & { readonly kind: 'loop' }) {
  const unproved: Settled['unproved'][number][] = [];
  const followed: Argument[] = [];
  let terminator: Terminator | undefined;

  /** Gives the details of its failure, if it fails. */
  function define(context: Context, group: readonly FunctionDefinition[]): readonly string[] | undefined {
    const [first] = group;
    const theory = context.theory as RecordingTheory;
    (terminator ??= new Terminator(context, outOfTime)).admit(group);
    if (theory.terminates(first.name)) return undefined;
    const experience: Experience = experiences.get(first) ?? { arguments: [], failures: new WeakMap() };
    experiences.set(first, experience);
    const stored = lent.find(({ head }) => head.name === first.name);
    let argument = experience.arguments.find((each) => follow(theory, each));
    if (!argument && stored) {
      if (!follow(theory, stored)) throw new Misled();
      argument = stored;
    }
    if (argument) return void followed.push(argument);
    if (experience.failures.has(program.type)) return experience.failures.get(program.type);

    const failure = terminator.define(group);
    const details = failure && describeFailure(program.notation, failure);
    if (details && !outOfTime()) experience.failures.set(program.type, details);
    argument = failure ? undefined : argumentFor(theory.moves, first);
    if (argument) for (const list of [followed, experience.arguments]) list.push(argument);
    return details;
  }

  function assumeOrStop(
    { theory, tester, symbols }: Context,
    definitions: readonly FunctionDefinition[],
    details: readonly string[],
  ): void {
    const group = definitions.map(({ name }) => symbols.entry(name) as FunctionEntry);
    const looping = loopIn(tester, group);
    if (looping) throw looping;
    const seen = restricted.find(({ name }) => group.some(({ definition }) => definition.name === name));
    if (seen) throw new Looping(seen, undefined);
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
      const details = define(context, group);
      if (details) assumeOrStop(context, group, details);
    });
    return { kind: 'settled', program, admission, unproved, restricted, arguments: followed };
  } catch (error) {
    if (error instanceof Misled) return settleWith(program, statement, outOfTime, [], restricted);
    if (!(error instanceof Looping)) throw error;
    const { loop, condition } = error;
    const earlier = restricted.find(({ name }) => name === loop.name);
    if (!condition || earlier) return { kind: 'loop', ...(earlier ?? loop) };
    return settleWith(restrict(program, loop.name, condition), statement, outOfTime, lent, [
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
