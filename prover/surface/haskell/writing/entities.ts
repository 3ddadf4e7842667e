/** Finds the types, functions and class constraints that a lemma needs, whether or not the module has used them. */
import { builtInType, preludeName } from '../../../languages/haskell/builtins.ts';
import type { Binding, Constraint, DataType, Method, Value } from '../../../languages/haskell/core.ts';
import { LIBRARY } from '../../../languages/haskell/modules/library.ts';
import { libraryModule } from '../../../languages/haskell/modules/loader.ts';
import type { Module } from '../../../languages/haskell/modules/module.ts';
import { isStructural } from '../../../languages/haskell/translate/equality.ts';
import { functionAt, unspecifiedMethod } from '../../../languages/haskell/translate/expressions.ts';
import type { HaskellTheory } from '../../../languages/haskell/translate/theory.ts';
import { DEEPEST_INSTANCE, entails } from '../../../languages/haskell/typing/instances.ts';
import { instantiateAt } from '../../../languages/inference/schemes.ts';
import { applyType, type Monotype, type Rigid, rigid, rigidsOf } from '../../../languages/inference/types.ts';
import { matchType } from '../../../languages/inference/unification.ts';
import { equals, not } from '../../../trusted/logic/formulas.ts';
import {
  type Constant,
  lambda,
  subterms,
  type Term,
  transformer,
  variable,
} from '../../../trusted/logic/terms.ts';
import { INTEGER, type NamedType, substituteType, type Type, uncurry } from '../../../trusted/logic/types.ts';
import { ifSupported } from '../../../trusted/statement.ts';
import { entityOf } from '../notation/names.ts';

/** The modules of the standard library in which something of this name may be defined. */
export function libraryModulesFor(name: string): readonly Module[] {
  return [...LIBRARY.keys()].flatMap((each) => (name.startsWith(`${each}.`) && libraryModule(each)) || []);
}

export function libraryType(name: string, theory: HaskellTheory): NamedType | undefined {
  const declared = libraryModulesFor(name).flatMap(({ own }) => own.types);
  const types = [...declared, builtInType(name.slice(preludeName('').length))];
  const type = types.find((each): each is DataType => each?.kind === 'constant' && each.name === name);
  return type && (theory.types.logical(applyType(type, type.params)) as NamedType);
}

export function functionsAt(
  type: Type,
  name: string,
  theory: HaskellTheory,
  modules: readonly Module[],
): readonly Constant[] {
  const functionsOf = (module: Module): readonly (Binding | Method)[] => [
    ...new Set([...module.bindings(), ...module.own.values.filter(isFunction)]),
  ];
  const named = libraryModulesFor(name)
    .flatMap(functionsOf)
    .filter((each) => name.startsWith(each.name));
  return [...modules.flatMap(functionsOf), ...named].flatMap(
    (entity) =>
      ifSupported(() => {
        if (entity.kind === 'binding') entity.elaborate?.();
        const typeArgs = typeArgsOf(entity, type, theory);
        if (!typeArgs) return [];
        if (entity.kind === 'method') return unspecifiedMethod(entity, typeArgs, theory);
        return entity.body ? functionAt(entity, typeArgs, theory) : [];
      }) ?? [],
  );
}

function isFunction(value: Value): value is Binding | Method {
  return value.kind === 'binding' || value.kind === 'method';
}

/** What the variables of a function's scheme are where it has this type. */
function typeArgsOf(
  { scheme }: Binding | Method,
  type: Type,
  theory: HaskellTheory,
): readonly Monotype[] | undefined {
  const found = new Map<Rigid, Monotype>();
  if (!scheme || !matchType(scheme.type, monotypeOf(type, theory), found)) return undefined;
  return scheme.variables.map((each) => found.get(each) ?? each);
}

/** Haskell tells type variables apart by identity, and the logic by name. */
const rigids = new Map<string, Rigid>();

export function monotypeOf(type: Type, theory: HaskellTheory): Monotype {
  for (const { name } of type.variables) if (!rigids.has(name)) rigids.set(name, rigid(name));
  return theory.monotype(type, [...rigids.values()]);
}

/**
 * The class constraints that a signature needs for these terms. An equation within them is written with `==`, and so
 * needs `Eq`.
 */
export function contextOf(terms: readonly Term[], theory: HaskellTheory): readonly Constraint[] {
  const { scope, instances } = theory.root;
  const needs = ({ name, type, typeArgs }: Constant): readonly Constraint[] => {
    if (name === '=') return [{ class: scope.preludeClass('Eq'), type: monotypeOf(typeArgs[0], theory) }];
    const entity = entityOf(name, theory) as Value | undefined;
    const args = entity && isFunction(entity) && typeArgsOf(entity, type, theory);
    return args && entity.scheme ? instantiateAt(entity.scheme, args).context : [];
  };
  const reduced = (constraint: Constraint, depth: number): readonly Constraint[] =>
    (depth < DEEPEST_INSTANCE ? instances.select(constraint) : undefined)?.context.flatMap((each) =>
      reduced(each, depth + 1),
    ) ?? [constraint];
  const all = terms
    .flatMap((term) => [...subterms(term)])
    .flatMap((part) => (part.kind === 'constant' ? needs(part) : []))
    .flatMap((each) => reduced(each, 0))
    .filter(({ type }) => rigidsOf(type).length > 0);
  const isImplied = (one: Constraint, i: number): boolean =>
    all.some((other, j) => entails(other, one) && (j < i || !entails(one, other)));
  return all.filter((each, i) => !isImplied(each, i));
}

/**
 * Reads `==` and `/=` as the logic's equality wherever all the instances involved are derived, other than those of type
 * variables. That is how a Boolean property has to state an equation between, say, lists of any type: with `==`, under
 * `Eq a`.
 */
export function withEquations(term: Term, theory: HaskellTheory): Term {
  const { scope, instances } = theory.root;
  const replaced = (leaf: Term): Term => {
    const name = leaf.kind === 'constant' ? entityOf(leaf.name, theory)?.name : undefined;
    if (name !== preludeName('==') && name !== preludeName('/=')) return leaf;
    const [type] = uncurry(leaf.type).from;
    const ground = substituteType(type, new Map(type.variables.map((each) => [each, INTEGER])));
    if (!isStructural(theory.monotype(ground), scope.preludeClass('Eq'), instances)) return leaf;
    const [x, y] = [variable('x', type), variable('y', type)];
    return lambda([x, y], name === preludeName('==') ? equals(x, y) : not(equals(x, y)));
  };
  return transformer(() => false, replaced)(term);
}
