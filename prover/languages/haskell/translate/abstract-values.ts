/**
 * The library's abstract types, whose models have values that no program can build: a ratio that is not in lowest terms,
 * a text with a surrogate, an array whose elements do not fill its bounds. A generated argument has a premise that
 * excludes them, and none is part of a counterexample.
 */
import { not } from '../../../trusted/logic/formulas.ts';
import { apply, argsOf, headName, subterms, type Term } from '../../../trusted/logic/terms.ts';
import { INTEGER, type NamedType, type Type } from '../../../trusted/logic/types.ts';
import { ifSupported, Unsupported } from '../../../trusted/statement.ts';
import { gcd } from '../scope/fractions.ts';
import { modelAt } from './container-models.ts';
import { modelBinding } from './containers.ts';
import { holdsType, reachedBy } from './reached.ts';
import type { HaskellTheory } from './theory.ts';

interface AbstractType {
  /** The function of the library that states the invariant. */
  readonly invariant: readonly [module: string, label: string];
  /** Whether QuickCheck surely can generate the value with these fields. */
  isGenerated(fields: readonly Term[]): boolean;
}

const PACKING = /^Data\.Text\.(Lazy\.)?scalar\b/;
const RATIO = 'Prelude.Ratio';
/** QuickCheck draws no larger denominator. */
const LARGEST_DENOMINATOR = 9_999_999_999_999n;

function text(module: string): [string, AbstractType] {
  const isScalar = (item: Term): boolean =>
    item.kind !== 'literal' || item.value < 0xd800n || item.value > 0xdfffn;
  const isGenerated = ([characters]: readonly Term[]): boolean => itemsOf(characters).items.every(isScalar);
  return [`${module}.Text`, { invariant: [module, 'withoutSurrogates'], isGenerated }];
}

const ABSTRACT_TYPES = new Map<string, AbstractType>([
  [
    RATIO,
    {
      invariant: ['Data.Ratio', 'inLowestTerms'],
      isGenerated: ([a, b]) =>
        a.kind === 'literal' &&
        b.kind === 'literal' &&
        b.value > 0n &&
        b.value <= LARGEST_DENOMINATOR &&
        gcd(a.value < 0n ? -a.value : a.value, b.value) === 1n,
    },
  ],
  text('Data.Text'),
  text('Data.Text.Lazy'),
  [
    'Data.Array.Array',
    {
      invariant: ['Data.Array', 'fillsBounds'],
      isGenerated: ([low, high, elements]) =>
        low.kind === 'literal' &&
        high.kind === 'literal' &&
        high.value - low.value + 1n === BigInt(itemsOf(elements).items.length),
    },
  ],
]);

/** The elements that a list is written with, and whether it ends after them. */
export function itemsOf(list: Term): { items: Term[]; isWhole: boolean } {
  const items: Term[] = [];
  for (; headName(list) === 'Prelude.:#'; list = argsOf(list)[1]) items.push(argsOf(list)[0]);
  return { items, isWhole: headName(list) === 'Prelude.[]#' };
}

export function isRational(type: Type): boolean {
  return type.kind === 'named' && type.name === RATIO && type.args[0] === INTEGER;
}

/** The premise on a generated value, if its type is abstract. */
export function abstractInvariant(value: Term, theory: HaskellTheory): Term[] {
  const type = value.type as NamedType;
  const invariant = ABSTRACT_TYPES.get(type.name)?.invariant;
  if (type.name === RATIO && !isRational(type))
    throw new Unsupported(
      'QuickCheck builds a ratio by arithmetic that may overflow, unless it is a Rational',
    );
  if (!invariant) return [];
  return [apply(modelAt(modelBinding(...invariant), type.name === RATIO ? [] : type.args, theory), [value])];
}

/**
 * What QuickCheck's generator ensures of a character, if the property packs characters into a text. Elsewhere the premise
 * would only be in the way.
 */
export function characterInvariant(body: Term, theory: HaskellTheory): (character: Term) => Term[] {
  const packs = (): boolean =>
    theory.root.instances.all().some(({ name, place }) => !place && name.startsWith('Data.Text.')) &&
    [...(ifSupported(() => reachedBy(body, theory))?.names ?? [])].some((name) => PACKING.test(name));
  let isNeeded: boolean | undefined;
  return (character) => {
    isNeeded ??= packs();
    return isNeeded
      ? [not(apply(modelAt(modelBinding('Data.Text', 'isSurrogate'), [], theory), [character]))]
      : [];
  };
}

/** Why the program may have no such values. */
export function abstractDoubt(values: readonly Term[], theory: HaskellTheory): string | undefined {
  for (const part of values.flatMap((value) => [...subterms(value)])) {
    const abstract = ABSTRACT_TYPES.get(part.type.name);
    const constructor = abstract && theory.types.constructorNamed(headName(part) ?? '');
    if (constructor && !abstract.isGenerated(argsOf(part)))
      return `This input needs a value of the type ${constructor.datatype.label} that may never be built.`;
  }
  return undefined;
}

/** Throws `Unsupported` if a quantifier of a language other than QuickCheck's may range over values that do not exist. */
export function insistConstructible(formula: Term, theory: HaskellTheory): void {
  if (!theory.root.tree.imports.some(({ module }) => /^(Zeno|Tip|HipSpec)\b/.test(module.text))) return;
  if (!ifSupported(() => reachedBy(formula, theory))?.infinitary) return;
  for (const type of new Set([...subterms(formula)].map((part) => part.type)))
    if (holdsType(type, ({ name }) => ABSTRACT_TYPES.has(name), theory))
      throw new Unsupported(
        'a quantifier or an equation of functions is not covered beside a ratio, a text or an array',
      );
}
