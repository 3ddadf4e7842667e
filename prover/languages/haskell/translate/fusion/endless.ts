/** Guesses which lists may be infinite. No meaning rests on a guess: it only decides what is fused. */
import type { ConstantDeclaration, FunctionDefinition } from '../../../../trusted/logic/declarations.ts';
import { argsOf, headName, headOf, type Term } from '../../../../trusted/logic/terms.ts';
import { uncurry } from '../../../../trusted/logic/types.ts';
import { CONS } from '../../builtins.ts';
import type { HaskellTheory } from '../theory.ts';
import { type Choice, choiceOf, isList } from './choices.ts';
import { unfolded } from './templates.ts';

/** Which variables hold an endless list. Of the bound ones, the innermost is last. */
interface Scope {
  readonly free: readonly Term[];
  readonly bound: readonly boolean[];
}

/** How the ways through a term come out: one of them ends the list, all of them crash, or none ends it. */
type Fate = 'ends' | 'crashes' | 'endless';

const NOTHING: Scope = { free: [], bound: [] };

export class EndlessLists {
  readonly #theory: HaskellTheory;
  readonly #lookUp: (name: string) => ConstantDeclaration | undefined;
  readonly #isSource: (definition: FunctionDefinition) => boolean;
  readonly #isSteered: (definition: FunctionDefinition) => boolean;
  /** Both by a function's name and which of its arguments are endless. */
  readonly #fates = new Map<string, Fate>();
  readonly #answers = new Map<string, boolean>();
  /** The calls that are taken to be endless while their own definitions are looked at. */
  readonly #supposed = new Set<string>();

  /**
   * `isSource` accepts the functions that count as endless though their definitions have an end, and `isSteered`
   * those that are judged together with the functions that they are given.
   */
  constructor(
    theory: HaskellTheory,
    lookUp: (name: string) => ConstantDeclaration | undefined,
    isSource: (definition: FunctionDefinition) => boolean,
    isSteered: (definition: FunctionDefinition) => boolean = (): boolean => false,
  ) {
    this.#theory = theory;
    this.#lookUp = lookUp;
    this.#isSource = isSource;
    this.#isSteered = isSteered;
  }

  /** Whether the term, or its result if it is a function, is an endless list on some way through it. */
  has(term: Term, scope: Scope = NOTHING): boolean {
    if (!mayBeList(term)) return false;
    if (term.kind === 'lambda') return this.has(term.body, binding(scope, [false]));
    const head = headOf(term);
    if (head.kind === 'bound') return scope.bound.at(-1 - head.index) ?? false;
    if (head.kind !== 'constant') return scope.free.includes(head);
    const choice = choiceOf(term, this.#theory);
    if (choice) return this.#outcomes(choice, scope).some((each) => this.has(...each));
    const args = argsOf(term);
    if (this.#isCons(head.name)) return args.length === 2 && this.has(args[1], scope);
    const found = this.#lookUp(head.name);
    if (found?.kind !== 'function') return false;
    const [key, inner] = this.#entering(found, args, scope);
    if (this.#fateOfCall(found, key, inner) === 'endless') return true;
    if (args.some(({ kind }) => kind === 'lambda') && isList(term.type) && this.#isSteered(found)) {
      this.#supposed.add(key);
      const fate = this.#fate(unfolded(term, found), scope);
      this.#supposed.delete(key);
      if (fate === 'endless') return true;
    }
    const known = this.#answers.get(key);
    if (known !== undefined) return known;
    this.#answers.set(key, false);
    if (!this.has(found.body, inner)) return false;
    if (this.#supposed.size === 0) this.#answers.set(key, true);
    else this.#answers.delete(key);
    return true;
  }

  #fate(term: Term, scope: Scope): Fate {
    const head = headOf(term);
    if (head.kind !== 'constant') return this.has(term, scope) ? 'endless' : 'ends';
    const choice = choiceOf(term, this.#theory);
    if (choice) {
      let fate: Fate = 'crashes';
      for (const outcome of this.#outcomes(choice, scope)) {
        const own = this.#fate(...outcome);
        if (own === 'ends') return own;
        if (own === 'endless') fate = own;
      }
      return fate;
    }
    const args = argsOf(term);
    if (this.#isCons(head.name)) return args.length === 2 ? this.#fate(args[1], scope) : 'ends';
    const found = this.#lookUp(head.name);
    if (found?.kind === 'function') return this.#fateOfCall(found, ...this.#entering(found, args, scope));
    return found?.kind === 'unspecified' && found.crashes ? 'crashes' : 'ends';
  }

  #fateOfCall(definition: FunctionDefinition, key: string, scope: Scope): Fate {
    if (this.#supposed.has(key) || this.#isSource(definition)) return 'endless';
    const known = this.#fates.get(key);
    if (known) return known;
    this.#supposed.add(key);
    const fate = this.#fate(definition.body, scope);
    this.#supposed.delete(key);
    if (fate === 'ends' || this.#supposed.size === 0) this.#fates.set(key, fate);
    return fate;
  }

  #entering({ name, params }: FunctionDefinition, args: readonly Term[], scope: Scope): [string, Scope] {
    const endless = params.map((_, i) => i < args.length && this.has(args[i], scope));
    return [
      `${name} ${endless.map(Number).join('')}`,
      { free: params.filter((_, i) => endless[i]), bound: [] },
    ];
  }

  /** The branches that may be taken. An endless list is never empty, and its tail is endless. */
  #outcomes({ kind, subject, branches, arities }: Choice, scope: Scope): [Term, Scope][] {
    const isEndless = kind !== 'seq' && this.has(subject, scope);
    if (isEndless && kind === 'let') return [opened(branches[0], [true], scope)];
    if (isEndless && isList(subject.type)) return [opened(branches[1], [false, true], scope)];
    const all = branches.map((branch, i) => opened(branch, Array<boolean>(arities[i]).fill(false), scope));
    const index = kind === 'case' ? this.#constructorOf(subject) : undefined;
    return index === undefined ? all : [all[index]];
  }

  /** The index of the constructor with which the term is built on every way through it, if there is one. */
  #constructorOf(term: Term): number | undefined {
    if (term.kind === 'lambda') return this.#constructorOf(term.body);
    const choice = choiceOf(term, this.#theory);
    if (!choice) return this.#theory.types.constructorNamed(headName(term) ?? '')?.index;
    const [first, ...others] = choice.branches.map((branch) => this.#constructorOf(branch));
    return others.every((each) => each === first) ? first : undefined;
  }

  #isCons(name: string): boolean {
    return this.#theory.types.constructorNamed(name) === CONS;
  }
}

function mayBeList({ type }: Term): boolean {
  const { to } = uncurry(type);
  return to.kind === 'variable' || isList(to);
}

function binding(scope: Scope, values: readonly boolean[]): Scope {
  return { ...scope, bound: [...scope.bound, ...values] };
}

function opened(branch: Term, values: readonly boolean[], scope: Scope): [Term, Scope] {
  if (values.length === 0 || branch.kind !== 'lambda') return [branch, scope];
  return opened(branch.body, values.slice(1), binding(scope, [values[0]]));
}
