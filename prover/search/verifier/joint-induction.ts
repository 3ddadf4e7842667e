/** One induction for several conjectures. Each is proved case by case on its own, with the hypotheses of them all. */
import type { Goal, Instance } from '../../trusted/kernel/index.ts';
import { bodyAt, witnessFor } from '../../trusted/logic/conjecture.ts';
import { and, forall, operands } from '../../trusted/logic/formulas.ts';
import { Names } from '../../trusted/logic/substitution.ts';
import { apply, argsOf, headOf, type Term, type Variable } from '../../trusted/logic/terms.ts';
import type { Context } from '../context.ts';
import {
  type Case,
  type CaseProver,
  type Claim,
  generalOf,
  induct,
  memberOf,
  predicateOf,
  REFLEXIVE,
  type Scheme,
} from '../induction/principle.ts';
import { BOTH, FIRST, law, SECOND } from '../laws.ts';
import { cite } from '../lemmas.ts';
import { after, assume, by, claiming, DONE, fix, hypothesis, type Move, type Proved } from '../proofs.ts';
import { asFact } from '../smt/propagation.ts';
import type { OpenGoal } from './goals.ts';

/** A conjecture as a claim for the induction. */
export class Member {
  /** Undefined if the claim only carries another's through a wrapper, and is no lemma of its own. */
  readonly statement: Term | undefined;
  readonly claim: Claim;
  readonly goal: OpenGoal;
  readonly cases: Case[] = [];

  /** Its cases are in the order of the `first` member's. */
  constructor(context: Context, statement: Term | undefined, goal: OpenGoal, scheme: Scheme, first?: Member) {
    this.statement = statement;
    this.goal = goal;
    this.claim = {
      scheme: { ...scheme, fixed: [] },
      hypotheses: goal.hypotheses,
      conclusion: goal.conclusion,
    };
    induct(
      context,
      this.claim,
      [],
      (each) => ((this.cases[first?.placeOf(each) ?? each.index] = each), DONE),
    );
  }

  /** Which of its cases this is. The principle for mutual types has them in another order for each type. */
  placeOf({ index, patterns }: Case): number {
    if (this.claim.scheme.fact.kind !== 'datatype-induction') return index;
    return this.cases.findIndex((own) => headOf(own.patterns[0]) === headOf(patterns[0]));
  }

  /** Its induction hypotheses in a case, and what is to be proved there, in the given variables of that case. */
  at(index: number, variables: readonly Variable[]): Goal {
    const { formula, premises } = this.cases[index];
    return takenApart(variables.reduce(bodyAt, formula), premises);
  }
}

function takenApart(formula: Term, count: number): Goal {
  const hypotheses: Term[] = [];
  while (hypotheses.length < count) {
    hypotheses.push(argsOf(formula)[0]);
    formula = argsOf(formula)[1];
  }
  return { hypotheses, conclusion: formula };
}

/** The proof of a member's case, from what `at` gives for any of the members. The variables are those of the first member. */
export type CaseProof = (member: Member, index: number) => Proved;

/** Keeps each member as a lemma. Several are first proved as one conjunction. */
export function concludeJointly(context: Context, members: readonly Member[], proofOf: CaseProof): void {
  const { lemmas } = context;
  const [first] = members;
  const owners = [...new Set(members.map(({ claim }) => memberOf(claim.scheme.fact)))];
  const teams = owners.map((owner) => members.filter(({ claim }) => memberOf(claim.scheme.fact) === owner));
  const claims = teams.map((team): Claim => {
    const { scheme } = team[0].claim;
    const conclusion = and(team.map(({ claim }) => apply(predicateOf(claim), scheme.params)));
    return members.length === 1
      ? first.claim
      : { scheme: { ...scheme, args: scheme.params, pinned: [] }, hypotheses: [], conclusion };
  });

  const proveCase: CaseProver = (each) => {
    const { formula, premises, claim } = each;
    const index = first.placeOf(each);
    const { variables } = first.cases[index];
    const joint = takenApart(variables.reduce(bodyAt, formula), premises);
    const parts = members.flatMap((member) =>
      member
        .at(index, variables)
        .hypotheses.flatMap((part, i) =>
          part === joint.hypotheses[i] ? [] : [partOf(joint.hypotheses[i], part)],
        ),
    );
    const proofs = claim
      ? teams[claims.indexOf(claim)].map(
          (member) => [member.at(index, variables).conclusion, proofOf(member, index)] as const,
        )
      : [];
    const [, all = DONE] =
      proofs.length === 0
        ? []
        : proofs.reduceRight(([rest, later], [own, proved]) => [
            and([own, rest]),
            by(law(BOTH, [own, rest]), [proved, later]),
          ]);
    return after([...variables.map(fix), ...joint.hypotheses.map(assume), ...parts], all);
  };

  for (const [i, claim] of claims.entries()) {
    const proved = induct(context, claim, claims, proveCase) as Proved;
    if (members.length === 1)
      return lemmas.keep(first.statement as Term, after(first.goal.moves, proved).proof);
    const { params } = claim.scheme;
    const whole = forall(params, claim.conclusion);
    lemmas.keep(whole, after(params.map(fix), proved).proof);
    for (const { claim: own, goal, statement } of teams[i]) {
      if (!statement) continue;
      const { args, pinned } = own.scheme;
      const formula = apply(predicateOf(own), args);
      const part = conjunctIn(args.reduce(bodyAt, whole), formula, cite(whole, args));
      const given = [...pinned.map(() => REFLEXIVE), ...own.hypotheses.map((each) => by(hypothesis(each)))];
      lemmas.keep(
        statement,
        after(goal.moves, by({ fact: asFact(part, formula), terms: generalOf(own).flat() }, given)).proof,
      );
    }
  }
}

/** One of the formulas of which `and` has made `whole`. It may be a conjunction itself. */
function conjunctIn(whole: Term, part: Term, instance: Instance): Instance {
  if (whole === part) return instance;
  const parts = argsOf(whole);
  const side = parts[0] === part ? 0 : 1;
  return conjunctIn(parts[side], part, law([FIRST, SECOND][side], parts, [{ rule: 'apply', instance }]));
}

/** Adds one member's induction hypothesis, which is the joint one with fewer conjuncts under the same conditions. */
function partOf(joint: Term, part: Term): Move {
  return (rest) => {
    if (!rest.uses.has(part)) return rest;
    const [terms, premises, moves]: [Variable[], Proved[], Move[]] = [[], [], []];
    const names = new Names([joint]);
    let [whole, own] = [joint, part];
    while (whole !== own && !operands('and', whole)) {
      const witness = witnessFor(whole, names);
      if (witness) terms.push(witness);
      else premises.push(by(hypothesis(argsOf(whole)[0])));
      moves.push(witness ? fix(witness) : assume(argsOf(whole)[0]));
      [whole, own] = [whole, own].map((each) => (witness ? bodyAt(each, witness) : argsOf(each)[1]));
    }
    const instance = { ...hypothesis(joint), terms, proofs: premises.map(({ proof }) => proof) };
    const { proof } = after(moves, by(conjunctIn(whole, own, instance)));
    return claiming({ fact: { kind: 'claim', formula: part, proof } }, part, [joint])(rest);
  };
}
