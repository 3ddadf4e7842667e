/** The general formulas that a tableau draws on: quantified hypotheses, the rules of predicates, and lemmas. */
import type { Fact, Symbols } from '../../../trusted/kernel/index.ts';
import { bodyAt } from '../../../trusted/logic/conjecture.ts';
import { substitute, typeVariablesOf } from '../../../trusted/logic/substitution.ts';
import {
  argsOf,
  type Constant,
  headName,
  headOf,
  subterms,
  type Term,
  type Variable,
} from '../../../trusted/logic/terms.ts';
import { type Type, type TypeVariable, uncurry } from '../../../trusted/logic/types.ts';
import { lemmaAt, type Source } from '../../chaining/clauses.ts';
import { isUnknown, unknown } from '../../chaining/unification.ts';
import { isQuantified } from '../../conjecture.ts';
import type { Context } from '../../context.ts';
import { match } from '../../matching.ts';
import { isScaffolding } from '../../proven.ts';
import { inventedIn } from '../../termination/sizes.ts';
import { isAtom, reachedBy, rulesOf } from '../atoms.ts';
import {
  clausesOf,
  isRelational,
  type Literal,
  literalOf,
  opposite,
  type Specialisation,
  withUnknowns,
} from './literals.ts';
import { TABLEAU } from './tuning.ts';
import { skolem } from './unifier.ts';

/** A way to conclude a formula from a source. Its unknowns are numbered from 0. */
export interface Inference {
  readonly conclusion: Term;
  readonly premises: readonly Literal[];
  readonly instances: readonly Specialisation[];
  readonly unknowns: readonly Variable[];
  /** Whether an atom is among its premises. */
  readonly recurs: boolean;
  /** Whether it fits any atom of its predicate, and gets it from two others or from one. */
  readonly form: 'transitivity' | 'weakening' | undefined;
}

/** What does not change in the course of one proof attempt. */
export class Sources {
  /** The lemmas that the SMT solver's matching is enough for, and the others at the types of the goal. */
  readonly plain: readonly Term[];
  readonly lemmas: readonly Source[];
  /** Terms that the user's proof gives as values, or takes cases of. */
  readonly witnesses: readonly Term[];
  readonly #context: Context;
  readonly #ofHypotheses = new Map<Term, readonly Inference[]>();
  readonly #byHead = new Map<Term, readonly Inference[]>();
  readonly #ofLemmas: readonly Inference[];
  readonly #isPlain = new Map<Term, boolean>();
  readonly #isComputed = new Map<string, boolean>();

  constructor(context: Context, goal: Term, witnesses: readonly Term[]) {
    this.witnesses = witnesses;
    this.#context = context;
    const constants = reachedBy(context.symbols, goal);
    const statements = context.lemmas.statements.filter(
      (statement) => inventedIn(statement).length === 0 && !isScaffolding(statement),
    );
    const typed = (statement: Term): readonly Source[] => atTypesOf(statement, constants);
    this.plain = statements.filter((statement) => this.isPlain(statement));
    this.lemmas = statements.filter((statement) => !this.isPlain(statement)).flatMap(typed);
    this.#ofLemmas = this.lemmas.flatMap(({ fact, formula }) => inferencesOf(context.symbols, fact, formula));
  }

  /** Whether a formula has no inner quantifier and no inductive predicate, and applies none of its variables. */
  isPlain(formula: Term): boolean {
    let isPlain = this.#isPlain.get(formula);
    if (isPlain === undefined) {
      const { body } = withUnknowns(formula, 0);
      const applies = [...subterms(body)].some((part) => part.kind === 'application' && isUnknown(part.head));
      this.#isPlain.set(formula, (isPlain = !applies && this.isComputed(body)));
    }
    return isPlain;
  }

