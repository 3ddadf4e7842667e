/** Conjectures for the other functions of a mutual recursion, where a claim speaks of only one. */
import type { FunctionEntry } from '../../trusted/kernel/index.ts';
import { type Conjecture, conjecture } from '../../trusted/logic/conjecture.ts';
import { equals } from '../../trusted/logic/formulas.ts';
import { Names, substitute, substitution } from '../../trusted/logic/substitution.ts';
import { apply, argsOf, type Constant, headOf, type Term, type Variable } from '../../trusted/logic/terms.ts';
import type { Guess } from '../conjectures/contracts/contracts.ts';
import { survivesNarrowing, tested } from '../conjectures/plausibility.ts';
import type { Context } from '../context.ts';
import { replaceIn } from '../occurrences.ts';
import { generalCall } from '../termination/size-laws.ts';
import { inlined } from '../unfolding.ts';
import { type Claim, groupAt } from './principle.ts';

export function partnersFor(context: Context, { scheme, hypotheses, conclusion }: Claim): readonly Guess[] {
  const { symbols, recursion } = context;
  const { fact, params, pinned } = scheme;
  if (fact.kind !== 'recursion-induction' || pinned.length > 0) return [];
  const formulas = [conclusion, ...hypotheses].map((each) => inlined(symbols, each));
  const call = apply(fact.constant, params);
  return groupAt(symbols, fact.constant)
    .filter(
      (other) =>
        other !== fact.constant && !recursion.shape(symbols.headEntry(other) as FunctionEntry).isRelay,
    )
    .flatMap(
      (other) =>
        analogous(context, formulas, call, other) ?? handedOver(context, formulas, call, other) ?? [],
    );
}

function claimOf([conclusion, ...premises]: readonly Term[]): Conjecture {
  return conjecture(premises, conclusion);
}

/** The same of another state of a scanner: `inWord acc (s ++ " ") = inWord acc s` as `between (s ++ " ") = between s`. */
function analogous(
  context: Context,
  formulas: readonly Term[],
  call: Term,
  other: Constant,
): Guess | undefined {
  const general = generalCall(context.symbols.headEntry(other) as FunctionEntry, other);
  const names = new Names(formulas);
  const own = argsOf(general).map((param) => names.fresh((param as Variable).name, param.type));
  const extra = own.length - argsOf(call).length;
  if (
    general.type !== call.type ||
    extra < 0 ||
    argsOf(call).some(({ type }, i) => type !== own[extra + i].type)
  )
    return undefined;
  const head = apply(other, own.slice(0, extra));
  const [analogue, ...claim] = replaceIn([call, ...formulas], headOf(call), head);
  return survivesNarrowing(context, claimOf(claim))
    ? { conjecture: claimOf(claim), call: analogue }
    : undefined;
}

/** Where a clause hands its work over to a loop, as `apply (Keep n : hunks) file = go hunks n file` does: the claim at that clause. */
function handedOver(
  context: Context,
  formulas: readonly Term[],
  call: Term,
  other: Constant,
): Guess | undefined {
  const { symbols, recursion } = context;
  const entry = symbols.headEntry(call) as FunctionEntry;
  const [from, to] = [entry.definition.name, other.name].map((name) => entry.group.indexOf(name));
  const site = recursion.shape(entry).calls.find(({ caller, callee }) => caller === from && callee === to);
  if (
    !site ||
    other.typeArgs.length > 0 ||
    new Set(site.args.filter(({ kind }) => kind === 'variable')).size < site.args.length
  )
    return undefined;
  const parts = [apply(headOf(call), site.patterns), apply(other, site.args), ...site.conditions];
  const variables = [...new Set(parts.flatMap((each) => each.variables))];
  const names = new Names(formulas);
  const renaming = substitution(
    variables,
    variables.map(({ name, type }) => names.fresh(name, type)),
  );
  const [outer, inner, ...conditions] = parts.map((each) => substitute(each, renaming));
  if (outer.type !== inner.type || tested(context, conditions, equals(outer, inner)) === 'false')
    return undefined;
  const atClause = formulas.map((each) =>
    substitute(each, substitution(argsOf(call) as readonly Variable[], argsOf(outer))),
  );
  return { conjecture: claimOf([...replaceIn(atClause, outer, inner), ...conditions]), call: inner };
}
