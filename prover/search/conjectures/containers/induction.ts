/** Proves a law of each function of a group, all by one induction along their recursion. */
import type { Entry, FunctionEntry, Instance, Obligation, Step } from '../../../trusted/kernel/index.ts';
import { bodyAt, type Conjecture, openUp } from '../../../trusted/logic/conjecture.ts';
import { constantOf } from '../../../trusted/logic/declarations.ts';
import { equals, implies, TRUE } from '../../../trusted/logic/formulas.ts';
import { Names, substitute, substitution } from '../../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  type Constant,
  headName,
  headOf,
  lambda,
  type Term,
  type Variable,
} from '../../../trusted/logic/terms.ts';
import { substituteType, typeSubstitution, uncurry } from '../../../trusted/logic/types.ts';
import type { Context } from '../../context.ts';
import { Namer } from '../../naming.ts';
import { replaceIn, stepsAt } from '../../occurrences.ts';
import { after, by, DONE, fix, type Proved, rewrite } from '../../proofs.ts';
import { normalise, type Continuation, sequentOf } from '../../sequent.ts';

/** A conjecture about a call whose arguments are its variables, or functions. */
export interface Claim extends Conjecture {
  readonly call: Term;
}

/** A proof of each claim, which are of different functions. Only the call that a case is about is unfolded. */
export function proveAlongRecursion(
  context: Context,
  claims: readonly Claim[],
  finish: Continuation,
): readonly Proved[] | undefined {
  const { symbols, theory } = context;
  const first = headOf(claims[0].call) as Constant;
  const { group, typeParams } = symbols.entry(first.name) as FunctionEntry & Entry;
  const types = typeSubstitution(typeParams, first.typeArgs);
  const heads = group.map((name) => {
    const member = symbols.entry(name) as Entry;
    return constantOf(
      member,
      member.typeParams.map((type) => substituteType(type, types)),
    );
  });
  if (!theory.terminates(first.name) || !claims.every(({ call }) => heads.includes(headOf(call) as Constant)))
    return undefined;
  const predicates = heads.map((head) =>
    predicateOf(
      context,
      head,
      claims.find(({ call }) => headOf(call) === head),
    ),
  );
  const fixed = [...new Set(predicates.flatMap(({ variables }) => variables))];
  const clauses = heads.flatMap((head) =>
    (symbols.entry(head.name) as FunctionEntry).clauses.map((_, index) => ({ head, index })),
  );
  const induction = (constant: Constant): Instance => ({
    fact: { kind: 'recursion-induction', constant },
    terms: predicates,
  });
  const owed: Obligation[] = [];
  theory.rules([]).instance({ ...induction(first), proofs: clauses.map(() => DONE.proof) }, [], owed);

  const cases: Proved[] = [];
  for (const [i, { head, index }] of clauses.entries()) {
    const proved = proveCase(context, head, index, owed[i].conclusion, fixed, finish);
    if (!proved) return undefined;
    cases.push(proved);
  }
  // What the other claims are about may be anything, so long as it is not one of this claim's own variables.
  return claims.map(({ call, variables }) => {
    const pins = argsOf(call)
      .filter((arg) => !isOwn(call, arg))
      .map(() => rewrite([{ kind: 'compute' }])(DONE));
    const instance = { ...induction(headOf(call) as Constant), terms: [...predicates, ...argsOf(call)] };
    return after(variables.map(fix), by(instance, [...cases, ...pins]));
  });
}

function isOwn(call: Term, arg: Term): arg is Variable {
  return (
    arg.kind === 'variable' && argsOf(call).filter(({ variables }) => variables.includes(arg)).length === 1
  );
}

/** A parameter that stands for a given function is held to it by a premise. */
function predicateOf({ symbols }: Context, head: Constant, claim: Claim | undefined): Term {
  const { params } = (symbols.entry(head.name) as FunctionEntry).definition;
  const names = new Names(claim?.variables);
  const fresh = params.map(({ name }, i) => names.fresh(name, uncurry(head.type).from[i]));
  if (!claim) return lambda(fresh, TRUE);
  const args = argsOf(claim.call);
  const own = args.map((arg, i) => (isOwn(claim.call, arg) ? arg : fresh[i]));
  const pins = own.flatMap((param, i) => (param === args[i] ? [] : [equals(param, args[i])]));
  const [law] = replaceIn([implies(claim.premises, claim.conclusion)], claim.call, apply(head, own));
  return lambda(own, implies(pins, law));
}

function proveCase(
  context: Context,
  constant: Constant,
  index: number,
  goal: Term,
  fixed: readonly Variable[],
  finish: Continuation,
): Proved | undefined {
  const fact = { kind: 'equation', constant, index } as const;
  const equation = openUp(context.theory.rules([]).instance({ fact }, [], []));
  const { variables } = (context.symbols.entry(headName(constant) as string) as FunctionEntry).clauses[index];
  const names = new Namer(fixed);
  const terms = variables.map(({ name }, i) => names.fresh(name, equation.variables[i].type));
  const [call, body] = argsOf(substitute(equation.conclusion, substitution(equation.variables, terms)));
  const conclusion = terms.reduce(bodyAt, goal);
  const unfolding: Step = { kind: 'equation', instance: { fact, terms } };
  const [unfolded] = replaceIn([conclusion], call, body);
  const proved = normalise(context, sequentOf(unfolded), [], finish);
  return proved && after([...terms.map(fix), rewrite(stepsAt(conclusion, call, unfolding))], proved);
}
