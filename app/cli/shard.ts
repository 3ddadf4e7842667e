/** `--shard I/N`: the properties of a run are dealt out in turn, like cards. */
import { InvalidArgumentError } from 'commander';

export interface Shard {
  /** From 1 to `count`. */
  readonly index: number;
  readonly count: number;
}

export function readShard(text: string): Shard {
  const [index, count] = /^(\d{1,9})\/(\d{1,9})$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (1 <= index && index <= count) return { index, count };
  throw new InvalidArgumentError('It must be I/N, with I from 1 to N, as in 2/4.');
}

/** `before` is the number of items that were dealt ahead of these. */
export function shareOf<T>({ index, count }: Shard, items: readonly T[], before: number): T[] {
  return items.filter((_, position) => (before + position) % count === index - 1);
}
