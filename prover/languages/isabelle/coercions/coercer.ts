/** Types the terms of one command that have no type as they are written, by putting `int` around parts of them. */
import { Unsupported } from '../../../trusted/statement.ts';
import { functionType, leaves, type Monotype } from '../../inference/types.ts';
import { sameType } from '../../inference/unification.ts';
import type { Entity, Typed } from '../entities.ts';
import { placeOf, type Span } from '../syntax/source.ts';
import type { Syntax } from '../syntax/tree.ts';
import {
  checkpoint,
  type Constraint,
  isInt,
  isNat,
  type Problem,
  solveAtOnce,
  solveInOrder,
} from './constraints.ts';

/** The constants of `Main` whose type has to have negative numbers. */
export const SIGNED: ReadonlySet<string> = new Set(['Main.uminus', 'Main.abs', 'Main.sgn']);

/** The constants of the forms that stand for the same term here as in Isabelle, and so are checked in the same order. */
const SAME_IN_FORMS =
  /^Main\.(?:Nil|Cons|Pair|Unity|If|Some|imp|conj|disj|eq|all|Ex|insert|member|fun_upd|list_update|Set\.empty|Map\.empty)$/;
/** So are these and `Collect`, but for `∀x < n. P`, which has both. */
const BOUNDED = ['Main.Ball', 'Main.Bex'];

/** A place where a coercion may stand. `holder` is in the term, and becomes `term` or its conversion. */
interface Place extends Constraint {
  readonly holder?: Typed;
  readonly term?: Typed;
}

/** What is noted while a term is built whose types are all still open. */
export class Draft {
  readonly places: Place[] = [];
  readonly signed: Monotype[] = [];
  readonly #ofForms = new Set<string>();
  #hasRivals = false;

  /** Whether Isabelle is known to check the same term. */
  get isFaithful(): boolean {
    const others = [...this.#ofForms].filter((name) => name.startsWith('Main.') && !SAME_IN_FORMS.test(name));
    return (
      !this.#hasRivals &&
      (others.every((name) => name === 'Main.Collect') || others.every((name) => BOUNDED.includes(name)))
    );
  }

  noteConstant({ entity, rivals }: Syntax & { readonly kind: 'constant' }): void {
    this.#hasRivals ||= !!rivals?.length;
    if (!rivals) this.#ofForms.add(entity.name);
  }

  equal(from: Monotype, to: Monotype): void {
    this.places.push({ from, to, mayDiffer: false });
  }

  /** Notes that the term is used at a type, and gives what is to stand in its place. */
  use(term: Typed, to: Monotype): Typed {
    const holder = { ...term, type: to };
    this.places.push({ from: term.type, to, mayDiffer: true, holder, term });
    return holder;
  }

  /** The same for a function that the term does not have as such, as the body of a `let` is to Isabelle. */
  useFunction(from: Monotype, to: Monotype): void {
    this.places.push({ from, to, mayDiffer: true });
  }
}

/** Isabelle checks all the terms of a command together, and turns to its second way for all if one needs that. */
export class Coercer {
  readonly #setting: Pick<Problem, 'variances' | 'nat' | 'int'>;
  readonly #conversion: Entity;
  /** An earlier term has needed the second way. */
  #isAtOnce = false;
  /** An earlier term was typed in the first way, and would be typed otherwise in the second. */
  #hasDiffered = false;

  constructor(setting: Pick<Problem, 'variances' | 'nat' | 'int'>, conversion: Entity) {
    this.#setting = setting;
    this.#conversion = conversion;
  }

  /**
   * Solves the types of a draft and puts in its coercions, or says that no coercions help. It `isApart` if the other
   * terms of the command cannot bear on its types.
   */
  complete(draft: Draft, isApart: boolean, span: Span): boolean {
    const { places, signed } = draft;
    const problem = { ...this.#setting, constraints: places, signed };
    const types = places.flatMap(({ from, to }) => [from, to]);
    const undo = checkpoint(types);
    const solution = (): string =>
      types.map((type) => leaves(type).map((leaf) => (leaf.kind === 'unknown' ? '' : leaf.name))).join(';');
    const atOnce = solveAtOnce(problem) ? solution() : undefined;
    undo();
    const inOrder = this.#isAtOnce ? 'failed' : solveInOrder(problem);
    if (inOrder === 'failed') {
      undo();
      if (!atOnce) return false;
      this.#isAtOnce = solveAtOnce(problem);
    } else this.#hasDiffered ||= atOnce !== solution();
    const isSure =
      draft.isFaithful && inOrder !== 'mapped' && (!this.#isAtOnce || (isApart && !this.#hasDiffered));
    if (!isSure || !places.every((place) => this.#fill(place)))
      throw new Unsupported(
        'it is not certain where Isabelle puts a coercion here; write “int” out',
        placeOf(span),
      );
    return true;
  }

  #fill({ from, to, holder, term }: Place): boolean {
    if (!holder || !term) return sameType(from, to);
    if (sameType(from, to)) return !!Object.assign(holder, term);
    const { span } = term;
    const fn: Typed = { kind: 'constant', entity: this.#conversion, type: functionType([from], to), span };
    Object.assign(holder, { kind: 'application', fn, arg: term });
    return isNat(from) && isInt(to);
  }
}