  /** Whether a term reaches no quantifier and no inductive predicate. */
  isComputed(term: Term): boolean {
    const { symbols } = this.#context;
    const isOrdinary = (each: Constant): boolean =>
      each.name !== 'forall' && symbols.headEntry(each)?.kind !== 'predicate';
    return [...subterms(term)].every((part) => {
      if (part.kind !== 'constant') return true;
      if (!this.#isComputed.has(part.name))
        this.#isComputed.set(part.name, reachedBy(symbols, part).every(isOrdinary));
      return this.#isComputed.get(part.name);
    });
  }

  /** The ways to conclude a formula with this head: from the given hypotheses, then by rules, then by lemmas. */
  concluding(head: Term, hypotheses: readonly Term[]): readonly Inference[] {
    const { symbols, theory } = this.#context;
    const fits = ({ conclusion }: Inference): boolean => headOf(conclusion) === head;
    if (!this.#byHead.has(head)) {
      const rules = rulesOf(symbols, head).flatMap(({ conclusion }, index) => {
        const fact: Fact = { kind: 'introduction', constant: head as Constant, index };
        const isOwn = headName(conclusion) === headName(head);
        return isOwn ? inferencesOf(symbols, fact, theory.rules([]).instance({ fact }, [], [])) : [];
      });
      this.#byHead.set(head, [...rules, ...this.#ofLemmas].filter(fits));
    }
    const own = hypotheses.flatMap((formula) => {
      if (!this.#ofHypotheses.has(formula))
        this.#ofHypotheses.set(formula, inferencesOf(symbols, undefined, formula));
      return (this.#ofHypotheses.get(formula) as readonly Inference[]).filter(fits);
    });
    return [...own, ...(this.#byHead.get(head) as readonly Inference[])];
  }
}

const renamings = new WeakMap<Inference, Map<number, (term: Term) => Term>>();

/** Gives the terms of an inference unknowns from an index on. */
export function renaming(inference: Inference, offset: number): (term: Term) => Term {
  const known = renamings.get(inference) ?? new Map<number, (term: Term) => Term>();
  renamings.set(inference, known);
  if (!known.has(offset)) {
    const values = new Map(inference.unknowns.map((v, i) => [v, unknown(offset + i, v.type)]));
    const renamed = new Map<Term, Term>();
    known.set(offset, (term) => {
      if (!renamed.has(term)) renamed.set(term, substitute(term, values));
      return renamed.get(term) as Term;
    });
  }
  return known.get(offset) as (term: Term) => Term;
}

type Partial = Pick<Inference, 'premises' | 'instances' | 'unknowns'>;

/** One for each positive literal, also under inner quantifiers. A quantified part is a conclusion as a whole too. */
function inferencesOf(symbols: Symbols, fact: Fact | undefined, formula: Term): readonly Inference[] {
  function under(universal: Term, origin: Fact | undefined, so: Partial): readonly Inference[] {
    const { unknowns: terms, body } = withUnknowns(universal, so.unknowns.length);
    const instances = [...so.instances, { fact: origin, universal, terms }];
    return within(literalOf(symbols, body, true), { ...so, instances, unknowns: [...so.unknowns, ...terms] });
  }

  function within(whole: Literal, so: Partial): readonly Inference[] {
    return clausesOf(symbols, whole).flatMap((clause) =>
      clause.flatMap(({ formula: conclusion, truth }, i) => {
        const premises = [...so.premises, ...clause.toSpliced(i, 1).map(opposite)];
        const own = truth ? [described(symbols, conclusion, { ...so, premises })] : [];
        if (!isQuantified(conclusion) || i < clause.length - 1) return own;
        if (truth) return [...own, ...under(conclusion, undefined, { ...so, premises })];
        const witness = skolem(conclusion, so.unknowns, uncurry(argsOf(conclusion)[0].type).from[0]);
        return within(literalOf(symbols, bodyAt(conclusion, witness), false), { ...so, premises });
      }),
    );
  }

  return under(formula, fact, { premises: [], instances: [], unknowns: [] });
}

function described(symbols: Symbols, conclusion: Term, so: Partial): Inference {
  const atoms = so.premises.flatMap(({ formula, truth }) =>
    truth && isRelational(symbols, formula) ? formula : [],
  );
  const isLink = (atom: Term): boolean =>
    headOf(atom) === headOf(conclusion) && argsOf(atom).every(isUnknown);
  const isGeneral = atoms.length > 0 && isAtom(symbols, conclusion) && [conclusion, ...atoms].every(isLink);
  return {
    ...so,
    conclusion,
    recurs: atoms.length > 0,
    form: isGeneral ? (atoms.length > 1 ? 'transitivity' : 'weakening') : undefined,
  };
}

/** A lemma at the types at which some of these constants occur in it. */
function atTypesOf(statement: Term, constants: readonly Constant[]): readonly Source[] {
  const params = typeVariablesOf(statement);
  const own = [...subterms(statement)].filter(
    (part) => part.kind === 'constant' && part.name.includes('.') && part.type.variables.length > 0,
  );
  const [pattern] = own.toSorted((a, b) => b.type.variables.length - a.type.variables.length);
  if (params.length === 0 || !pattern) return [lemmaAt(statement, new Map())];
  const found = own
    .filter(({ type }) => type.variables.length === pattern.type.variables.length)
    .flatMap((each) =>
      constants.flatMap((constant) => {
        const types = new Map<TypeVariable, Type>();
        return match(each, constant, [], { terms: new Map(), types }) ? [lemmaAt(statement, types)] : [];
      }),
    );
  return [...new Map(found.map((each) => [each.formula, each])).values()].slice(0, TABLEAU.typeInstances);
}
