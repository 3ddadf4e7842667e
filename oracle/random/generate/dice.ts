/** Random choices from a seed. */

export type Weighted<T> = readonly [weight: number, make: () => T];

export class Dice {
  #state: number;
  #names = 0;

  constructor(seed: number, stream: number) {
    this.#state = seed;
    this.#state = this.#next() ^ stream;
    this.#state = this.#next();
  }

  /** A counter, with its bits mixed. */
  #next(): number {
    let bits = (this.#state = (this.#state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return (bits ^ (bits >>> 16)) >>> 0;
  }

  below(limit: number): number {
    return this.#next() % limit;
  }

  chance(probability: number): boolean {
    return this.#next() < probability * 2 ** 32;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  shuffled<T>(items: readonly T[]): T[] {
    const rest = [...items];
    return items.map(() => rest.splice(this.below(rest.length), 1)[0]);
  }

  several<T>(least: number, most: number, make: (index: number) => T): T[] {
    return Array.from({ length: least + this.below(most - least + 1) }, (_, index) => make(index));
  }

  choose<T>(...options: readonly Weighted<T>[]): T {
    let point = (this.#next() / 2 ** 32) * options.reduce((sum, [weight]) => sum + weight, 0);
    const [, make] = options.find(([weight]) => (point -= weight) < 0) ?? options[0];
    return make();
  }

  fresh(stem: string): string {
    return `${stem}${this.#names++}`;
  }
}
