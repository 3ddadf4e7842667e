/** What the moves of a transcript rest on. */
import type { FunctionDefinition } from '../trusted/logic/declarations.ts';
import { headName, subterms, type Term } from '../trusted/logic/terms.ts';
import type { Type } from '../trusted/logic/types.ts';
import { declaredBy, type Move, type Transcript } from '../trusted/transcript.ts';

/** A list of moves, in which those about a name are found without a scan. */
export class MoveIndex {
  readonly all: Move[] = [];
  readonly #declaring = new Map<string, number>();
  readonly #about = { termination: new Map<string, number[]>(), congruence: new Map<string, number[]>() };
  /** For each move, the earlier ones without which the kernel would not take it. */
  readonly #premises: (readonly number[] | undefined)[] = [];

  constructor(moves: readonly Move[] = []) {
    for (const move of moves) this.add(move);
  }

  /** Gives its index. */
  add(move: Move): number {
    const index = this.all.push(move) - 1;
    for (const name of declaredBy(move)) this.#declaring.set(name, index);
    if (move.kind === 'termination' || move.kind === 'congruence') {
      const about = this.#about[move.kind];
      about.set(move.name, [...(about.get(move.name) ?? []), index]);
    }
    return index;
  }

  /** In order, with the proofs that the functions among them terminate. That is not asked of one that `isEvident`. */
  neededFor(
    { goals, roots }: Omit<Transcript, 'moves'>,
    isEvident?: (name: string) => boolean,
  ): readonly number[] {
    const needed = new Set([...goals, ...roots.flatMap((name) => this.#declaring.get(name) ?? [])]);
    for (const index of needed) {
      const move = this.all[index];
      for (const each of (this.#premises[index] ??= this.#premisesOf(move, index))) needed.add(each);
      for (const { name } of move.kind === 'functions' ? move.group : [])
        for (const each of (!isEvident?.(name) && this.#about.termination.get(name)) || []) needed.add(each);
    }
    return [...needed].sort((a, b) => a - b);
  }

  #premisesOf(move: Move, index: number): readonly number[] {
    return [
      ...('uses' in move ? move.uses : []),
      ...[...mentionedIn(move)].flatMap((name) => this.#declaring.get(name) ?? []),
      ...(move.kind === 'functions' ? receiversOf(move.group) : [])
        .flatMap((name) => this.#about.congruence.get(name) ?? [])
        .filter((earlier) => earlier < index),
    ];
  }
}

/** The names in all the terms and types of some data, in the form that `declaredBy` gives. */
export function mentionedIn(data: object): ReadonlySet<string> {
  const names = new Set<string>();
  const parts = new Set<object>([data]);
  for (const part of parts) {
    const node = 'id' in part ? (part as Term | Type) : undefined;
    if (node?.kind === 'constant') names.add(node.name);
    if (node?.kind === 'named') names.add(`type ${node.name}`);
    for (const inner of Object.values(part))
      if (typeof inner === 'object' && inner !== null) parts.add(inner);
  }
  return names;
}

/** The functions in whose arguments a group recurs. */
export function receiversOf(group: readonly FunctionDefinition[]): readonly string[] {
  const calls = group
    .flatMap(({ body }) => [...subterms(body)])
    .filter((part) => part.kind === 'application');
  const receiving = calls.filter(({ args }) => args.some((arg) => recursIn(arg, group)));
  return [...new Set(receiving.flatMap((call) => headName(call) ?? []))];
}

export function recursIn(term: Term, group: readonly { readonly name: string }[]): boolean {
  return [...subterms(term)].some(
    (part) => part.kind === 'constant' && group.some(({ name }) => name === part.name),
  );
}
