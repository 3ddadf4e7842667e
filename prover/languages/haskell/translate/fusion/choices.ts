/** The terms that look at a subject and go on with a branch, and how to take them apart and put them together again. */
import { call, caseOf, seq } from '../../../../trusted/logic/formulas.ts';
import {
  apply,
  argsOf,
  headName,
  lambda,
  type Term,
  type Variable,
  variable,
} from '../../../../trusted/logic/terms.ts';
import { type Type, uncurry } from '../../../../trusted/logic/types.ts';
import { LIST } from '../../builtins.ts';
import type { HaskellTheory } from '../theory.ts';

export interface Choice {
  readonly kind: 'case' | 'let' | 'seq';
  readonly subject: Term;
  /** Each is a function of as many variables as it binds. */
  readonly branches: readonly Term[];
  readonly arities: readonly number[];
}

export function isList(type: Type): boolean {
  return type.kind === 'named' && type.name === LIST.name;
}

export function choiceOf(term: Term, theory: HaskellTheory): Choice | undefined {
  const name = headName(term) ?? '';
  const [subject, ...branches] = argsOf(term);
  if (name === 'let' || name === 'seq')
    return branches.length === 1
      ? { kind: name, subject, branches, arities: [Number(name === 'let')] }
      : undefined;
  if (!subject || !name.startsWith('case ')) return undefined;
  const arities = theory.types.constructorsOf(subject.type).map(({ type }) => uncurry(type).from.length);
  return arities.length === branches.length ? { kind: 'case', subject, branches, arities } : undefined;
}

export function termOf({ kind, subject, branches, arities }: Choice): Term {
  let result = branches[0].type;
  for (let i = 0; i < arities[0] && result.kind === 'named'; i++) result = result.args[1];
  if (kind === 'case') return caseOf(subject, branches, result);
  if (kind === 'seq') return seq(subject, branches[0]);
  return call('let', [subject.type, result], [subject, branches[0]], result);
}

/** Goes under binders, with variables that differ from all others in scope. */
export class Binders {
  readonly #taken: Set<string>;

  constructor(inScope: readonly Variable[]) {
    this.#taken = new Set(inScope.map(({ name }) => name));
  }

  /** Lends `use` variables for the first `count` arguments of a function. */
  with<T>(fn: Term, count: number, use: (body: Term, variables: readonly Variable[]) => T): T {
    let inner = fn;
    const variables = uncurry(fn.type)
      .from.slice(0, count)
      .map((type) => {
        const hint = inner.kind === 'lambda' ? inner.hint : 'x';
        if (inner.kind === 'lambda') inner = inner.body;
        let name = hint;
        for (let n = 1; this.#taken.has(name); n++) name = hint.replace(/\d*$/, String(n));
        this.#taken.add(name);
        return variable(name, type);
      });
    const result = use(apply(fn, variables), variables);
    for (const { name } of variables) this.#taken.delete(name);
    return result;
  }

  under(fn: Term, count: number, change: (body: Term) => Term): Term {
    return this.with(fn, count, (body, variables) => lambda(variables, change(body)));
  }

  /** The choice with each of its outcomes changed. */
  within(choice: Choice, change: (outcome: Term) => Term): Choice {
    return {
      ...choice,
      branches: choice.branches.map((branch, i) => this.under(branch, choice.arities[i], change)),
    };
  }
}

/**
 * The term for a choice. If all its branches begin by taking the same variable apart, that is done first, so that it
 * becomes a pattern of the function. Both subjects are evaluated either way.
 */
export function patternsFirst(choice: Choice, binders: Binders, theory: HaskellTheory): Term {
  const inner = choice.branches.map((branch) => choiceOf(branch, theory));
  const [first] = inner;
  const isShared =
    first?.subject.kind === 'variable' &&
    inner.every((each) => each?.kind === 'case' && each.subject === first.subject);
  const isPattern = choice.kind === 'case' && choice.subject.kind === 'variable';
  if (!isShared || isPattern || choice.arities.some((arity) => arity > 0)) return termOf(choice);
  const branches = first.branches.map((branch, i) =>
    binders.with(branch, first.arities[i], (_, fields) => {
      const outcomes = inner.map((each) => apply((each as Choice).branches[i], fields));
      return lambda(fields, patternsFirst({ ...choice, branches: outcomes }, binders, theory));
    }),
  );
  return termOf({ ...first, branches });
}
