/** What a statement does with maps and sets, which decides what it has to be told about them. */
import { substituteTypes } from '../../../trusted/logic/substitution.ts';
import { type Constant, subterms, type Term } from '../../../trusted/logic/terms.ts';
import { isArrow, type Type, typeSubstitution, uncurry } from '../../../trusted/logic/types.ts';
import { type Statement, Unsupported } from '../../../trusted/statement.ts';
import { holdsKeys } from './container-invariants.ts';
import { keyTypeOf, MODELS, ORDER } from './containers.ts';
import { holdsType } from './reached.ts';
import type { HaskellTheory } from './theory.ts';

/** A chain of polymorphic functions can reach exponentially many types. */
const MOST_CONSTANTS = 50_000;

/**
 * The models whose results depend only on what their arguments give for each key, and not on the order of the entries.
 * None evaluates a value that an earlier entry hides.
 */
const BY_LOOKUP = new Set(
  `empty singleton null lookup member notMember ! !? findWithDefault insert insertWith insertWithKey delete adjust
  adjustWithKey alter update updateWithKey fromList fromListWith fromListWithKey insertAll fromSet keysSet union unions
  unionAll unionWith unionsWith difference intersection intersectionWith restrictKeys withoutKeys isSubsetOf
  isProperSubsetOf disjoint filter map mapWithKey <> mempty
  mconcat fmap`.split(/\s+/),
);

export interface ContainerUse {
  /** The constants that it reaches, each at the types of one call. */
  readonly constants: readonly Constant[];
  /** The types of keys at which it calls a function of maps or sets. */
  readonly keyTypes: readonly Type[];
  /** Whether a list that is out of order may make it false, though it holds of all valid maps. */
  readonly needsOrder: boolean;
}

/** May throw `Unsupported`. */
export function containerUse(
  { variables, formula }: Pick<Statement, 'variables' | 'formula'>,
  theory: HaskellTheory,
): ContainerUse {
  const constants = constantsUnder(formula, theory);
  const calls = constants.filter(({ name }) => isModel(name, theory));
  const keyTypes = calls.flatMap(({ type }) => {
    const { from, to } = uncurry(type);
    return [...from, to].flatMap((part) => keyTypeOf(part) ?? []);
  });
  const takesKeys = (type: Type): boolean => isArrow(type) && holdsKeys(type.args[0], theory);
  const tellsApart =
    constants.some(({ name, typeArgs }) => name === '=' && holdsKeys(typeArgs[0], theory)) ||
    variables.some(({ type }) => holdsType(type, takesKeys, theory));
  const byLookup = calls.every(
    ({ name }) => name.startsWith(`${MODELS}.`) && BY_LOOKUP.has(theory.entry(name)?.label ?? ''),
  );
  return {
    constants,
    keyTypes: [...new Set(keyTypes)],
    needsOrder: calls.length > 0 && (tellsApart || !byLookup),
  };
}

/** A function of maps or sets, or a copy of one that the translation has made under another name. */
function isModel(name: string, theory: HaskellTheory): boolean {
  const entry = theory.entry(name);
  if (!entry || name.startsWith(`${ORDER}.`)) return false;
  if (name.startsWith(`${MODELS}.`)) return entry.entity !== undefined;
  const declaration = theory.declaration(name);
  const parts = declaration.kind === 'function' ? [...subterms(declaration.body)] : [];
  return parts.some((part) => part.kind === 'constant' && part.name.startsWith(`case ${MODELS}.`));
}

function constantsUnder(formula: Term, theory: HaskellTheory): readonly Constant[] {
  const constantsIn = (term: Term): Constant[] =>
    [...subterms(term)].filter((part) => part.kind === 'constant');
  const reached = new Set(constantsIn(formula));
  for (const { name, typeArgs } of reached) {
    if (reached.size > MOST_CONSTANTS) throw new Unsupported('it uses functions at too many types');
    const declaration = theory.entry(name) && theory.declaration(name);
    if (!declaration || declaration.kind === 'unspecified') continue;
    const types = typeSubstitution(declaration.typeParams, typeArgs);
    const terms =
      declaration.kind === 'function'
        ? [declaration.body]
        : declaration.rules.flatMap(({ premises, conclusion }) => [...premises, conclusion]);
    for (const inner of terms.flatMap(constantsIn)) reached.add(substituteTypes(inner, types) as Constant);
  }
  return [...reached];
}
