/** Rule induction: on the derivation of a hypothesis. */
import { openUp } from '../../trusted/logic/conjecture.ts';
import { and, conjuncts, equals, forall, implies, operands } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  type Constant,
  headName,
  headOf,
  lambda,
  type Term,
  type Variable,
} from '../../trusted/logic/terms.ts';
import type { Context } from '../context.ts';
import { BOTH, law } from '../laws.ts';
import { Namer } from '../naming.ts';
import { after, assume, by, fix, hypothesis, type Proved } from '../proofs.ts';
import { normalise, type Continuation, type Sequent, sequentOf } from '../sequent.ts';
import {
  atomsIn,
  groupOf,
  hypothesesOf,
  isAtom,
  isParameter,
  isRecursive,
  isTuple,
  recursiveAtoms,
  rulesOf,
} from '../predicates/atoms.ts';
import { isDomain } from '../predicates/domains.ts';
import { principleFor, REFLEXIVE } from './principle.ts';

/** A goal as a property of the arguments of one of its hypotheses. */
interface Claim {
  readonly atom: Term;
  readonly property: Term;
  /** The variables that stay general, and the proofs of the premises, which lead from the property to the goal. */
  readonly general: readonly Variable[];
  readonly premises: readonly Proved[];
}

/** The hypotheses to induct on, the most promising first: the user's choice, then those on variables, in order. */
export function inductiveHypotheses({ symbols, hints }: Context, sequent: Sequent): readonly Term[] {
  const isOpen = (term: Term): boolean =>
    term.kind === 'variable' || (isTuple(symbols, term) && argsOf(term).every(isOpen));
  const score = (atom: Term): number =>
    4 * Number(hints.constants.some((name) => [name, `domain ${name}`].includes(headName(atom) as string))) +
    2 * Number(argsOf(atom).every((arg, i) => isOpen(arg) || isParameter(symbols, atom, i))) +
    Number(atom.variables.some((v) => sequent.conclusion.variables.includes(v)));
  return hypothesesOf(sequent)
    .filter((formula) => isAtom(symbols, formula) && isRecursive(symbols, formula))
    .sort((a, b) => score(b) - score(a));
}

export function byRuleInduction(
  context: Context,
  sequent: Sequent,
  atom: Term,
  next: Continuation,
): Proved | undefined {
  const claim = claimOf(context, hypothesesOf(sequent), sequent.conclusion, atom);
  return induct(context, claim, [claim], new Map(), next);
}

/** Proves a conjunction, each of whose parts assumes another of some predicates that are defined together. */
export function byMutualInduction(
  context: Context,
  sequent: Sequent,
  next: Continuation,
): Proved | undefined {
  const { symbols } = context;
  const parts = conjuncts(sequent.conclusion);
  const names = new Names([sequent.conclusion, ...hypothesesOf(sequent)]);
  const opened = parts.map((part) => openUp(part, names));
  const claims = opened.flatMap(({ premises, conclusion }) => {
    const atom = premises.find((premise) => isAtom(symbols, premise) && groupOf(symbols, premise).length > 1);
    return atom ? [claimOf(context, [...hypothesesOf(sequent), ...premises], conclusion, atom)] : [];
  });
  const heads = new Set(claims.map(({ atom }) => headName(atom)));
  if (parts.length < 2 || heads.size < parts.length) return undefined;
  const cases = new Map<Term, Proved>();
  const prove = (formula: Term): Proved | undefined => {
    const both = operands('and', formula);
    if (both) {
      const first = prove(both[0]);
      const second = first && prove(both[1]);
      return second && by(law(BOTH, both), [first, second]);
    }
    const i = parts.indexOf(formula);
    const proved = induct(context, claims[i], claims, cases, next);
    return proved && after([...opened[i].variables.map(fix), ...opened[i].premises.map(assume)], proved);
  };
  return prove(sequent.conclusion);
}

/**
 * An argument that is not a variable of its own is held by an equation. Other variables stay general, unless they
 * are parameters of a predicate. A domain stays among the premises, as unfolding needs it.
 */
