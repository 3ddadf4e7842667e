/** Hands a program's declarations to the kernel, each after those that it needs. */
import { type Declaration, Dependencies } from './dependencies.ts';
import type { Theory } from './kernel/index.ts';
import type { Datatype, FunctionDefinition, PredicateDefinition } from './logic/declarations.ts';
import type { Term } from './logic/terms.ts';
import { insist, Rejection } from './logic/types.ts';
import { type Declarations, Unsupported } from './statement.ts';

/** The kernel has refused a group of declarations. */
export class Inadmissible extends Unsupported {
  readonly group: readonly Declaration[];

  constructor(group: readonly Declaration[], why: string, place: Unsupported['place']) {
    super(why, place, 'a definition that the logic does not admit');
    this.group = group;
  }
}

/** A kernel's theory that grows by what terms rest on. */
export class Admission<T extends Theory = Theory> {
  readonly theory: T;
  readonly dependencies: Dependencies;
  readonly #program: Declarations;

  constructor(program: Declarations, theory: T) {
    this.theory = theory;
    this.dependencies = new Dependencies(program);
    this.#program = program;
  }

  /** Throws `Unsupported` where the front end or the kernel refuses something under the term. */
  admit(term: Term): void {
    for (const group of this.dependencies.under(term)) this.admitGroup(group);
  }

  /** The theory must have what the group rests on. If it has the group too, nothing is done. */
  admitGroup(group: readonly Declaration[]): void {
    const { symbols } = this.theory;
    const [{ kind, name }] = group;
    if (kind === 'datatype' || kind === 'integers' ? symbols.type(name) : symbols.entry(name)) return;
    try {
      declare(this.theory, group);
    } catch (error) {
      if (!(error instanceof Rejection)) throw error;
      const { label, place } = this.#program.origin(name);
      throw new Inadmissible(group, `${label} cannot be defined in the logic: ${error.message}`, place);
    }
  }
}

/** Declares what refers to each other. Throws a `Rejection` if the kernel refuses. */
export function declare(theory: Theory, group: readonly Declaration[]): void {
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
    case 'function':
      return theory.defineFunctions(group as readonly FunctionDefinition[]);
    case 'predicate': {
      const predicates = group as readonly PredicateDefinition[];
      return theory.definePredicates(
        predicates,
        predicates.flatMap(({ rules }) => rules),
      );
    }
  }
}
