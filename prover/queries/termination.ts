/** Tries to prove that a function and all that it calls terminate, and reports the measure, or why there is none. */
import type { Program } from '../program.ts';
import type { Descent, Termination } from '../replies.ts';
import { testerFor } from '../search/admission.ts';
import { type Context, createContext } from '../search/context.ts';
import { loopIn } from '../search/termination/loops.ts';
import { candidatesFor } from '../search/termination/measures.ts';
import { describeFailure, type Failure } from '../search/termination/report.ts';
import { Terminator } from '../search/termination/terminator.ts';
import { Admission } from '../trusted/admission.ts';
import { interpreted } from '../trusted/interpretation.ts';
import { type FunctionEntry, type Symbols, Theory } from '../trusted/kernel/index.ts';
import { constantOf, type FunctionDefinition, signatureOf } from '../trusted/logic/declarations.ts';
import { TRUE } from '../trusted/logic/formulas.ts';
import { apply, type Constant, type Term } from '../trusted/logic/terms.ts';

export class TerminationAnalysis {
  readonly theory: Theory;
  readonly symbols: Symbols;
  /** The recursive functions that the constant rests on, itself included. */
  readonly recursive: readonly FunctionDefinition[];
  readonly #program: Program;
  readonly #context: Context;
  readonly #terminator: Terminator;
  readonly #outOfTime: () => boolean;
  readonly #failures = new Map<string, Failure>();

  /** May throw `Unsupported`. */
  constructor(program: Program, head: Constant, outOfTime: () => boolean) {
    const admission = new Admission(program, new Theory());
    const { theory, dependencies } = admission;
    const tester = testerFor(admission, { variables: [], formula: TRUE, model: program.inventory().model });
    this.theory = theory;
    this.symbols = theory.symbols;
    this.#program = program;
    this.#context = createContext(theory, tester);
    this.#terminator = new Terminator(this.#context, outOfTime);
    this.#outOfTime = outOfTime;
    const groups = dependencies.under(head);
    for (const group of groups) {
      const definitions = group.filter((each) => each.kind === 'function');
      const isTotal = definitions.length > 0 && !definitions.some(({ partial }) => partial);
      if (isTotal && !this.symbols.entry(definitions[0].name))
        this.#terminator.addCongruencesFor(definitions);
      admission.admitGroup(group);
      const failure = isTotal && this.#terminator.define(definitions);
      if (failure) for (const { name } of group) this.#failures.set(name, failure);
    }
    this.recursive = groups
      .flat()
      .filter((each) => each.kind === 'function')
      .filter(({ name }) => (this.symbols.entry(name) as FunctionEntry).group.length > 0);
  }

  terminationOf(name: string): Termination {
    const entry = this.symbols.entry(name);
    if (entry?.kind !== 'function')
      return { kind: entry?.kind === 'predicate' ? 'inductive' : 'unspecified' };
    if (entry.group.length === 0) return { kind: 'plain' };
    if (this.theory.terminates(name)) return this.#descent(entry);
    const failure = this.#failures.get(name);
    return failure ? this.#explain(failure) : { kind: 'partial' };
  }

  readonly #show = (term: Term): string => this.#program.notation.term(term).text;

  #descent(entry: FunctionEntry): Descent {
    const { name, params } = entry.definition;
    const measures = this.#terminator.measures.get(name) ?? [];
    // In a group, a number ranks the functions.
    const varying = measures.filter(({ kind }) => kind !== 'literal');
    const isStructural = varying.every((measure) =>
      params.some((param) => param === measure && !this.symbols.sort(param.type)),
    );
    const { calls } = this.#context.recursion.shape(entry);
    const candidates = isStructural
      ? []
      : candidatesFor(
          this.#context,
          this.#terminator.sizes,
          entry.group.map((each) => this.symbols.entry(each) as FunctionEntry),
          entry.group.indexOf(name),
          calls,
        );
    return {
      kind: 'proved',
      isStructural,
      measures: (entry.group.length > 1 ? measures : varying).map(
        (measure) =>
          candidates.find(({ term }) => term === measure)?.describe(this.#show) ?? this.#show(measure),
      ),
      mutual: entry.group.filter((each) => each !== name).map((each) => this.#program.origin(each).label),
    };
  }

  /** Where tests suggest that a simple condition keeps a function from looping, that is proved before it is said. */
  #explain(failure: Failure): Termination {
    const details = describeFailure(this.#program.notation, failure);
    const looping = loopIn(this.#context.tester, failure.group);
    if (!looping) return { kind: 'unproved', loop: null, details };
    const { name, args } = looping;
    const signature = signatureOf((this.symbols.entry(name) as FunctionEntry).definition);
    const { inputs } = this.#context.tester;
    const instance = constantOf(
      signature,
      signature.typeParams.map((param) => inputs.concrete(param)),
    );
    const { params } = (this.symbols.entry(name) as FunctionEntry).definition;
    // A function that was generated as an argument has no term.
    const loop = args.length === params.length ? this.#show(apply(instance, args)) : null;
    if (looping.condition && loop !== null) {
      const restricted = new TerminationAnalysis(
        interpreted(this.#program, { unbounded: [], restrictions: [{ name, condition: looping.condition }] }),
        constantOf(signature),
        this.#outOfTime,
      );
      if (restricted.theory.terminates(name)) {
        const descent = restricted.#descent(restricted.symbols.entry(name) as FunctionEntry);
        return { ...descent, kind: 'conditional', condition: this.#show(looping.condition), loop };
      }
    }
    return { kind: 'unproved', loop, details };
  }
}
