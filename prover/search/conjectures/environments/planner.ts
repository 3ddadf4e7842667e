/** Restates a claim about the terms of a language in the more general form that an induction on those terms needs. */
import { type Conjecture } from '../../../trusted/logic/conjecture.ts';
import { and, implies, operands } from '../../../trusted/logic/formulas.ts';
import { argsOf, headOf, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import { hasQuantifier } from '../../conjecture.ts';
import type { Context } from '../../context.ts';
import type { Guess } from '../contracts/contracts.ts';
import type { Vocabulary } from '../lists/vocabulary.ts';
import { inTwoStores } from './agreement.ts';
import { inAnyEnvironment } from './any-environment.ts';
import { clausesOf, dependenceOn, derivedFrom } from './clauses.ts';
import { byFreeNames } from './closed-terms.ts';
import { inColumns } from './columns.ts';
import { withAnyContinuation } from './continuations.ts';
import { type EnvironmentLaws, likely } from './environment-laws.ts';
import { jumpLaws } from './jumps.ts';
import { lookupLaws } from './leaves.ts';
import { byPasses, passCompared } from './passes.ts';
import { withTypeOfValue } from './soundness.ts';
import { stepOutsideBinders } from './starts.ts';
import { isSyntax } from './syntax.ts';
import { subjectOf, traversalOf, traversalsIn } from './traversals.ts';

/** What a claim suggests. */
export interface Plan {
  /** It follows from these with no induction of its own. */
  readonly general: readonly Guess[];
  /** What that, or its induction, is likely to need. */
  readonly helpers: readonly Guess[];
  /** A call along which it can be proved as it stands, with no other start. */
  readonly call?: Term;
}

export class Planner {
  readonly #context: Context;
  readonly #words: Vocabulary;
  readonly #laws: EnvironmentLaws;

  constructor(context: Context, words: Vocabulary, laws: EnvironmentLaws) {
    this.#context = context;
    this.#words = words;
    this.#laws = laws;
  }

  planFor(claim: Conjecture): Plan {
    const context = this.#context;
    if (context.without.has('environments')) return { general: [], helpers: [] };
    const isOfLanguage = claim.variables.some(({ type }) => isSyntax(context, type)) && !hasQuantifier(claim);
    const plans = (isOfLanguage ? clausesOf(context, claim) : []).flatMap((clause) =>
      subjectsOf(context, clause).map((subject) => this.#plan(clause, subject)),
    );
    const general = plans.flatMap((plan) => plan.general);
    const ofNames = this.#laws.ofNamesIn(general.map((guess) => guess.conjecture)).map(likely);
    const helpers = [...plans.flatMap((plan) => plan.helpers), ...ofNames];
    return { general, helpers, call: plans.find(({ call }) => call)?.call };
  }

  /** The first way that applies. A general form gets a plan of its own when it is proved, so the ways combine. */
  #plan(clause: Conjecture, subject: Variable): Plan {
    const [context, words] = [this.#context, this.#words];
    const passes = byPasses(context, words, clause, subject);
    if (passes.length > 0) return { general: passes.map(likely), helpers: [] };
    const ways = [
      () => this.#byAgreement(clause, subject),
      () => inTwoStores(context, words, clause, subject),
      () => withTypeOfValue(context, words, clause, subject),
      () => byFreeNames(context, words, clause, subject),
      () => inColumns(context, clause, subject),
    ];
    for (const way of ways) {
      const [general, ...helpers] = way();
      if (general) return { general: [this.#guess(general, subject)], helpers: helpers.map(likely) };
    }
    const call = stepOutsideBinders(context, clause, subject);
    if (call) return { general: [], helpers: [], call };

    const [law, ...corollaries] = withAnyContinuation(context, clause, subject);
    if (law) {
      const general = [
        this.#guess(law, subject),
        ...corollaries.map((each) => ({ ...likely(each), isCorollary: true })),
      ];
      const types = new Set(law.variables.map(({ type }) => type).filter((type) => isSyntax(context, type)));
      return { general, helpers: [...types].flatMap((type) => jumpLaws(context, words, type)).map(likely) };
    }
    const [general, ...helpers] = inAnyEnvironment(context, words, clause, subject);
    const lookups = lookupLaws(context, clause, subject).map((each) => ({
      conjecture: each,
      subject: tableOf(context, each),
    }));
    return {
      general: general ? [this.#guess(general, subject)] : [],
      helpers: [...helpers.map(likely), ...lookups],
      call: general ? undefined : passCompared(context, clause, subject),
    };
  }

  /** For an equation between the results of one function in two environments. */
  #byAgreement({ premises, conclusion }: Conjecture, subject: Variable): readonly Conjecture[] {
    const [a, b] = (operands('=', conclusion) ?? []).map((side) =>
      traversalOf(this.#context, side, (arg) => arg === subject),
    );
    if (!a || !b || headOf(a.call) !== headOf(b.call)) return [];
    const differences = [...argsOf(a.call).keys()].filter((i) => argsOf(a.call)[i] !== argsOf(b.call)[i]);
    const laws = differences.length === 1 ? this.#laws.agreement(a, differences[0]) : [];
    // What a premise says of the subject is of use only if it is about the names that have to agree.
    const hasUse = laws.some((law) =>
      law.premises.some((each) => each.variables.some(({ type }) => type === subject.type)),
    );
    return hasUse || !and(premises).variables.includes(subject) ? laws : [];
  }

  /** With the induction to try: along the call whose result it goes on with, as in `reduce t = Just u`, or on the subject. */
  #guess(claim: Conjecture, subject: Variable): Guess {
    const walks = traversalsIn(this.#context, implies(claim.premises, claim.conclusion));
    const isDerived = dependenceOn(this.#context, claim, subject);
    const own = walks.filter((walk) => subjectOf(walk) === subject).map(({ call }) => call);
    const onward = walks.map(subjectOf).filter((each) => each !== subject && isDerived(each));
    if (own.length > 0 && onward.length === 0) return { ...likely(claim), subject };
    const isProducer = (call: Term): boolean =>
      claim.premises.some((premise) => {
        const [named, result] = operands('=', premise) ?? [];
        return (
          named === call &&
          onward.some(({ variables }) => variables.some((v) => result.variables.includes(v)))
        );
      });
    const producer = own.find(isProducer);
    // A compiler that is given `map fst env` cannot be followed. The evaluator that is given `env` goes the same way.
    const isGeneral = (call: Term): boolean => argsOf(call).every(({ kind }) => kind === 'variable');
    return { ...likely(claim), call: producer && [producer, ...own].find(isGeneral) };
  }
}

/** The variables that a clause takes apart, and that are neither results nor environments. */
function subjectsOf(context: Context, { variables, premises, conclusion }: Conjecture): readonly Variable[] {
  const walks = traversalsIn(context, implies(premises, conclusion));
  const walked = variables.filter((each) => walks.some((walk) => subjectOf(walk) === each));
  const others = [
    ...walked.flatMap((each) => derivedFrom(context, premises, each).slice(1)),
    ...walks.flatMap(({ call, subject }) => argsOf(call).toSpliced(subject, 1)),
  ];
  return walked.filter((each) => !others.includes(each));
}

/** The variable whose type has more parts than any other's, as a table has more than its names and its columns. */
function tableOf({ recursion }: Context, { variables }: Conjecture): Variable | undefined {
  const partsOf = (v: Variable): number => recursion.partsOf(v.type).size;
  const [first, second] = variables.toSorted((a, b) => partsOf(b) - partsOf(a));
  return second && partsOf(first) > partsOf(second) && recursion.isRecursive(first.type) ? first : undefined;
}
