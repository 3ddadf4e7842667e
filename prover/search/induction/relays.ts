/**
 * A relay is a helper that calls its parent back, as a `where` clause often does. The two are mutually recursive, so an
 * induction along the parent needs a claim for the relay too: that the parent's holds at each call which it makes.
 */
import type { FunctionEntry } from '../../trusted/kernel/index.ts';
import { and, equals, forall, implies } from '../../trusted/logic/formulas.ts';
import { Names, substitute, substituteTypes } from '../../trusted/logic/substitution.ts';
import { apply, type Term, type Variable } from '../../trusted/logic/terms.ts';
import { typeSubstitution } from '../../trusted/logic/types.ts';
import type { Context } from '../context.ts';
import type { Call } from '../recursion.ts';
import { type Claim, groupAt, predicateOf } from './principle.ts';
import { following } from './recursion.ts';

/** For a claim along a function, one for each of its relays. */
export function throughRelays(context: Context, claim: Claim): readonly Claim[] {
  const { symbols, recursion } = context;
  const { fact } = claim.scheme;
  const group = fact.kind === 'recursion-induction' ? groupAt(symbols, fact.constant) : [];
  const parent = group.findIndex((each) => 'constant' in fact && each === fact.constant);
  return group.flatMap((relay, index) => {
    const entry = symbols.entry(relay.name) as FunctionEntry;
    const { isRelay, calls } = recursion.shape(entry);
    const own = isRelay ? calls.filter(({ caller, callee }) => caller === index && callee === parent) : [];
    if (own.length === 0) return [];
    const types = typeSubstitution(entry.definition.typeParams, relay.typeArgs);
    const typed = (terms: readonly Term[]): readonly Term[] =>
      terms.map((each) => substituteTypes(each, types));
    const names = new Names(
      own.flatMap(({ patterns, args, conditions }) => [...patterns, ...args, ...conditions]),
    );
    const params = typed(entry.definition.params).map((each) =>
      names.fresh((each as Variable).name, each.type),
    );
    const atCall = ({ patterns, args, conditions }: Call): Term =>
      given(params, typed(patterns), implies(typed(conditions), apply(predicateOf(claim), typed(args))));
    return {
      scheme: following(context, apply(relay, params), names),
      hypotheses: [],
      conclusion: and(own.map(atCall)),
    };
  });
}

/** A formula in the variables of a clause's patterns, as one about the parameters. */
function given(params: readonly Variable[], patterns: readonly Term[], formula: Term): Term {
  const named = [...patterns.keys()].filter(
    (i) => patterns[i].kind === 'variable' && patterns.indexOf(patterns[i]) === i,
  );
  const equations = params.flatMap((param, i) => (named.includes(i) ? [] : equals(param, patterns[i])));
  const values = new Map(named.map((i) => [patterns[i] as Variable, params[i]]));
  const body = substitute(implies(equations, formula), values);
  return forall(
    body.variables.filter((v) => !params.includes(v)),
    body,
  );
}
