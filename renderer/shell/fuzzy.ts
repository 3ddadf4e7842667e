/** Finds what was meant by a few typed letters. */

export interface Match<T> {
  readonly item: T;
  /** The offsets in the item's text that the letters matched. */
  readonly offsets: ReadonlySet<number>;
}

/** Best first, and equals in the order given. Each word of the query must occur, if need be with gaps. */
export function search<T>(items: readonly T[], textOf: (item: T) => string, query: string): Match<T>[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  return items
    .flatMap((item) => {
      const text = textOf(item).toLowerCase();
      const found = words.map((word) => locate(word, text));
      if (!found.every((offsets) => offsets !== null)) return [];
      const cost = found.reduce((sum, offsets) => sum + costOf(offsets, text), 0);
      return [{ item, offsets: new Set(found.flat()), cost }];
    })
    .sort((a, b) => a.cost - b.cost);
}

function locate(word: string, text: string): number[] | null {
  const offsets: number[] = [];
  let from = Math.max(0, text.indexOf(word));
  for (const letter of word.split('')) {
    from = text.indexOf(letter, from) + 1;
    if (from === 0) return null;
    offsets.push(from - 1);
  }
  return offsets;
}

/** Each run of letters costs something, and more if it starts inside a word. */
function costOf(offsets: readonly number[], text: string): number {
  const starts = offsets.filter((offset, index) => offsets[index - 1] !== offset - 1);
  return starts.reduce((sum, at) => sum + (at === 0 ? 1 : /[\p{L}\d]/u.test(text[at - 1]) ? 5 : 2), 0);
}
