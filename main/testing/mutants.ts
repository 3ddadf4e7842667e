/** Damages a valid input, in the same way for the same seed. */
import { type Random, seeded } from '../../prover/evaluate/inputs.ts';

/** `ZENO_FUZZ=50` makes fifty times as many. */
const SCALE = Number(process.env.ZENO_FUZZ ?? 1);

const PIECE = /[\w']+|[^\S\n]+|[!#$%&*+./<=>?@^|~:-]+|[^]/gu;
const STRAYS = [
  ...'()[]{}"\'`\\|,;:.=_-\n\t\u00a0\u200b“’‹›λ∀😀',
  ...'{- -} (* *) -1 0 1e9 99999999999999999999 null true [] {} () constructor __proto__'.split(' '),
];

type Edit = (pieces: string[], at: number, random: Random) => unknown;

const pick = <T>(items: readonly T[], random: Random): T => items[random(items.length)];
const sortOf = (piece: string): string =>
  piece[0].replace(/[a-z]/, 'a').replace(/[A-Z]/, 'A').replace(/\d/, '0');

/** Most often leaves the grammar intact, and so reaches what comes after the parser. */
const swapAlike: Edit = (pieces, at, random) => {
  const words = pieces.flatMap((piece, i) => (/\w/.test(piece) ? [i] : []));
  const chosen = words.length > 0 ? pick(words, random) : at;
  const sort = sortOf(pieces[chosen]);
  pieces[chosen] = pick(
    pieces.filter((piece) => sortOf(piece) === sort),
    random,
  );
};

const EDITS: readonly Edit[] = [
  swapAlike,
  swapAlike,
  swapAlike,
  (pieces, at) => pieces.splice(at, 1),
  (pieces, at, random) => pieces.splice(at, 1 + random(12)),
  (pieces, at, random) => pieces.splice(at, random(2), pick(STRAYS, random)),
  (pieces, at, random) => pieces.splice(at, random(2), pick(pieces, random)),
  (pieces, at, random) => pieces.splice(at, 0, ...pieces.slice(at, at + 1 + random(6))),
  (pieces, at, random) =>
    pieces.splice(at, 0, ...pieces.slice(random(pieces.length)).slice(0, 1 + random(20))),
  (pieces, at, random) => pieces.splice(random(4) === 0 ? at : pieces.indexOf('\n', at)),
  (pieces, at, random) => {
    const lines = pieces
      .splice(0)
      .join('')
      .split(/(?<=\n)/);
    lines.splice(random(lines.length), random(2), random(2) ? '' : pick(lines, random));
    pieces.push(...(lines.join('').match(PIECE) ?? []));
  },
  // A group in brackets gives way to another, or to nothing.
  (pieces, at, random) => {
    const [start, end] = groupFrom(pieces, at);
    pieces.splice(
      start,
      end - start,
      ...(random(4) ? pieces.slice(...groupFrom(pieces, random(pieces.length))) : []),
    );
  },
];

function groupFrom(pieces: readonly string[], from: number): [number, number] {
  const start = pieces.findIndex((piece, i) => i >= from && '([{'.includes(piece));
  for (let end = start, depth = 0; end >= 0 && end < pieces.length; end++) {
    depth += Number('([{'.includes(pieces[end])) - Number(')]}'.includes(pieces[end]));
    if (depth === 0) return [start, end + 1];
  }
  return [from, from];
}

export function* mutantsOf(text: string, count: number, seed = 0): Generator<string> {
  const original = text.match(PIECE) ?? [];
  const random = seeded(seed);
  for (let i = 0; i < count * SCALE; i++) {
    const pieces = [...original];
    for (let edits = pick([1, 1, 1, 2, 3], random); edits > 0 && pieces.length > 0; edits--)
      pick(EDITS, random)(pieces, random(pieces.length), random);
    yield pieces.join('');
  }
}
