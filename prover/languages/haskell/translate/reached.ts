/** What the translation of a property makes use of, in its statement and in the definitions under it. */
import { type Constant, subterms, type Term } from '../../../trusted/logic/terms.ts';
import { isArrow, type Type, uncurry } from '../../../trusted/logic/types.ts';
import type { Method } from '../core.ts';
import type { HaskellTheory } from './theory.ts';

export interface Reached {
  readonly names: ReadonlySet<string>;
  /** The methods that are called at a type variable. */
  readonly methods: ReadonlySet<Method>;
  /** Whether its truth may depend on values that no run meets: it quantifies, or equates functions. */
  readonly infinitary: boolean;
  /**
   * Whether the translation may be lazier than Haskell. That includes forcing a function, as no function of the logic
   * is undefined.
   */
  readonly rough: boolean;
  /** Whether it has a strict text or byte string. The real ones are built in full, and their models lazily. */
  readonly packs: boolean;
}

const STRICTLY_PACKED = ['Data.Text.Text', 'Data.ByteString.ByteString'];

/** Follows a formula's constants through their definitions. May throw `Unsupported`. */
export function reachedBy(formula: Term, theory: HaskellTheory): Reached {
  const own = subterms(formula);
  const parts = new Set(own);
  const inDefinitions = new Set<Term>();
  for (const part of parts) {
    const declaration = part.kind === 'constant' && theory.entry(part.name) && theory.declaration(part.name);
    if (!declaration || declaration.kind !== 'function') continue;
    for (const inner of subterms(declaration.body)) {
      parts.add(inner);
      // The models of maps and sets equate only keys, which hold no function.
      if (!declaration.name.startsWith('Zeno.Containers.')) inDefinitions.add(inner);
    }
  }
  const constants = [...parts].filter((part) => part.kind === 'constant');
  const isInfinitary = (constant: Constant): boolean => {
    if (!['=', 'forall', 'exists'].includes(constant.name)) return false;
    const [type] = constant.typeArgs;
    // In a definition, a type variable may stand for a function.
    const isOpen = type.variables.length > 0 && inDefinitions.has(constant);
    return constant.name !== '=' || isOpen || holdsFunction(type, theory);
  };
  return {
    names: new Set(constants.map(({ name }) => name)),
    methods: new Set(constants.flatMap(({ name }) => methodNamed(name, theory) ?? [])),
    infinitary: constants.some(isInfinitary),
    get packs() {
      const isPacked = (type: Type): boolean =>
        type.kind !== 'variable' && (STRICTLY_PACKED.includes(type.name) || type.args.some(isPacked));
      return constants.some(({ type }) => isPacked(type));
    },
    get rough() {
      return constants.some(
        ({ name, type, typeArgs }) =>
          theory.rough.has(name) ||
          [uncurry(type).to, ...typeArgs].some((each) => holdsFunction(each, theory)),
      );
    },
  };
}

/** The method that a constant is, if it is one at a type variable. */
export function methodNamed(name: string, theory: HaskellTheory): Method | undefined {
  const { entity, copy } = theory.entry(name) ?? {};
  return copy && (entity as Method);
}

export function holdsFunction(type: Type, theory: HaskellTheory): boolean {
  return holdsType(type, isArrow, theory);
}

/** Whether a value of the type may have a part whose type is `wanted`. */
export function holdsType(whole: Type, wanted: (type: Type) => boolean, theory: HaskellTheory): boolean {
  const seen = new Set<string>();
  const holds = (type: Type): boolean => {
    if (type.kind === 'variable') return false;
    if (wanted(type) || type.args.some(holds)) return true;
    if (seen.has(type.name) || !theory.types.copyNamed(type.name)) return false;
    seen.add(type.name);
    const declaration = theory.types.declaration(type.name);
    return (
      declaration.kind === 'datatype' && declaration.constructors.some(({ fields }) => fields.some(holds))
    );
  };
  return holds(whole);
}
