/** Whether a lemma may be handed to Isabelle's simplifier, and in which direction. */
import { NAT } from '../languages/isabelle/translate/types.ts';
import type { Conjecture } from '../trusted/logic/conjecture.ts';
import { conjuncts, operands } from '../trusted/logic/formulas.ts';
import { argsOf, headName, headOf, subterms, type Term } from '../trusted/logic/terms.ts';
import type { Definitions } from './definitions.ts';
import { deniedBy } from './terms.ts';

export type Direction = 'forwards' | 'backwards';

const isSuccessor = (term: Term): boolean => {
  const [, one] = argsOf(term);
  return headName(term) === 'add' && term.type === NAT && one?.kind === 'literal' && one.value === 1n;
};

export class Orientation {
  readonly #definitions: Definitions;

  constructor(definitions: Definitions) {
    this.#definitions = definitions;
  }

  /** Undefined if it could loop, or if the simplifier would never find its left side or its premises. */
  directionOf({ premises, conclusion }: Conjecture): Direction | undefined {
    const parts = conjuncts(conclusion);
    if (parts.every((part) => this.#isRule(premises, ...this.#sidesOf(part)))) return 'forwards';
    const [left, right] = operands('=', conclusion) ?? [];
    return left && this.#isRule(premises, right, left) ? 'backwards' : undefined;
  }

  /** The terms that the simplifier looks for, if it is given the conclusion. */
  redexesOf(conclusion: Term, direction: Direction): readonly Term[] {
    if (direction === 'backwards') return [argsOf(conclusion)[1]];
    return conjuncts(conclusion).map((part) => this.#sidesOf(part)[0]);
  }

  /** Made of constructors and variables alone. */
  isPattern(term: Term): boolean {
    const isBuilt = isSuccessor(term) || this.#definitions.entityOf(term)?.meaning.kind === 'constructor';
    if (isBuilt) return argsOf(term).every((arg) => this.isPattern(arg));
    return (
      term.kind === 'variable' || term.kind === 'literal' || ['True', 'False'].includes(headName(term) ?? '')
    );
  }

  /** Whether a term has arithmetic that the simplifier would put in a form of its own, and so not match. */
  hasArithmetic(term: Term): boolean {
    return [...subterms(term)].some(
      (part) =>
        /^(?:add|subtract|multiply|divide|modulo)$/.test(headName(part) ?? '') &&
        part.kind === 'application' &&
        !isSuccessor(part) &&
        !(headName(part) === 'add' && part.args.every(({ kind }) => kind === 'variable')),
    );
  }

  #sidesOf(formula: Term): readonly [Term, Term | undefined] {
    const denied = deniedBy(formula);
    const [left, right] = (!denied && operands('=', formula)) || [denied ?? formula];
    return [left, right];
  }

  #isRule(premises: readonly Term[], left: Term, right: Term | undefined): boolean {
    const call = operands('=', left)?.[0] ?? left;
    const kind = this.#definitions.entityOf(call)?.meaning.kind;

    return (
      (kind === 'function' || kind === 'predicate' || kind === 'declared') &&
      !this.hasArithmetic(left) &&
      [...premises, right ?? []].flat().every((other) => this.#isGreater(left, other))
    );
  }

  /** The lexicographic path order. A later definition ranks above an earlier one, and all above constructors. */
  #isGreater(left: Term, right: Term): boolean {
    if (right.kind === 'variable') return left !== right && left.variables.includes(right);
    if (right.kind === 'bound') return true;
    const [own, others] = [partsOf(left), partsOf(right)];
    if (left.kind === 'variable' || left.kind === 'bound') return false;
    if (own.some((part) => part === right || (right.loose === 0 && this.#isGreater(part, right))))
      return true;
    if (!others.every((part) => this.#isGreater(left, part))) return false;
    const difference = this.#rankOf(left) - this.#rankOf(right);
    if (difference !== 0 || headName(left) !== headName(right)) return difference > 0;
    const first = own.findIndex((part, i) => part !== others[i]);
    return first >= 0 && first < others.length && this.#isGreater(own[first], others[first]);
  }

  #rankOf(term: Term): number {
    const entity = this.#definitions.entityOf(term);
    if (entity?.meaning.kind === 'constructor' || headOf(term).kind !== 'constant') return 0;
    return entity ? 2 + this.#definitions.rankOf(entity) : 1;
  }
}

function partsOf(term: Term): readonly Term[] {
  if (term.kind === 'lambda') return [term.body];
  return term.kind === 'application' && term.head.kind === 'variable'
    ? [term.head, ...term.args]
    : argsOf(term);
}
