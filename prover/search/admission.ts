/** From a typed theory to an admitted one: hands the kernel what a statement rests on. */
import { Tester } from '../evaluate/tester.ts';
import type { Program } from '../program.ts';
import { type Declaration, Dependencies } from '../trusted/dependencies.ts';
import type { Datatype, FunctionDefinition, PredicateDefinition } from '../trusted/logic/declarations.ts';
import { forall } from '../trusted/logic/formulas.ts';
import { type Term, variable } from '../trusted/logic/terms.ts';
import { insist, Rejection } from '../trusted/logic/types.ts';
import { type Statement, Unsupported } from '../trusted/statement.ts';
import { RecordingTheory } from '../trusted/transcript.ts';
import { type Context, createContext } from './context.ts';

/** Admits a group of functions, and may do more besides. */
export type Define = (context: Context, group: readonly FunctionDefinition[]) => void;

const PLAINLY: Define = ({ theory }, group) => theory.defineFunctions(group);

/** The kernel has refused a group of declarations. */
export class Inadmissible extends Unsupported {
  readonly group: readonly Declaration[];

  constructor(group: readonly Declaration[], why: string, place: Unsupported['place']) {
    super(why, place);
    this.group = group;
  }
}

/** Each statement has a theory of its own, so that its verdict does not depend on what was proved before. */
export class Admission {
  readonly theory = new RecordingTheory();
  readonly context: Context;
  readonly #program: Program;
  readonly #dependencies: Dependencies;
  readonly #admitted = new Set<Declaration>();

  /** Throws `Unsupported` where the front end or the kernel refuses something that the statement reaches. */
  constructor(program: Program, { variables, formula, model }: Statement, define: Define = PLAINLY) {
    const { theory } = this;
    const meanings = (name: string): Term | undefined => {
      const meaning = model.meaning(name);
      if (meaning) this.#admit(meaning, PLAINLY);
      return meaning;
    };
    this.context = createContext(theory, new Tester(theory.symbols, model.types, meanings, model.free ?? []));
    this.#program = program;
    this.#dependencies = new Dependencies(program);
    for (const type of model.types.values()) this.#admit(variable('x', type), PLAINLY);
    // A test of termination evaluates a function before any input has chosen the free constants in it.
    const { tester } = this.context;
    for (const { type } of tester.free) this.#admit(variable('x', type), PLAINLY);
    tester.choose(tester.free.map(({ type }) => tester.inputs.simplest(type)));
    this.extend(forall(variables, formula), define);
  }

  /** Admits what a further term rests on. After a throw, the theory is of no more use. */
  extend(term: Term, define: Define): void {
    const bodies = this.under(term).flatMap((each) => (each.kind === 'function' ? [each.body] : []));
    this.context.tester.inputs.favour([term, ...bodies]);
    this.#admit(term, define);
  }

  /** What a term rests on, each after what it needs. */
  under(term: Term): readonly Declaration[] {
    return this.#dependencies.under(term).flat();
  }

  #admit(term: Term, define: Define): void {
    for (const group of this.#dependencies.under(term)) {
      // Tests of termination may have needed a function early, as the meaning of a method.
      const isSettled =
        define === PLAINLY ||
        group[0].kind !== 'function' ||
        !this.#admitted.has(group[0]) ||
        this.context.theory.terminates(group[0].name);
      if (this.#admitted.has(group[0]) && isSettled) continue;
      for (const declaration of group) this.#admitted.add(declaration);
      try {
        this.#declare(group, define);
      } catch (error) {
        if (!(error instanceof Rejection)) throw error;
        const { label, place } = this.#program.origin(group[0].name);
        throw new Inadmissible(group, `${label} cannot be defined in the logic: ${error.message}`, place);
      }
    }
  }

  #declare(group: readonly Declaration[], define: Define): void {
    const { theory } = this.context;
    const [first] = group;
    insist(
      group.every(({ kind }) => kind === first.kind),
      'it depends on itself by way of another kind of definition',
    );
    switch (first.kind) {
      case 'integers':
        return theory.declareIntegers(first);
      case 'unspecified':
        return theory.declareConstant(first);
      case 'datatype':
        return theory.declareDatatypes(group as readonly Datatype[]);
      case 'predicate':
        return theory.definePredicates(
          group as readonly PredicateDefinition[],
          group.flatMap((each) => (each.kind === 'predicate' ? each.rules : [])),
        );
      case 'function':
        return define(this.context, group as readonly FunctionDefinition[]);
    }
  }
}
