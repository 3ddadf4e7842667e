/**
 * Finds, for each type and function of a lemma, the one in a file that is defined in the same way. Of several such, it
 * takes the one with the same name. Two things that differ in the lemma never get the same counterpart.
 */
import type { Program } from '../program.ts';
import type { Writer } from '../surface/writing/writer.ts';
import { encode } from '../library/encoding.ts';
import { type Item, type Legend, Meanings } from '../library/meanings.ts';
import { partsOfName } from '../library/names.ts';
import { renamed, type Renaming } from '../library/renaming.ts';
import type { Term } from '../trusted/logic/terms.ts';
import type { Type } from '../trusted/logic/types.ts';
import { closure, ifSupported, Unsupported } from '../trusted/statement.ts';

/** A declaration of the file. The numbers in its `mentions` are indices into `legend`. */
interface Candidate {
  readonly item: Item;
  readonly legend: Legend;
}

/** A declaration that the lemma itself mentions. A function comes with the type of one of its uses. */
interface Mentioned {
  readonly item: Item;
  readonly type?: Type;
}

/** From the lemma's declarations to the file's. */
type Pairs = ReadonlyMap<Item, Item>;

/**
 * Bounds the backtracking. With many identically defined types, none of which has the functions, every order would be
 * tried.
 */
const MOST_TRIALS = 2000;

/**
 * Translates a stored lemma's formulas into the names of a file. `stored` describes the types and functions that they
 * mention. Throws `Unsupported` if the file has no counterpart for one of those.
 */
export function inNamesOf(program: Program, formulas: readonly Term[], stored: Legend): readonly Term[] {
  const writer = program.writer();
  const meanings = new Meanings(program);
  const used = usedIn(program, meanings);
  const hasNamesake = ({ item }: Mentioned): boolean => used.some((each) => likeness(item, each.item) > 0);
  // Types come first, as they say at which types to look for the functions.
  const wanted = mentionedIn(formulas, stored).toSorted(
    (a, b) =>
      Number(isType(b.item)) - Number(isType(a.item)) || Number(hasNamesake(b)) - Number(hasNamesake(a)),
  );
  let [furthest, trials] = [0, 0];

  function search(next: number, pairs: Pairs): Pairs | undefined {
    if (next === wanted.length) return pairs;
    furthest = Math.max(furthest, next);
    const { item, type } = wanted[next];
    if (pairs.has(item)) return search(next + 1, pairs);
    const further = unusedFor(item, type && renamed(type, renamingOf(pairs)), writer, meanings);
    const candidates = [...used, ...further]
      .filter((each) => each.item.shape === item.shape)
      .toSorted((a, b) => likeness(item, b.item) - likeness(item, a.item));
    for (const candidate of candidates) {
      if (trials++ > MOST_TRIALS) break;
      const extended = new Map(pairs);
      const found = pair(item, stored, candidate, extended) && search(next + 1, extended);
      if (found) return found;
    }
    return undefined;
  }

  const pairs = search(0, new Map());
  if (pairs) return renamed(formulas, renamingOf(pairs));
  const { item } = wanted[furthest];
  const isThere = used.some((each) => each.item.shape === item.shape);
  const noun = isType(item) ? 'type' : 'function';
  if (isThere)
    throw new Unsupported(
      `the ${noun} that is defined here as ${baseName(item)} is does not fit the rest of the lemma`,
    );
  const hasErrors = program.diagnostics.some(({ severity }) => severity === 'error');
  throw new Unsupported(
    `this file has no ${noun} that is defined as ${baseName(item)} is${hasErrors ? ', or an error hides it' : ''}`,
  );
}

/** What the file defines or states, and all that lies under that. */
function usedIn(program: Program, meanings: Meanings): readonly Candidate[] {
  const parts = [
    ...program.inventory().items.map((item) => () => item.translate()),
    ...program.properties.map((property) => () => closure(property.translate())),
  ];
  const supported = parts.flatMap((part) => ifSupported(() => (meanings.legend(part()), [part()])) ?? []);
  const legend = meanings.legend(...supported);
  return legend.map((item) => ({ item, legend }));
}

/** Candidates for the item that the file has access to but may not have used yet, such as a library function. */
function unusedFor(
  item: Item,
  type: Type | undefined,
  writer: Writer,
  meanings: Meanings,
): readonly Candidate[] {
  const parts = ifSupported(() =>
    type ? writer.functionsAt(type, item.name) : [writer.libraryType(item.name)],
  );
  return (parts ?? []).flatMap((part) => {
    const legend = ifSupported(() => meanings.legend(part)) ?? [];
    return legend.filter(({ name }) => name === part?.name).map((each) => ({ item: each, legend }));
  });
}

function mentionedIn(formulas: readonly Term[], legend: Legend): readonly Mentioned[] {
  const found = new Map<Item, Mentioned>();
  encode(formulas, false, (node) => {
    const name = node.kind === 'constant' ? partsOfName(node.name)[1] : node.name;
    const item = legend.find((each) => each.name === name && isType(each) === (node.kind === 'named'));
    if (item && node.kind !== 'variable' && !found.get(item)?.type)
      found.set(item, { item, type: node.kind === 'constant' && name === node.name ? node.type : undefined });
    return '';
  });
  return [...found.values()];
}

/** Adds the two to `pairs`, with all that they rest on, and says whether that is still one to one. */
function pair(
  item: Item,
  stored: Legend,
  { item: partner, legend }: Candidate,
  pairs: Map<Item, Item>,
): boolean {
  const isPartner = (other: Item): boolean => other.name === partner.name && other.kind === partner.kind;
  const known = pairs.get(item);
  if (known) return isPartner(known);
  if (item.shape !== partner.shape || [...pairs.values()].some(isPartner)) return false;
  pairs.set(item, partner);
  return item.mentions.every((place, i) =>
    pair(stored[place], stored, { item: legend[partner.mentions[i]], legend }, pairs),
  );
}

function renamingOf(pairs: Pairs): Renaming {
  const [types, constants] = [new Map<string, string>(), new Map<string, string>()];
  for (const [item, partner] of pairs) {
    (isType(item) ? types : constants).set(item.name, partner.name);
    item.constructors.forEach((each, i) => constants.set(each, partner.constructors[i]));
  }
  return { types, constants };
}

function isType({ kind }: Item): boolean {
  return kind === 'datatype' || kind === 'integers';
}

/** 2 for the same name in the same module, 1 for the same name elsewhere, and otherwise 0. */
function likeness(item: Item, other: Item): number {
  return Number(item.name === other.name) + Number(baseName(item) === baseName(other));
}

/** Without its module and the marks of a copy: `sort` for `Data.List.sort@Prelude.Int`. */
function baseName({ name }: Item): string {
  return name
    .replace(/(?<=[^.])(?:@[\p{L}'].*|#\d+| of .*)$/u, '')
    .replace(/^(?:\p{L}[\p{L}\d_']*\.)+(?=.)/u, '');
}
