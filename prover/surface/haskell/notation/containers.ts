/** The models of maps, sets and sequences, in the words of the modules that the user imports. */
import { datatypeOf } from '../../../languages/haskell/builtins.ts';
import type { Entity, TypeEntity } from '../../../languages/haskell/core.ts';
import { libraryModule } from '../../../languages/haskell/modules/loader.ts';
import { LAWFUL_KEYS } from '../../../languages/haskell/translate/container-statements.ts';
import {
  keyTypeOf,
  MAP_TYPE,
  MODELS,
  PRECEDES,
  SEQUENCE_TYPE,
  SET_TYPE,
} from '../../../languages/haskell/translate/containers.ts';
import type { HaskellTheory } from '../../../languages/haskell/translate/theory.ts';
import { type Monotype, spine } from '../../../languages/inference/types.ts';
import { argsOf, type Constant, headName, headOf, type Term } from '../../../trusted/logic/terms.ts';
import { type NamedType, type Type, uncurry } from '../../../trusted/logic/types.ts';
import { separated } from '../../formulas.ts';
import type { Printing } from './printing.ts';
import { ATOM, joined, juxtaposed, type Text } from './text.ts';

export interface Calling {
  /** Prints a call of a function or an operator. */
  call(entity: Entity, args: readonly Term[]): Text;
  /** How to write `fromList` in a value. A value that is only read has it bare, as `show` does. */
  fromList(entity: Entity): string;
}

/** Undefined if the term is no call of a model, or is one that the user's modules have no word for. */
export function containerText(term: Term, printing: Printing, calling: Calling): Text | undefined {
  const { theory, show } = printing;
  const head = headOf(term) as Constant;
  const args = argsOf(term);
  if (head.name === 'and' && args.length === 2 && headName(args[0]) === LAWFUL_KEYS) return show(args[1]);
  if (head.name.startsWith(PRECEDES))
    return calling.call(libraryModule('Prelude')?.ownValue('<') as Entity, args);
  const isConstructor = theory.types.constructorNamed(head.name) !== undefined;
  const fromList = (module: string, items: Text): Text =>
    juxtaposed(joined(ATOM, calling.fromList(exported(module, 'fromList', theory) as Entity)), [items]);
  if (isConstructor && args.length === 1 && term.type.name === SEQUENCE_TYPE)
    return fromList('Data.Sequence', show(args[0]));
  const module = head.name.startsWith(`${MODELS}.`) ? moduleOf(head) : undefined;
  if (!module) return undefined;

  if (isConstructor) {
    if (!keyTypeOf(term.type)) return undefined;
    const entries = entriesOf(term, printing);
    if (!entries)
      return endsInWildcard(term)
        ? calling.call(exported(module, 'insert', theory) as Entity, args)
        : undefined;
    const items = inOrder(entries).map(([key, value]) =>
      value ? joined(ATOM, '(', show(key), ', ', show(value), ')') : show(key),
    );
    return fromList(module, joined(ATOM, '[', separated(items, ', '), ']'));
  }
  const { entity } = theory.entry(head.name) ?? {};
  const isModel = entity?.name.startsWith(`${MODELS}.`) === true;
  const own = entity && isModel ? (exported(module, entity.label, theory) ?? entity) : undefined;
  return own && calling.call(own, headName(args[0] ?? head)?.startsWith(PRECEDES) ? args.slice(1) : args);
}

/** The head and arguments of a type, with `Map k v` or its like in place of the model and its tag. */
export function asWritten(type: Monotype): {
  head: ReturnType<typeof spine>['head'] | TypeEntity;
  args: readonly Monotype[];
} {
  const { head, args } = spine(type);
  const isModel = head.kind === 'constant' && [MAP_TYPE, SET_TYPE].includes(head.name);
  const tag = isModel && args.length > 0 ? datatypeOf(args[0])?.label : undefined;
  const synonym = tag && libraryModule(`Data.${tag}`)?.exports.types.find(({ label }) => label === tag);
  return synonym ? { head: synonym, args: args.slice(tag.startsWith('Int') ? 2 : 1) } : { head, args };
}

/** Whether the later entries are a part of a counterexample that does not matter. */
function endsInWildcard(term: Term): boolean {
  const rest = argsOf(term).at(-1);
  return rest ? endsInWildcard(rest) : term.kind === 'variable' && term.name.startsWith('_');
}

/** `Data.Map`, `Data.IntSet` or the like, by the first such type that the constant takes or gives. */
function moduleOf({ name, type }: Constant): string | undefined {
  const { from, to } = uncurry(type);
  const isOwn = (part: Type): boolean =>
    keyTypeOf(part) !== undefined && (part.name === MAP_TYPE) !== name.startsWith(`${MODELS}.Sets.`);
  const container = [...from, to].find(isOwn) as NamedType | undefined;
  const prefix = container?.args[0].name.includes('.Int') ? 'Int' : '';
  return container && `Data.${prefix}${container.name === MAP_TYPE ? 'Map' : 'Set'}`;
}

/** The function that the module exports, or that of its strict interface if only that is in scope. */
function exported(module: string, label: string, { root }: HaskellTheory): Entity | undefined {
  const find = (name: string): Entity | undefined =>
    libraryModule(name)?.exports.values.find((each) => each.label === label && each.kind !== 'missing');
  const plain = find(module);
  const isInScope = (entity: Entity | undefined): boolean =>
    entity !== undefined && root.scope.values.has(entity as never);
  const strict = isInScope(plain) ? undefined : find(`${module}.Strict`);
  return isInScope(strict) ? strict : plain;
}

/** The keys of a literal, each with its value if it has one. */
function entriesOf(whole: Term, { theory, focus }: Printing): (readonly Term[])[] | undefined {
  const entries: (readonly Term[])[] = [];
  for (let rest = whole; theory.types.constructorNamed(headName(rest) ?? '');) {
    const fields = argsOf(rest);
    if (rest !== whole && rest === focus) break;
    if (fields.length === 0) return entries;
    // An earlier entry hides a later one for the same key.
    if (fields[0].variables.length > 0 || !entries.some(([key]) => key === fields[0]))
      entries.push(fields.slice(0, -1));
    rest = fields[fields.length - 1];
  }
  return undefined;
}

/** An input may have its entries in any order where that makes no difference. Numbers and strings are put in theirs. */
function inOrder(entries: readonly (readonly Term[])[]): readonly (readonly Term[])[] {
  const codesOf = (key: Term): readonly bigint[] | undefined => {
    if (key.kind === 'literal') return [key.value];
    if (headName(key) === 'Prelude.[]#') return [];
    const [first, rest] = headName(key) === 'Prelude.:#' ? argsOf(key) : [];
    const later = first?.kind === 'literal' ? codesOf(rest) : undefined;
    return later && [...(codesOf(first) as readonly bigint[]), ...later];
  };
  const codes = new Map(entries.map((entry) => [entry, codesOf(entry[0])]));
  const compare = (left: readonly bigint[], right: readonly bigint[]): number => {
    const i = left.findIndex((code, j) => code !== right[j]);
    return i < 0 || i >= right.length ? left.length - right.length : Number(left[i] - right[i]);
  };
  if ([...codes.values()].includes(undefined)) return entries;
  return entries.toSorted((a, b) => compare(codes.get(a) ?? [], codes.get(b) ?? []));
}
