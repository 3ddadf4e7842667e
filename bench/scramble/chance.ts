/** The seeded choices of a scrambling: meaningless names, and orders. */
import { createHash } from 'node:crypto';
import { type Random, seeded } from '../../prover/evaluate/inputs.ts';

export const NAME_LENGTH = 5;

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const DIGITS = '0123456789';
const SYMBOLS = '!$%&*+/<=>?^~';

export class Chance {
  readonly #random: Random;
  readonly #given = new Set<string>();

  /** The text takes part, so that the files of a suite are not all scrambled alike. */
  constructor(seed: number, text: string) {
    this.#random = seeded(createHash('sha256').update(`${seed} ${text}`).digest().readInt32BE());
  }

  /** A new name in lower case. The digit in second place keeps it apart from keywords and the libraries' names. */
  word(): string {
    return this.#fresh([LETTERS, DIGITS, ...Array<string>(NAME_LENGTH - 2).fill(LETTERS)]);
  }

  /** A new operator, which is one character shorter than a word. */
  operator(): string {
    return this.#fresh(Array<string>(NAME_LENGTH - 1).fill(SYMBOLS));
  }

  /** In an order in which each item comes after those of the items that it needs. These must form no cycle. */
  shuffled<T>(items: readonly T[], needs: (item: T) => readonly T[] = () => []): T[] {
    const waiting = new Set(items);
    const order: T[] = [];
    while (waiting.size > 0) {
      const ready = [...waiting].filter((item) => !needs(item).some((other) => waiting.has(other)));
      const next = ready[this.#random(ready.length)];
      waiting.delete(next);
      order.push(next);
    }
    return order;
  }

  #fresh(alphabets: readonly string[]): string {
    const name = alphabets.map((alphabet) => alphabet[this.#random(alphabet.length)]).join('');
    if (this.#given.has(name)) return this.#fresh(alphabets);
    this.#given.add(name);
    return name;
  }
}
