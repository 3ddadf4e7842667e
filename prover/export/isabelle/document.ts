/** The theory that is being written: blocks of text, each written once and after those that it needs. */
import { Namespace } from './names.ts';

/** Something has no counterpart in the theory. The message says what, to the user. */
export class Unexportable extends Error {}

export interface Block {
  readonly text: string;
  readonly needs: ReadonlySet<Block>;
}

export class Document {
  readonly names = new Namespace();
  readonly blocks: Block[] = [];
  readonly #written = new Map<string, { readonly value: unknown; readonly block: Block }>();
  /** For each piece of work under way, the blocks that it has asked for. */
  readonly #asked: Set<Block>[] = [];
  #latest: Block | undefined;

  /** The value that `once` made under a key, if any. Its block is noted as needed. The caller must know its type. */
  find<T>(key: string): T | undefined {
    const written = this.#written.get(key);
    if (written) this.need([(this.#latest = written.block)]);
    return written?.value as T | undefined;
  }

  /** Writes a block unless the key has one. `make` gives a value, such as a name, and the lines that declare it. */
  once<T>(key: string, make: () => readonly [T, readonly string[]]): T {
    if (!this.#written.has(key)) {
      const [[value, lines], needs] = this.tracking(make);
      const block = { text: lines.join('\n'), needs };
      if (lines.length > 0) this.blocks.push(block);
      this.#written.set(key, { value, block });
    }
    return this.find<T>(key) as T;
  }

  /** Files a value under a second key for the block that `find` or `once` gave last. */
  alias<T>(key: string, value: T): void {
    this.#written.set(key, { value, block: this.#latest as Block });
  }

  need(blocks: Iterable<Block>): void {
    for (const block of blocks) this.#asked.at(-1)?.add(block);
  }

  /** A lemma, given all that follows its name. */
  lemma(hint: string, rest: string): string {
    return this.once(`lemma ${rest}`, () => {
      const name = this.names.fact(hint);
      return [name, [`lemma ${name}:${rest}`]];
    });
  }

  /** The result of some work, and the blocks that it needs. */
  tracking<T>(work: () => T): readonly [T, ReadonlySet<Block>] {
    const asked = new Set<Block>();
    this.#asked.push(asked);
    try {
      return [work(), asked];
    } finally {
      this.#asked.pop();
      this.need(asked);
    }
  }
}

/** Indentation stops here, as a proof nests one block for each guard of a function, and there may be hundreds. */
const DEEPEST = ' '.repeat(40);

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => (line.startsWith(DEEPEST) ? line : `  ${line}`));
}

/** A comment, with the text changed so that nothing in it can end the comment or be read as an Isabelle symbol. */
export function comment(text: string): string {
  const plain = text.replace(/\s+/g, ' ').replace(/\(\*/g, '( *').replace(/\*\)/g, '* )');
  return `(* ${plain.replace(/\\(?=<)|[^ -~∀∃λ⇒⟹⟶⟷∧∨¬≤≥≠⋀×∈∉⟦⟧]/gu, '?')} *)`;
}
