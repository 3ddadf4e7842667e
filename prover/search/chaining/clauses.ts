/** Rules, hypotheses and lemmas, read as clauses: premises with unknowns, and what follows from them. */
import type { Fact } from '../../trusted/kernel/index.ts';
import { bodyAt } from '../../trusted/logic/conjecture.ts';
import { FALSE, operands } from '../../trusted/logic/formulas.ts';
import { substituteTypes, typeVariablesOf } from '../../trusted/logic/substitution.ts';
import { type Constant, headName, headOf, type Term } from '../../trusted/logic/terms.ts';
import type { NamedType, Type, TypeVariable } from '../../trusted/logic/types.ts';
import { denied } from '../conjecture.ts';
import type { Context } from '../context.ts';
import { ABSURD, FIRST, law, SECOND } from '../laws.ts';
import { match } from '../matching.ts';
import { by, type Proved } from '../proofs.ts';
import { rulesOf } from '../predicates/atoms.ts';
import { unknown } from './unification.ts';

/** A step from a formula to a consequence: a quantifier takes a term, a premise a proof, or a law the whole. */
type Link =
  | { readonly kind: 'term'; readonly term: Term }
  | { readonly kind: 'premise' }
  | { readonly kind: 'law'; readonly statement: Term; readonly terms: readonly Term[] };

export interface Clause {
  readonly premises: readonly Term[];
  readonly conclusion: Term;
  readonly path: readonly Link[];
  /** The index of the first unknown that the clause does not use. */
  readonly unused: number;
}

export interface Source {
  readonly fact: Fact;
  readonly formula: Term;
}

export function whole(conclusion: Term, unused: number): Clause {
  return { premises: [], conclusion, path: [], unused };
}

/** The clause with the outermost quantifier or premise of its conclusion taken off, if there is one. */
export function peeled({ premises, conclusion, path, unused }: Clause): Clause | undefined {
  const [range] = operands('forall', conclusion) ?? [];
  if (range) {
    const term = unknown(unused, (range.type as NamedType).args[0]);
    const link: Link = { kind: 'term', term };
    return { premises, conclusion: bodyAt(conclusion, term), path: [...path, link], unused: unused + 1 };
  }
  const [premise, rest] = operands('implies', conclusion) ?? [];
  const link: Link = { kind: 'premise' };
  return premise && { premises: [...premises, premise], conclusion: rest, path: [...path, link], unused };
}

const readings = new WeakMap<Term, (readonly Clause[])[]>();

/** One for each conjunct, with unknowns from the given index on. A denial also gives `False` from what it denies. */
export function clausesOf(formula: Term, unused = 0): readonly Clause[] {
  const known = readings.get(formula) ?? [];
  readings.set(formula, known);
  return (known[unused] ??= branches(whole(formula, unused)));
}

function branches(clause: Clause): readonly Clause[] {
  const inner = peeled(clause);
  if (inner) return branches(inner);
  const { premises, conclusion, path } = clause;
  const terms = operands('and', conclusion);
  if (terms) {
    return [FIRST, SECOND].flatMap((statement, i) =>
      branches({ ...clause, conclusion: terms[i], path: [...path, { kind: 'law', statement, terms }] }),
    );
  }
  const refuted = denied(conclusion);
  if (!refuted) return [clause];
  const links: Link[] = [{ kind: 'law', statement: ABSURD, terms: [refuted] }, { kind: 'premise' }];
  return [
    clause,
    { ...clause, premises: [...premises, refuted], conclusion: FALSE, path: [...path, ...links] },
  ];
}

/** The proof of a clause's conclusion, once its unknowns have values and its premises proofs. */
export function concluded(
  fact: Fact,
  { path }: Clause,
  valueOf: (term: Term) => Term,
  proofs: readonly Proved[],
): Proved {
  let [terms, given]: [Term[], Proved[]] = [[], []];
  const waiting = [...proofs];
  for (const link of path) {
    if (link.kind === 'term') terms.push(valueOf(link.term));
    else if (link.kind === 'premise') given.push(waiting.shift() as Proved);
    else {
      given = [by({ fact, terms }, given)];
      terms = link.terms.map(valueOf);
      fact = law(link.statement, []).fact;
    }
  }
  return by({ fact, terms }, given);
}

export function assumed(formula: Term): Source {
  return { fact: { kind: 'hypothesis', formula }, formula };
}

/** The lemmas that conclude a call of a constant at its types, after its rules if it is a predicate. */
export function sourcesFor(context: Context, constant: Constant): readonly Source[] {
  const rules = rulesOf(context.symbols, constant).flatMap(({ conclusion }, index): Source[] => {
    if (headName(conclusion) !== constant.name) return [];
    const fact: Fact = { kind: 'introduction', constant, index };
    return [{ fact, formula: context.theory.rules([]).instance({ fact }, [], []) }];
  });
  return [...rules, ...lemmasAbout(context, constant, ({ conclusion }) => [conclusion])];
}

/** The lemmas that have a constant at the head of one of the chosen parts, at that constant's types. */
export function lemmasAbout(
  { lemmas }: Context,
  constant: Term,
  partsOf: (clause: Clause) => readonly Term[],
): readonly Source[] {
  return lemmas.statements.flatMap((statement): Source[] => {
    const head = clausesOf(statement)
      .flatMap(partsOf)
      .map(headOf)
      .find((each) => headName(each) === headName(constant));
    const found = { terms: new Map(), types: new Map<TypeVariable, Type>() };
    if (!head || !match(head, constant, [], found)) return [];
    return [lemmaAt(statement, found.types)];
  });
}

export function lemmaAt(statement: Term, given: ReadonlyMap<TypeVariable, Type>): Source {
  const types = typeVariablesOf(statement).map((type) => given.get(type) ?? type);
  return { fact: { kind: 'lemma', statement, types }, formula: substituteTypes(statement, given) };
}
