/** Tries to prove that a function and all that it calls terminate, and reports the measure, or why there is none. */
import type { Program } from '../program.ts';
import type { Descent, Termination } from '../replies.ts';
import { Admission } from '../search/admission.ts';
import type { Context } from '../search/context.ts';
import { loopIn, restrict } from '../search/settle.ts';
import { candidatesFor } from '../search/termination/measures.ts';
import { describeFailure, type Failure } from '../search/termination/report.ts';
import { Terminator } from '../search/termination/terminator.ts';
import type { FunctionEntry, Symbols, Theory } from '../trusted/kernel/index.ts';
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
    const admission = new Admission(program, {
      variables: [],
      formula: TRUE,
      model: program.inventory().model,
    });
    this.theory = admission.theory;
    this.symbols = admission.theory.symbols;
    this.#program = program;
    this.#context = admission.context;
    this.#terminator = new Terminator(admission.context, outOfTime);
    this.#outOfTime = outOfTime;
    admission.extend(head, (_, group) => {
      if (group.some(({ partial }) => partial)) return this.#terminator.admit(group);
      const failure = this.#terminator.define(group);
      if (failure) for (const { name } of group) this.#failures.set(name, failure);
    });
    this.recursive = admission
      .under(head)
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
      : candidatesFor(this.#context, this.#terminator.sizes, entry, entry.group.indexOf(name), calls);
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
    const { name, args } = looping.loop;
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
        restrict(this.#program, name, looping.condition),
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
