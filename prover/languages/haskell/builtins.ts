/** The types that have syntax of their own, and the names by which the language refers to the Prelude. */
import {
  applyType,
  FUNCTION,
  functionType,
  type Monotype,
  rigid,
  spine,
  type TypeConstant,
  variableName,
} from '../inference/types.ts';
import type { Class, Constraint, Constructor, DataType } from './core.ts';
import { isUnboxedTupleName, tupleName } from './syntax/tree.ts';

export function preludeName(label: string): string {
  return `Prelude.${label}`;
}

/**
 * Names that base has only lately added or re-exported. Older code may define one of them itself, so the user's
 * definition wins where both are in scope.
 */
export const RECENT_NAMES: ReadonlySet<string> = new Set([
  "Prelude.foldl'",
  'Prelude.liftA2',
  'Prelude.NonEmpty',
  'Prelude.:|',
  'Control.Applicative.asum',
  ...['tryError', 'withError', 'handleError', 'modifyError'].map(
    (label) => `Control.Monad.Error.Class.${label}`,
  ),
  ...['handleE', 'tryE', 'finallyE'].map((label) => `Control.Monad.Trans.Except.${label}`),
  'Control.Monad.Trans.Maybe.hoistMaybe',
  'Control.Monad.Trans.State.Lazy.modifyM',
  'Control.Monad.Trans.State.Strict.modifyM',
  ...['oneBits', '.^.', '.>>.', '.<<.', '!>>.', '!<<.'].map((label) => `Data.Bits.${label}`),
  'Data.Function.applyWhen',
  'Data.Functor.<&>',
  'Data.Functor.unzip',
  'Data.List.!?',
  'Data.List.singleton',
  'Data.List.unsnoc',
  ...['singleton', 'append', 'appendList', 'prependList', 'inits1', 'tails1', 'sortOn'].map(
    (label) => `Data.List.NonEmpty.${label}`,
  ),
  'Data.Ord.clamp',
  'Data.Text.elem',
  'Data.Text.isAscii',
  'Debug.Trace.traceWith',
  'Debug.Trace.traceShowWith',
  'Numeric.showBin',
  'Numeric.Natural.minusNaturalMaybe',
]);

/** A type of integers that wrap around. */
export interface SizedType {
  readonly module: string;
  readonly label: string;
  readonly min: bigint;
  readonly max: bigint;
}

/** The fixed-width integer types, other than `Int`, which the Prelude defines directly. */
export const SIZED_TYPES: readonly SizedType[] = [
  { module: 'Prelude', label: 'Word', min: 0n, max: 2n ** 64n - 1n },
  ...[8n, 16n, 32n, 64n].flatMap((bits) => [
    { module: 'Data.Int', label: `Int${bits}`, min: -(2n ** (bits - 1n)), max: 2n ** (bits - 1n) - 1n },
    { module: 'Data.Word', label: `Word${bits}`, min: 0n, max: 2n ** bits - 1n },
  ]),
];

function datatype(label: string, arity: number): DataType {
  const params = Array.from({ length: arity }, (_, i) => rigid(variableName(i)));
  return { kind: 'constant', name: preludeName(label), label, place: undefined, params, constructors: [] };
}

function addConstructor(type: DataType, label: string, fields: readonly Monotype[]): Constructor {
  const constructor: Constructor = {
    kind: 'constructor',
    name: preludeName(label),
    label,
    place: undefined,
    datatype: type,
    index: type.constructors.length,
    selectors: fields.map(() => undefined),
    scheme: { variables: type.params, context: [], type: functionType(fields, applyType(type, type.params)) },
  };
  type.constructors.push(constructor);
  return constructor;
}

export const LIST = datatype('[]', 1);
export const NIL = addConstructor(LIST, '[]', []);
export const CONS = addConstructor(LIST, ':', [LIST.params[0], listOf(LIST.params[0])]);
CONS.fixity = { associativity: 'right', precedence: 5 };

export function listOf(element: Monotype): Monotype {
  return applyType(LIST, [element]);
}

const tuples = new Map<number, DataType>();

/** The tuple type of a width; 0 gives the unit type. */
export function tuple(width: number): DataType {
  let type = tuples.get(width);
  if (!type) {
    tuples.set(width, (type = datatype(tupleName(width), width)));
    addConstructor(type, type.label, type.params);
  }
  return type;
}

const packs = new Map<number, DataType>();

/** The arguments of a class or a type family as one type. A single argument is itself. */
export function packed(types: readonly Monotype[]): Monotype {
  const { length } = types;
  if (length === 1) return types[0];
  if (!packs.has(length)) packs.set(length, datatype(`#${length}`, length));
  return applyType(packs.get(length) as DataType, types);
}

export function unpacked(type: Monotype): Monotype[] {
  const { head, args } = spine(type);
  return head === packs.get(args.length) ? args : [type];
}

export const COERCE = 'Data.Coerce.coerce';
export const COERCIBLE = 'Data.Coerce.Coercible';

/** The class `~`, of two types that are equal. */
export const EQUALITY: Class = {
  kind: 'class',
  name: preludeName('~'),
  label: '~',
  place: undefined,
  variables: [rigid('a'), rigid('b')],
  superclasses: [],
  dependencies: [],
  methods: [],
  families: [],
};

export function equality(left: Monotype, right: Monotype): Constraint {
  return { class: EQUALITY, type: packed([left, right]) };
}

export function isTupleName(label: string): boolean {
  return label.startsWith('(');
}

const unboxedTuples = new Map<string, DataType>();

function unboxedTuple(label: string): DataType {
  let type = unboxedTuples.get(label);
  if (!type) {
    unboxedTuples.set(label, (type = datatype(label, Number(label.split('#')[1]))));
    addConstructor(type, label, type.params);
  }
  return type;
}

function tupleNamed(label: string): DataType | undefined {
  if (isUnboxedTupleName(label)) return unboxedTuple(label);
  return isTupleName(label) ? tuple(label === '()' ? 0 : label.length - 1) : undefined;
}

export function builtInType(label: string): TypeConstant | undefined {
  return label === '->' ? FUNCTION : label === '[]' ? LIST : tupleNamed(label);
}

export function builtInConstructor(label: string): Constructor | undefined {
  return label === ':' ? CONS : label === '[]' ? NIL : tupleNamed(label)?.constructors[0];
}

/** The datatype at the head of a type. Every type constant but the arrow is one. */
export function datatypeOf(type: Monotype): DataType | undefined {
  const { head } = spine(type);
  return head.kind === 'constant' && head !== FUNCTION ? (head as DataType) : undefined;
}

/** How many arguments the constant at the head of a type takes. */
export function arityOf(type: Monotype): number {
  return spine(type).head === FUNCTION ? 2 : (datatypeOf(type)?.params.length ?? 0);
}

/** The methods of `Ord` that give a truth value. */
export const ORDERINGS: readonly string[] = ['<', '<=', '>', '>='];

/**
 * Functions that base makes polymorphic in a runtime representation. A visible type application (`f @Int`) would fill
 * that variable first, and our signatures lack it.
 */
export const REPRESENTATION_POLYMORPHIC: ReadonlySet<string> = new Set([
  ...['$', '$!', 'seq', 'error', 'errorWithoutStackTrace', 'undefined'].map(preludeName),
  'Data.Function.&',
  'Control.Exception.throw',
  'GHC.Exts.oneShot',
]);
