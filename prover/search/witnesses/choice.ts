/** A function as a witness: the one that chooses, for each argument, a result that will do. */
import { bodyAt, openUp } from '../../trusted/logic/conjecture.ts';
import { and, equals, forall, implies, not, operands } from '../../trusted/logic/formulas.ts';
import { Names, substitute, substitution } from '../../trusted/logic/substitution.ts';
import {
  apply,
  argsOf,
  headOf,
  lambda,
  subterms,
  type Term,
  type Variable,
} from '../../trusted/logic/terms.ts';
import { isArrow, type NamedType, type Type } from '../../trusted/logic/types.ts';
import { denied } from '../conjecture.ts';
import { replaceIn } from '../occurrences.ts';
import { formulasOf, hypothesesOf } from '../sequent.ts';
import { specialise, withInstances } from '../tactics/instances.ts';
import type { Tactic } from '../tactics/tactic.ts';

/** Hilbert's choice of a value of a type, if the language has it. */
export type Chooser = (type: Type) => Term | undefined;

/** Against the hypothesis that there is no `f` with `∀x. φ x (f (t x))`, takes `λz. SOME y. ∀x. t x = z ⟶ φ x y`. */
export function byChoosing(chooser: Chooser): Tactic {
  return (context, goal) =>
    hypothesesOf(goal).flatMap((denial) => {
      const [type] = (operands('forall', denial)?.[0].type as NamedType | undefined)?.args ?? [];
      if (!type || !isArrow(type) || context.without.has('witnesses')) return [];
      const names = new Names(formulasOf(goal));
      const f = names.fresh('f', type);
      const body = bodyAt(denial, f);
      const chosen = chosenFor(f, denied(body) ?? not(body), names, chooser);
      return chosen ? withInstances(context, goal, [specialise(denial, [chosen])]) : [];
    });
}

function chosenFor(f: Variable, claim: Term, names: Names, chooser: Chooser): Term | undefined {
  const { variables, premises, conclusion } = openUp(claim, names);
  const wanted = implies(premises, conclusion);
  const call = [...subterms(wanted)].find((part) => headOf(part) === f && argsOf(part).length > 0);
  const choice = call?.loose === 0 && chooser(call.type);
  if (!choice) return undefined;
  const [y, args] = [names.fresh('y', call.type), argsOf(call)];
  const [property] = replaceIn([wanted], call, y);
  if (and([property, ...args.map((arg) => equals(arg, arg))]).variables.includes(f)) return undefined;
  const params = args.map(({ type }) => names.fresh('z', type));
  const isOwn = (arg: Term, i: number): boolean =>
    variables.includes(arg as Variable) && args.indexOf(arg) === i;
  const own = args.filter(isOwn) as readonly Variable[];
  const pins = args.flatMap((arg, i) => (isOwn(arg, i) ? [] : equals(arg, params[i])));
  const general = forall(
    variables.filter((v) => !own.includes(v)),
    implies(pins, property),
  );
  const named = substitution(
    own,
    params.filter((_, i) => isOwn(args[i], i)),
  );
  return lambda(params, apply(choice, [lambda([y], substitute(general, named))]));
}
