/**
 * The laws of `SetLaws.hs` and `MapLaws.hs`, as derivations that `build/laws.ts` has stored. Those that need a lawful order
 * are proved for any, and are stated here at the orders of a goal's keys.
 */
import { citations } from '../search/citations.ts';
import { cite } from '../search/lemmas.ts';
import { match } from '../search/matching.ts';
import { isScaffolding, type Proofs, type Proven } from '../search/proven.ts';
import type { Derivation } from '../trusted/kernel/index.ts';
import { openUp } from '../trusted/logic/conjecture.ts';
import { forall, implies } from '../trusted/logic/formulas.ts';
import { substitute, substituteTypes, typeVariablesOf } from '../trusted/logic/substitution.ts';
import { argsOf, headName, type Term, type Variable } from '../trusted/logic/terms.ts';
import { type Type, type TypeVariable, typeVariable } from '../trusted/logic/types.ts';
import { compress, decompress } from './compression.ts';
import stored from './container-laws.txt?raw';
import { decode, encode } from './encoding.ts';
import { constantsOf, type Scope } from './relevance.ts';

export interface StoredLaws {
  readonly proofs: Proofs;
  /** The statements of the laws. The other proofs only serve them. */
  readonly laws: readonly Term[];
}

/** A law may speak of these, though the goal does not. */
const OBSERVER =
  /^Zeno\.Containers\.\w+\.(lookup|member|valid|firstDifference|preimage|hasKey|totalAt|isOrder|findWithDefault|null)$|^Prelude\.(fst|snd|maybe)$/;
const IS_ORDER = 'Zeno.Containers.Order.isOrder';

let all: StoredLaws | undefined;

export function writeContainerLaws(laws: StoredLaws): string {
  return `${compress(encode(laws, true))}\n`;
}

export function storedContainerLaws(): StoredLaws {
  return (all ??= decode(decompress(stored.trim())) as StoredLaws);
}

export function usesContainers({ functions }: Scope): boolean {
  return [...functions].some((name) => name.startsWith('Zeno.Containers.') && !name.includes('.Order.'));
}

/** The laws of the functions in the scope, each after what it cites. `orders` are formulas `isOrder lt` that can be cited. */
export function containerLaws(scope: Scope, orders: readonly Term[]): Proofs {
  const { proofs, laws } = storedContainerLaws();
  const isOf = (module: string): boolean => [...scope.functions].some((name) => name.includes(`${module}.`));
  const modules = ['Maps', 'Sets'].filter(isOf);
  const isKnown = (name: string): boolean =>
    scope.functions.has(name) ||
    /^case |#$/.test(name) ||
    (OBSERVER.test(name) && (!/\.(Maps|Sets)\./.test(name) || modules.includes(name.split('.')[2])));
  const relevant = laws.filter((law) =>
    constantsOf(law).every((name) => isKnown(name) && !name.endsWith('.above')),
  );
  const [general, plain] = [relevant.filter(needsOrder), relevant.filter((law) => !isScaffolding(law))];
  const instances = orders.flatMap((order) => general.map((law) => atOrder(law, order)));
  return [...supportOf([...plain, ...(orders.length > 0 ? general : [])], proofs, plain), ...instances];
}

/** The proofs of some statements and of all under them. Only the `rules` are to rewrite. */
export function supportOf(statements: readonly Term[], proofs: Proofs, rules: readonly Term[] = []): Proofs {
  const wanted = new Set(statements);
  for (const { statement, proof } of proofs.toReversed()) {
    if (!wanted.has(statement)) continue;
    for (const fact of citations(proof)) if (fact.kind === 'lemma') wanted.add(fact.statement);
  }
  return proofs
    .filter(({ statement }) => wanted.has(statement))
    .map((proven) => (rules.includes(proven.statement) ? proven : { ...proven, inert: true }));
}

function needsOrder(law: Term): boolean {
  const [first] = openUp(law).premises;
  return first !== undefined && headName(first) === IS_ORDER;
}

/** A law `∀ lt …. isOrder lt ⟹ φ` as `∀ …. φ` for one order. */
function atOrder(law: Term, order: Term): Proven {
  const [lt] = argsOf(order);
  // The law's other type variables must differ from those of the order.
  const types = new Map<TypeVariable, Type>();
  const [own] = openUp(law).variables;
  match(own, lt, [own], { terms: new Map(), types });
  for (const each of typeVariablesOf(law))
    if (!types.has(each) && lt.type.variables.includes(each)) types.set(each, typeVariable(`${each.name}1`));
  const { variables, premises, conclusion } = openUp(substituteTypes(law, types));
  const [first, ...rest] = variables;
  const body = substitute(implies(premises.slice(1), conclusion), new Map([[first, lt]]));
  const applied: Derivation = {
    rule: 'apply',
    instance: {
      fact: {
        kind: 'lemma',
        statement: law,
        types: typeVariablesOf(law).map((each) => types.get(each) ?? each),
      },
      terms: [lt, ...rest],
      proofs: [{ rule: 'apply', instance: cite(order, []) }],
    },
  };
  const fix = (next: Derivation, variable: Variable): Derivation => ({ rule: 'fix', variable, next });
  return { statement: forall(rest, body), proof: rest.reduceRight(fix, applied) };
}
