/** Carries what was proved in one program over to another's names. Nothing here is trusted. */
import { wordFor } from '../search/termination/sizes.ts';
import { namedType, type Type } from '../trusted/logic/types.ts';
import { decode, encode, type Named } from './encoding.ts';
import type { Item, Legend } from './meanings.ts';
import { partsOfName, renamedInvention } from './names.ts';

type Names = ReadonlyMap<string, string>;

export interface Renaming {
  readonly types: Names;
  readonly constants: Names;
  readonly typeVariables?: Names;
  readonly variables?: Names;
}

/** Pairs each declaration with the first free one of its shape, and what it mentions with what that one does. */
export function correspondence(stored: Legend, present: Legend): Renaming {
  const partners = new Map<Item, Item>();
  const taken = new Set<Item>();
  const pair = (item: Item, partner: Item | undefined): void => {
    if (partners.has(item) || item.shape !== partner?.shape) return;
    partners.set(item, partner);
    taken.add(partner);
    item.mentions.forEach((place, i) => pair(stored[place], present[partner.mentions[i]]));
  };
  for (const item of stored) {
    const alike = present.filter(({ shape }) => shape === item.shape);
    pair(item, alike.find((each) => !taken.has(each)) ?? alike.at(0));
  }
  const [types, constants] = [new Map<string, string>(), new Map<string, string>()];
  for (const [{ kind, name, constructors }, partner] of partners) {
    (kind === 'datatype' || kind === 'integers' ? types : constants).set(name, partner.name);
    constructors.forEach((each, i) => constants.set(each, partner.constructors[i]));
  }
  return { types, constants };
}

/** Takes each name of `from` to that of `to`, and any other that is in the way to one that has become free. */
export function permutation(from: readonly string[], to: readonly string[]): Names {
  if (from.length !== to.length || new Set([...from]).size < from.length || new Set([...to]).size < to.length)
    return new Map();
  const freed = from.filter((name) => !to.includes(name));
  const displaced = to.filter((name) => !from.includes(name));
  return new Map([...from, ...displaced].map((name, i) => [name, [...to, ...freed][i]]));
}

/** Throws if the result would be ill-typed. */
export function renamed<T>(data: T, { types, constants, typeVariables, variables }: Renaming): T {
  const all = [types, constants, typeVariables, variables];
  if (all.every((names) => [...(names ?? [])].every(([from, to]) => from === to))) return data;
  const retype = (type: Type): Type =>
    type.kind === 'named' ? namedType(types.get(type.name) ?? type.name, type.args.map(retype)) : type;
  const rename = (node: Named): string | undefined => {
    if (node.kind === 'named') return types.get(node.name);
    if (node.kind === 'variable') return ('loose' in node ? variables : typeVariables)?.get(node.name);
    if (!node.name.includes('.')) return renamedInvention(node, (type) => wordFor(retype(type)));
    const [before, own, after] = partsOfName(node.name);
    return before + ((before === 'case ' ? types : constants).get(own) ?? own) + after;
  };
  return decode(encode(data, true, (node) => rename(node) ?? node.name)) as T;
}
