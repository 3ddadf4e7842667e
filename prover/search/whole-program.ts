/** Admits any number of declarations in one theory, and assumes nothing of them. */
import type { Program } from '../program.ts';
import { TRUE } from '../trusted/logic/formulas.ts';
import type { Term } from '../trusted/logic/terms.ts';
import { type Model, Unsupported } from '../trusted/statement.ts';
import { recursIn } from '../trusted/transcript.ts';
import { Admission, type Define } from './admission.ts';
import { loopIn, restrict } from './settle.ts';
import { Terminator } from './termination/terminator.ts';

export interface Admitted {
  /** As the theory holds it. */
  readonly program: Program;
  readonly admission: Admission;
}

/** A function that the theory holds is to be defined in another way. */
class Revised extends Error {}

/**
 * A function is defined as `settle` defines it, with a test of its arguments where that makes it terminate. Any other
 * whose termination is not proved stays partial. A theory can take nothing back, so a new one is begun where a
 * definition is revised or refused.
 */
export class WholeProgram {
  readonly #original: Program;
  readonly #model: Model;
  readonly #outOfTime: () => boolean;
  /** The conditions that functions test. */
  readonly #restrictions = new Map<string, Term>();
  /** The functions whose termination has been given up. */
  readonly #partial = new Set<string>();
  #current: Admitted;
  #terminator: Terminator | undefined;

  constructor(program: Program, model: Model, outOfTime: () => boolean) {
    this.#original = program;
    this.#model = model;
    this.#outOfTime = outOfTime;
    this.#current = this.#begin();
  }

  /** A theory that holds all that the term rests on. May throw `Unsupported`. */
  admit(term: Term): Admitted {
    for (;;) {
      const { program, admission } = this.#current;
      for (const each of admission.under(term)) {
        if (each.kind !== 'function' || each.params.length > 0 || !recursIn(each.body, [each])) continue;
        const { label, place } = program.origin(each.name);
        throw new Unsupported(`the value ${label} is defined in terms of itself`, place);
      }
      try {
        admission.extend(term, this.#define);
        return this.#current;
      } catch (error) {
        this.#current = this.#begin();
        if (!(error instanceof Revised)) throw error;
      }
    }
  }

  #begin(): Admitted {
    let program = this.#original;
    for (const [name, condition] of this.#restrictions) program = restrict(program, name, condition);
    this.#terminator = undefined;
    const nothing = { variables: [], formula: TRUE, model: this.#model };
    return { program, admission: new Admission(program, nothing) };
  }

  readonly #define: Define = (context, group) => {
    const { theory, symbols, tester } = context;
    const [{ name }] = group;
    if (group.some(({ partial }) => partial))
      return symbols.entry(name) ? undefined : theory.defineFunctions(group);
    const terminator = (this.#terminator ??= new Terminator(context, this.#outOfTime));
    if (group.some((each) => this.#partial.has(each.name))) return terminator.admit(group);
    const failure = terminator.define(group);
    if (!failure) return;
    const wasRestricted = this.#restrictions.delete(name);
    const condition = wasRestricted ? undefined : loopIn(tester, failure.group)?.condition;
    if (condition) this.#restrictions.set(name, condition);
    else this.#partial.add(name);
    if (condition || wasRestricted) throw new Revised();
  };
}
