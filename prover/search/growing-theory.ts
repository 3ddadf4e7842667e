/**
 * The theory of a module. It grows by what each statement reaches, and the termination of a function is settled once,
 * when it is first reached: it is proved, or else assumed, unless the function is seen to loop. One that loops only on
 * some arguments is restricted to the others. A kernel takes nothing back, so that begins a new revision of the theory.
 */
import type { Tester } from '../evaluate/tester.ts';
import type { Program } from '../program.ts';
import { Admission } from '../trusted/admission.ts';
import type { Tested } from '../trusted/instances.ts';
import { type Interpretation, interpreted, type Restriction } from '../trusted/interpretation.ts';
import { type FunctionEntry, terminationOf } from '../trusted/kernel/index.ts';
import type { FunctionDefinition } from '../trusted/logic/declarations.ts';
import type { Term } from '../trusted/logic/terms.ts';
import { closure } from '../trusted/statement.ts';
import { testerFor } from './admission.ts';
import { createContext } from './context.ts';
import { RecordingTheory } from './recording.ts';
import { type Argument, argumentFor, follow } from './termination/arguments.ts';
import { type Loop, loopIn } from './termination/loops.ts';
import { describeFailure } from './termination/report.ts';
import { Terminator } from './termination/terminator.ts';

/** A function that returns on the arguments that meet the condition, and a call on which it was seen not to. */
export type Restricted = Restriction & Loop;

/** One kernel, and what has been settled in it. */
export interface Revision extends Omit<Interpretation, 'atInstance'> {
  /** As the kernel holds it. It is for proofs alone: a counterexample must be found in the original. */
  readonly program: Program;
  readonly admission: Admission<RecordingTheory>;
  readonly restrictions: readonly Restricted[];
  /** For each function whose termination was not proved, why not. */
  readonly failures: Map<string, readonly string[]>;
}

/** A statement's view of the theory. It stays usable when the theory has moved on to another revision. */
export interface Admitted extends Revision {
  readonly theory: RecordingTheory;
  readonly tester: Tester;
  /** A call, of a function under the statement, that was seen not to return. The functions above it are not settled. */
  readonly loop: Loop | undefined;
  /** Admits what a further term rests on, as far as that needs no new revision. May throw `Unsupported`. */
  extend(term: Term): void;
}

export interface Settling {
  readonly outOfTime: () => boolean;
  /** Stored reasons for termination, to be tried before a search. */
  readonly arguments?: readonly Argument[];
}

/** By the first function of a group, a theory in which it took a search to show that they terminate. */
export type Precedents = Map<string, RecordingTheory>;

export interface TheoryOptions {
  readonly unbounded?: readonly string[];
  readonly precedents?: Precedents;
  /** A function whose termination is not proved stays partial, and what calls it is admitted all the same. */
  readonly assumesNothing?: boolean;
}

/** Why the admission of a term ended early. */
type Interruption = { readonly kind: 'loop'; readonly loop: Loop } | { readonly kind: 'revised' | 'misled' };

export class GrowingTheory {
  readonly #original: Program;
  readonly #options: Required<TheoryOptions>;
  readonly #restrictions = new Map<string, Restricted>();
  /** The functions that loop, and that no restriction has helped. */
  readonly #loops = new Map<string, Loop>();
  #current: Revision | undefined;

  constructor(
    program: Program,
    { unbounded = [], precedents = new Map(), assumesNothing = false }: TheoryOptions = {},
  ) {
    this.#original = program;
    this.#options = { unbounded, precedents, assumesNothing };
  }

