/** What fusion knows of the program's functions as they are written. */
import { components } from '../../../../trusted/components.ts';
import {
  type ConstantDeclaration,
  constantOf,
  type FunctionDefinition,
  signatureOf,
} from '../../../../trusted/logic/declarations.ts';
import {
  apply,
  argsOf,
  binder,
  headName,
  headOf,
  subterms,
  type Term,
} from '../../../../trusted/logic/terms.ts';
import { ifSupported } from '../../../../trusted/statement.ts';
import { preludeName } from '../../builtins.ts';
import { reachesCrash } from '../crashing.ts';
import { holdsFunction, reachedBy } from '../reached.ts';
import type { HaskellTheory } from '../theory.ts';
import { isList } from './choices.ts';
import { EndlessLists } from './endless.ts';
import { steeringParameters } from './steering.ts';
import { unfolded } from './templates.ts';

const OPEN_RANGES = ['enumFrom', 'enumFromThen'].map(preludeName);

interface Traits {
  readonly isRecursive: boolean;
  /** It reaches an endless list or a steered recursion. */
  readonly isInvolved: boolean;
}

export class Survey {
  /** The lists that are infinite, or as good as that, as `[0 ..]` is at `Int`. */
  readonly endless: EndlessLists;
  /** Those, and the lists whose end is up to a function that they are given. */
  readonly unbounded: EndlessLists;
  readonly #theory: HaskellTheory;
  readonly #declarations = new Map<string, ConstantDeclaration | undefined>();
  readonly #traits = new Map<string, Traits>();
  readonly #steered = new Map<string, boolean>();
  readonly #involved = new Map<Term, boolean>();

  constructor(theory: HaskellTheory) {
    this.#theory = theory;
    const lookUp = (name: string): ConstantDeclaration | undefined => this.declaration(name);
    this.endless = new EndlessLists(
      theory,
      lookUp,
      (each) => this.#isOpenRange(each),
      (each) => this.#isSteered(each),
    );
    this.unbounded = new EndlessLists(
      theory,
      lookUp,
      (each) => this.#isOpenRange(each) || (isList(each.body.type) && this.#isSteered(each)),
    );
  }

  /** Undefined for a constant of the logic, one that fusion has made, and one that is unsupported. */
  declaration(name: string): ConstantDeclaration | undefined {
    if (!this.#declarations.has(name)) {
      const entry = this.#theory.entry(name);
      const isWritten = entry !== undefined && !entry.template;
      const found = isWritten ? ifSupported(() => this.#theory.declaration(name)) : undefined;
      this.#declarations.set(
        name,
        found?.kind === 'function' ? { ...found, body: this.uncomposed(found.body) } : found,
      );
    }
    return this.#declarations.get(name);
  }

  /** The term with `\x -> f (g x)` for each `f . g`, so that the stages of a pipeline meet. */
  uncomposed(term: Term): Term {
    const isComposition = (part: Term): boolean =>
      part.kind === 'application' &&
      this.#theory.entry(headName(part) ?? '')?.entity?.name === preludeName('.');
    if (![...subterms(term)].some(isComposition)) return term;
    if (term.kind === 'lambda') return binder(term.hint, term.domain, this.uncomposed(term.body));
    const call = apply(
      headOf(term),
      argsOf(term).map((arg) => this.uncomposed(arg)),
    );
    return isComposition(call)
      ? unfolded(call, this.declaration(headName(call) as string) as FunctionDefinition)
      : call;
  }

  isRecursive(name: string): boolean {
    return this.#traitsOf(name).isRecursive;
  }

  /** Whether there may be something to fuse or to specialise in the term, or in a definition under it. */
  isInvolved(term: Term): boolean {
    if (term.kind === 'constant')
      return this.#theory.entry(term.name)?.template !== undefined || this.#traitsOf(term.name).isInvolved;
    if (term.kind === 'lambda') return this.isInvolved(term.body);
    if (term.kind !== 'application') return false;
    const known = this.#involved.get(term) ?? [term.head, ...term.args].some((each) => this.isInvolved(each));
    this.#involved.set(term, known);
    return known;
  }

  /**
   * The definition of the function that a term calls, if that may take the call's place. That of a rough function may
   * not: it agrees with base only on arguments that are fully defined, which is shown for each call that is left.
   */
  unfoldable(call: Term): FunctionDefinition | undefined {
    const found = this.declaration(headName(call) ?? '');
    if (found?.kind !== 'function') return undefined;
    return this.#theory.entry(found.name)?.isRough || this.#mayMatchCrash(call) ? undefined : found;
  }

  /** A comprehension is read as `map`, though it matches every element that it passes. That shows only if one crashes. */
  #mayMatchCrash(call: Term): boolean {
    const [fn, list] = argsOf(call);
    const isMap = this.#theory.entry(headName(call) ?? '')?.entity?.name === preludeName('map');
    if (!isMap || !list || fn.kind !== 'lambda' || !/^(case |seq$|let$)/.test(headName(fn.body) ?? ''))
      return false;
    return (
      reachesCrash(list, this.#theory) !== false ||
      reachedBy(list, this.#theory).methods.size > 0 ||
      list.variables.some(({ type }) => holdsFunction(type, this.#theory))
    );
  }

  #traitsOf(name: string): Traits {
    const unseen = (each: string): string[] =>
      this.#callees(each).filter((other) => !this.#traits.has(other));
    for (const group of this.#traits.has(name) ? [] : components([name], unseen)) {
      const callees = group.flatMap((each) => this.#callees(each));
      const isRecursive = callees.includes(group[0]);
      const isInvolved =
        callees.some((each) => this.#traits.get(each)?.isInvolved) ||
        (isRecursive && group.some((each) => this.#isOrigin(this.declaration(each) as FunctionDefinition)));
      for (const each of group) this.#traits.set(each, { isRecursive, isInvolved });
    }
    return this.#traits.get(name) as Traits;
  }

  #callees(name: string): string[] {
    const found = this.declaration(name);
    const parts = found?.kind === 'function' ? [...subterms(found.body)] : [];
    return parts.flatMap((part) => (part.kind === 'constant' ? [part.name] : []));
  }

  #isOrigin(definition: FunctionDefinition): boolean {
    return (
      this.#isSteered(definition) ||
      (isList(definition.body.type) && this.endless.has(constantOf(signatureOf(definition))))
    );
  }

  #isSteered(definition: FunctionDefinition): boolean {
    const known =
      this.#steered.get(definition.name) ?? steeringParameters(definition, this.#theory).length > 0;
    this.#steered.set(definition.name, known);
    return known;
  }

  #isOpenRange({ name }: FunctionDefinition): boolean {
    const { entity, place } = this.#theory.entry(name) ?? {};
    return !place && OPEN_RANGES.includes(entity?.name ?? '') && this.#callees(name).includes(name);
  }
}
