/** Extensions that overload syntax. Only OverloadedLists is modelled. */
import type { Dialect } from '../dialect/dialect.ts';
import type { Expression, ExpressionOf, Import, Name } from '../syntax/tree.ts';

const OVERLOADED_BY = new Map<Expression['kind'], string>([
  ['comprehension', 'MonadComprehensions'],
  ['do', 'ApplicativeDo'],
]);

/** A qualifier that no source can write, for the methods of `IsList`. */
const LISTS = '<lists>';

/** Throws `Unsupported` if an extension that is not modelled may overload this expression or pattern. */
export function insistStandard({ kind, place }: Expression, dialect: Dialect): void {
  const extension = OVERLOADED_BY.get(kind);
  if (extension) dialect.insistOff(extension, place);
}

/** The import that OverloadedLists implies for the module of this name. */
export function listImports(name: Name, dialect: Dialect): Import[] {
  const module = { ...name, text: 'GHC.IsList' };
  return dialect.may('OverloadedLists') ? [{ module, qualified: true, alias: LISTS, hiding: false }] : [];
}

export function isOverloadedList(
  source: Expression,
  dialect: Dialect,
): source is ExpressionOf<'list' | 'range'> & { readonly isPlain: false } {
  const isList = (source.kind === 'list' || source.kind === 'range') && !source.isPlain;
  return isList && dialect.has('OverloadedLists', source.place);
}

function method(text: string, { place }: Expression): Expression {
  return { kind: 'name', name: { text, qualifier: LISTS, place }, place };
}

/** `fromListN 2 [x, y]` for `[x, y]`, and `fromList [x .. y]` for a range. */
export function overloadedList(source: ExpressionOf<'list' | 'range'>): Expression {
  const { place } = source;
  const plain = { ...source, isPlain: true };
  if (source.kind === 'range')
    return { kind: 'application', fn: method('fromList', source), args: [plain], place };
  const length: Expression = { kind: 'integer', value: BigInt(source.items.length), place };
  return { kind: 'application', fn: method('fromListN', source), args: [length, plain], place };
}

/** `(toList -> [x, y])` for the pattern `[x, y]`. */
export function overloadedListPattern(source: ExpressionOf<'list' | 'range'>): Expression {
  return {
    kind: 'view',
    view: method('toList', source),
    inner: { ...source, isPlain: true },
    place: source.place,
  };
}
