/** Reads the values of unknowns off a value that a term is to have. */
import type { Symbols } from '../../trusted/kernel/index.ts';
import { equals } from '../../trusted/logic/formulas.ts';
import { argsOf, headName, type Term, type Variable, variable } from '../../trusted/logic/terms.ts';
import type { Type } from '../../trusted/logic/types.ts';
import type { Delayed } from '../runtime.ts';
import type { Value } from '../values.ts';
import type { Literal } from './literals.ts';
import { isComplete, type Shape } from './tables.ts';

export type Bindings = ReadonlyMap<Variable, Delayed>;

export interface Matched {
  readonly bindings: Bindings;
  /** The equations that are left, for the parts that are no patterns. */
  readonly equations: readonly Literal[];
}

interface Evaluation {
  value(term: Term, bindings: Bindings): Value;
  equal(type: Type, left: Delayed, right: Delayed): boolean;
}

export function isKnown(term: Term, bindings: Bindings): boolean {
  return term.variables.every((v) => bindings.has(v));
}

export class Patterns {
  readonly #symbols: Symbols;
  readonly #evaluation: Evaluation;

  constructor(symbols: Symbols, evaluation: Evaluation) {
    this.#symbols = symbols;
    this.#evaluation = evaluation;
  }

  /** Whether matching makes progress: on a variable, a constructor, or a sum or product with one known operand. */
  isPattern(term: Term, bindings: Bindings): boolean {
    if (term.kind === 'variable' || this.#isConstructed(term)) return true;
    const name = headName(term);
    const isExact = this.#symbols.sort(term.type)?.range?.max === undefined;
    const isLinear = argsOf(term).some((arg) => isKnown(arg, bindings));
    const isScaled = argsOf(term).some((arg) => arg.kind === 'literal' && arg.value !== 0n);
    return (
      isExact && argsOf(term).length === 2 && (name === 'add' ? isLinear : name === 'multiply' && isScaled)
    );
  }

  /** As much of a term's value as is known. */
  shapeOf(term: Term, bindings: Bindings): Shape {
    if (isKnown(term, bindings)) return this.#evaluation.value(term, bindings);
    const entry = this.#symbols.headEntry(term);
    if (entry?.kind !== 'constructor' || !this.#isConstructed(term)) return undefined;
    return [entry.index, ...argsOf(term).map((field) => this.shapeOf(field, bindings))];
  }

  match(terms: readonly Term[], shapes: readonly Shape[], given: Bindings): Matched | undefined {
    const [bindings, equations] = [new Map(given), [] as Literal[]];
    const visit = (term: Term, shape: Shape): boolean => {
      if (shape === undefined) return true;
      const entry = this.#symbols.headEntry(term);
      if (entry?.kind === 'constructor' && typeof shape === 'object')
        return (
          shape[0] === entry.index && argsOf(term).every((field, i) => visit(field, shape[i + 1] as Shape))
        );
      if (!isComplete(shape)) return true;
      if (isKnown(term, bindings))
        return this.#evaluation.equal(term.type, this.#evaluation.value(term, bindings), shape);
      if (term.kind === 'variable') return (bindings.set(term, shape), true);
      if (typeof shape === 'bigint' && this.isPattern(term, bindings)) {
        const args = argsOf(term);
        const [known, rest] = isKnown(args[0], bindings) ? args : args.toReversed();
        const operand = this.#evaluation.value(known, bindings) as bigint;
        const isSum = headName(term) === 'add';
        const solution = isSum ? shape - operand : shape / operand;
        const least = this.#symbols.sort(term.type)?.range?.min ?? solution;
        return solution >= least && (isSum || shape % operand === 0n) && visit(rest, solution);
      }
      const result = variable(`=${term.id}`, term.type);
      equations.push({ term: equals(term, result), truth: true });
      return visit(result, shape);
    };
    return terms.every((term, i) => visit(term, shapes[i])) ? { bindings, equations } : undefined;
  }

  #isConstructed(term: Term): boolean {
    return this.#symbols.headEntry(term)?.kind === 'constructor' && !!this.#symbols.datatype(term.type);
  }
}