function claimOf(context: Context, hypotheses: readonly Term[], conclusion: Term, atom: Term): Claim {
  const { symbols } = context;
  const args = argsOf(atom);
  const facts = hypotheses.filter((formula) => formula !== atom || isDomain(symbols, atom));
  const goal = implies(facts, conclusion);
  const names = new Names([goal, atom]);
  const params = args.map((arg, i) =>
    arg.kind === 'variable' && args.indexOf(arg) === i ? arg : names.fresh('a', arg.type),
  );
  const pins = params.flatMap((param, i) => (param === args[i] ? [] : [equals(param, args[i])]));
  const kept = [atom, ...atomsIn(symbols, goal)]
    .filter((each) => isRecursive(symbols, each))
    .flatMap((each) => argsOf(each).filter((_, i) => isParameter(symbols, each, i)))
    .flatMap(({ variables }) => variables);
  const isGeneral = (v: Variable): boolean => !params.includes(v) && !kept.includes(v);
  const pinned = atom.variables.filter(isGeneral);
  const others = goal.variables.filter((v) => isGeneral(v) && !pinned.includes(v));
  return {
    atom,
    property: lambda(params, forall(pinned, implies(pins, forall(others, goal)))),
    general: [...pinned, ...others],
    premises: [...pins.map(() => REFLEXIVE), ...facts.map((formula) => by(hypothesis(formula)))],
  };
}

/** What another predicate of the group must satisfy, for the rules that lead from it alone to keep a claim. */
function neededOf({ symbols, theory }: Context, name: string, { atom, property }: Claim): Term | undefined {
  const constant = headOf(atom) as Constant;
  const names = new Names([property]);
  let params: readonly Variable[] | undefined;
  const needs = rulesOf(symbols, atom).flatMap((_, index) => {
    const rule = openUp(
      theory.rules([]).instance({ fact: { kind: 'introduction', constant, index } }, [], []),
      names,
    );
    const [premise, ...more] = recursiveAtoms(symbols, rule);
    if (
      headOf(rule.conclusion) !== constant ||
      !rule.premises.includes(premise) ||
      headName(premise) !== name
    )
      return [];
    const args = argsOf(premise).filter((arg) => arg.kind === 'variable');
    if (more.length > 0 || new Set(args).size < argsOf(premise).length) return [];
    const need = implies(
      rule.premises.filter((other) => other !== premise),
      apply(property, argsOf(rule.conclusion)),
    );
    params ??= args;
    return [
      apply(
        lambda(
          args,
          forall(
            rule.variables.filter((v) => !args.includes(v)),
            need,
          ),
        ),
        params,
      ),
    ];
  });
  return params && lambda(params, and(needs));
}

/** `proved` holds the cases that an induction with the same claims has proved. */
function induct(
  context: Context,
  { atom, general, premises }: Claim,
  all: readonly Claim[],
  proved: Map<Term, Proved>,
  next: Continuation,
): Proved | undefined {
  const { symbols } = context;
  const claimFor = (name: string | undefined): Claim | undefined =>
    all.find((claim) => headName(claim.atom) === name);
  const { fact, claims, cases } = principleFor(
    context,
    atom,
    (name) => claimFor(name)?.property ?? neededOf(context, name, all[0]),
  );
  const proofs: Proved[] = [];
  for (const [i, { variables, conclusion }] of rulesOf(symbols, atom).entries()) {
    const own = claimFor(headName(conclusion));
    const names = new Namer([cases[i], ...(own?.general ?? [])]);
    const types = openUp(cases[i]).variables.map(({ type }) => type);
    const fixed = variables.map((v, j) => {
      const position = argsOf(conclusion).indexOf(v);
      const arg = own && isParameter(symbols, own.atom, position) ? argsOf(own.atom)[position] : v;
      return names.fresh(arg.kind === 'variable' ? arg.name : v.name, types[j]);
    });
    const renamed = (own?.general ?? []).map((v) =>
      cases[i].variables.includes(v) ? names.fresh(v.name, v.type) : v,
    );
    const proof =
      proved.get(cases[i]) ?? normalise(context, sequentOf(cases[i]), [], next, [...fixed, ...renamed]);
    if (!proof) return undefined;
    proved.set(cases[i], proof);
    proofs.push(proof);
  }
  return by({ fact, terms: [...claims, ...argsOf(atom), ...general] }, [
    ...proofs,
    by(hypothesis(atom)),
    ...premises,
  ]);
}
