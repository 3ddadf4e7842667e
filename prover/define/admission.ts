/** From a typed theory to an admitted one: hands the kernel what a statement rests on, and settles termination. */
import { type FunctionEntry, terminationOf, Theory } from '../kernel/index.ts';
import { type Program, type Statement, Unsupported } from '../languages/program.ts';
import type { Datatype, FunctionDefinition } from '../logic/declarations.ts';
import { forall } from '../logic/formulas.ts';
import { type Term, variable } from '../logic/terms.ts';
import { Rejection } from '../logic/types.ts';
import { Tester } from '../refute/tester.ts';
import { type Context, createContext } from '../search/context.ts';
import { directly, routine } from '../search/routine.ts';
import { normalise, sequentOf } from '../search/sequent.ts';
import { structuralMeasures } from './descent.ts';
import { runaway } from './loops.ts';
import { type Declaration, Dependencies } from './reach.ts';
import { type DescentProver, proveTermination } from './termination.ts';

/** A function that was seen not to return, and the arguments of the call. */
export interface Loop {
  readonly name: string;
  readonly args: readonly Term[];
}

/** Each statement has a theory of its own, so that its verdict does not depend on what was proved before. */
export class Admission {
  readonly context: Context;
  readonly #program: Program;
  readonly #statement: Term;
  readonly #dependencies: Dependencies;
  readonly #admitted = new Set<Declaration>();
  readonly #assumed: string[] = [];

  /** Throws `Unsupported` where the front end or the kernel refuses something that the statement reaches. */
  constructor(program: Program, { variables, formula, model }: Statement) {
    const theory = new Theory();
    const meanings = (name: string): Term | undefined => {
      const meaning = model.meaning(name);
      if (meaning) this.#admit(meaning);
      return meaning;
    };
    this.context = createContext(theory, new Tester(theory.symbols, model.types, meanings));
    this.#program = program;
    this.#statement = forall(variables, formula);
    this.#dependencies = new Dependencies(program);
    this.#admit(this.#statement);
    for (const type of model.types.values()) this.#admit(variable('x', type));
  }

  /** What a term rests on, each after what it needs. */
  under(term: Term): readonly Declaration[] {
    return this.#dependencies.under(term).flat();
  }

  /** The functions whose termination has been assumed. */
  get assumed(): readonly string[] {
    return this.#assumed;
  }

  /** Proves, or else assumes, that each function under the statement terminates. Stops at one that loops. */
  settleTermination(): Loop | undefined {
    const { theory, symbols, tester } = this.context;
    for (const { kind, name } of this.under(this.#statement)) {
      if (kind !== 'function' || theory.terminates(name)) continue;
      const entry = (member: string): FunctionEntry => symbols.entry(member) as FunctionEntry;
      const group = entry(name).group.map(entry);
      const measures = structuralMeasures(symbols, group, this.context.recursion.shape(group[0]).calls);
      let theorems = measures && proveTermination(this.context, group, measures, this.#descend);
      if (!theorems) {
        for (const member of group) {
          const args = runaway(tester, member);
          if (args) return { name: member.definition.name, args };
        }
        this.#assumed.push(...entry(name).group);
        theorems = group.map(({ definition }) => {
          return theory.assume({
            formula: terminationOf(definition),
            kind: 'termination',
            text: definition.name,
          });
        });
      }
      theory.establishTermination(name, theorems);
    }
    return undefined;
  }

  readonly #descend: DescentProver = ({ hypotheses, conclusion }) => {
    const { context } = this;
    return normalise(context, sequentOf(conclusion), hypotheses, routine(context, directly(context, 0)))
      ?.proof;
  };

  #admit(term: Term): void {
    for (const group of this.#dependencies.under(term)) {
      if (this.#admitted.has(group[0])) continue;
      try {
        this.#declare(group);
      } catch (error) {
        if (!(error instanceof Rejection)) throw error;
        const { label, place } = this.#program.origin(group[0].name);
        throw new Unsupported(`${label} cannot be defined in the logic: ${error.message}`, place);
      }
      for (const declaration of group) this.#admitted.add(declaration);
    }
  }

  #declare(group: readonly Declaration[]): void {
    const { theory } = this.context;
    const [first] = group;
    switch (first.kind) {
      case 'integers':
        return theory.declareIntegers(first);
      case 'unspecified':
        return theory.declareConstant(first);
      case 'datatype':
        return theory.declareDatatypes(group as readonly Datatype[]);
      case 'function':
        return theory.defineFunctions(group as readonly FunctionDefinition[]);
    }
  }
}