  /** Throws `Unsupported` where the front end or the kernel refuses something that the statement reaches. */
  admit(statement: Tested, settling: Settling): Admitted {
    const revision = (this.#current ??= this.#begin());
    const tester = testerFor(revision.admission, statement);
    const interruption = this.#extend(revision, tester, closure(statement), settling);
    if (interruption?.kind === 'revised') return this.admit(statement, settling);
    if (interruption?.kind === 'misled') return this.admit(statement, { outOfTime: settling.outOfTime });
    return {
      ...revision,
      theory: revision.admission.theory,
      tester,
      loop: interruption?.kind === 'loop' ? interruption.loop : undefined,
      extend: (term) => void this.#extend(revision, tester, term, { outOfTime: settling.outOfTime }),
    };
  }

  #begin(): Revision {
    const interpretation = {
      unbounded: this.#options.unbounded,
      restrictions: [...this.#restrictions.values()],
    };
    const program = interpreted(this.#original, interpretation);
    return {
      ...interpretation,
      program,
      admission: new Admission(program, new RecordingTheory()),
      failures: new Map(),
    };
  }

  #extend(revision: Revision, tester: Tester, term: Term, settling: Settling): Interruption | undefined {
    const { admission } = revision;
    let terminator: Terminator | undefined;
    for (const group of admission.dependencies.under(term)) {
      const definitions = group.filter((each) => each.kind === 'function');
      const [first] = definitions;
      const isTotal = first && !definitions.some(({ partial }) => partial);
      if (isTotal && !admission.theory.symbols.entry(first.name)) {
        terminator ??= new Terminator(createContext(admission.theory, tester), settling.outOfTime);
        terminator.addCongruencesFor(definitions);
      }
      admission.admitGroup(group);
      if (!isTotal || admission.theory.terminates(first.name)) continue;
      terminator ??= new Terminator(createContext(admission.theory, tester), settling.outOfTime);
      const interruption = this.#settle(revision, terminator, tester, definitions, settling);
      if (interruption && !(interruption.kind === 'loop' && this.#options.assumesNothing))
        return interruption;
    }
    return undefined;
  }

  #settle(
    revision: Revision,
    terminator: Terminator,
    tester: Tester,
    definitions: readonly FunctionDefinition[],
    { outOfTime, arguments: stored = [] }: Settling,
  ): Interruption | undefined {
    const { theory } = revision.admission;
    const { precedents, assumesNothing } = this.#options;
    const [first] = definitions;
    const known = definitions.flatMap(({ name }) => this.#loops.get(name) ?? []).at(0);
    if (known) return { kind: 'loop', loop: known };
    if (revision.failures.has(first.name)) return undefined;

    const precedent = precedents.get(first.name);
    const earlier = precedent && argumentFor(precedent.moves, first);
    if (earlier && follow(theory, earlier)) return undefined;
    const argument = stored.find(({ head }) => head.name === first.name);
    // An argument from outside that fails may have left the theory with measures of its own making.
    if (argument && !follow(theory, argument)) return this.#abandon(revision, 'misled');
    const failure = terminator.define(definitions);
    const group = definitions.map(({ name }) => theory.symbols.entry(name) as FunctionEntry);
    if (!failure) return void (terminator.isStructural(group[0]) || precedents.set(first.name, theory));

    // What was only cut short must not be taken for settled by the next statement.
    if (outOfTime()) this.#abandon(revision, 'revised');
    const restricted = revision.restrictions.find(({ name }) => name === first.name);
    if (restricted && outOfTime()) return { kind: 'loop', loop: restricted };
    const loop = restricted ?? loopIn(tester, group);
    if (loop) return this.#learnLoop(revision, loop, restricted ? undefined : loop.condition);

    const details = describeFailure(revision.program.notation, failure);
    for (const { name } of definitions) revision.failures.set(name, details);
    if (assumesNothing) return undefined;
    const assumed = definitions.map((each) =>
      theory.assume({ formula: terminationOf(each), kind: 'termination', text: each.name }),
    );
    theory.establishTermination(first.name, assumed);
    return undefined;
  }

  /** A function that loops is restricted to a condition if there is one. If that has failed, it is taken back. */
  #learnLoop(revision: Revision, loop: Loop, condition: Term | undefined): Interruption {
    const wasRestricted = this.#restrictions.delete(loop.name);
    if (condition) this.#restrictions.set(loop.name, { ...loop, condition });
    else this.#loops.set(loop.name, loop);
    return condition || wasRestricted ? this.#abandon(revision, 'revised') : { kind: 'loop', loop };
  }

  /** The next statement begins a new revision. */
  #abandon(revision: Revision, kind: 'revised' | 'misled'): Interruption {
    if (this.#current === revision) this.#current = undefined;
    return { kind };
  }
}
