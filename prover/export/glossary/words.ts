/** A word for each name, such that no two look alike and none looks like a part of the logic. Labels are only hints. */

const RESERVED = `Bool Integer True False not and or implies forall exists seq let below convert add subtract multiply
  divide modulo less atMost div mod if then else case of = + - * < . :: |`;
const OPERATOR = /^[!#$%&*+./<=>?@\\^|~:-]+$/;
const BRACKETS = /^(\[\]|\(,*\))$/;
const LONGEST = 40;

/** Its words are ASCII, so that there are no homoglyphs, and the logic's signs are not. */
export class Words {
  readonly #taken: Set<string>;

  constructor(taken: Iterable<string> = RESERVED.split(/\s+/)) {
    this.#taken = new Set(taken);
  }

  /** An independent copy: a word that is claimed in it stays free in this one. */
  copy(): Words {
    return new Words(this.#taken);
  }

  /** For a constant, which may be an operator. */
  claim(label: string): string {
    const bare = label.slice(0, LONGEST).replace(/^\((.+)\)$/, '$1');
    if (BRACKETS.test(label) && label.length <= LONGEST) return this.#free(label);
    return OPERATOR.test(bare) ? this.#free(bare) : this.identifier(label);
  }

  identifier(label: string): string {
    const word = label.slice(0, LONGEST).replace(/[^\w']+/g, '_');
    return this.#free(/^[A-Za-z]/.test(word) ? word : `x${word}`);
  }

  #free(word: string): string {
    let free = word;
    for (let n = 1; this.#taken.has(free); n++) free = `${word}'${n > 1 ? n : ''}`;
    this.#taken.add(free);
    return free;
  }
}

export function isOperator(word: string): boolean {
  return OPERATOR.test(word[0]);
}
