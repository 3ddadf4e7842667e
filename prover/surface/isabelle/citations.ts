/** Which lemmas the user's proof of a lemma draws on: by name, or because an attribute has given them to every proof. */
import type { Command } from '../../languages/isabelle/syntax/commands.ts';
import { placeOf } from '../../languages/isabelle/syntax/source.ts';
import type { Token } from '../../languages/isabelle/syntax/tokens.ts';
import type { Read } from '../../languages/isabelle/theories.ts';
import type { Place } from '../../report.ts';
import type { Bearing } from '../surface.ts';

/** The attributes that hand a lemma to `simp` or `auto`. */
const AUTOMATIC = ['simp', 'iff', 'intro', 'elim', 'dest'];

interface Stated {
  /** Its place among the lemmas of all the theories, each of which comes after those that it imports. */
  readonly index: number;
  readonly cites: ReadonlySet<Stated>;
  /** The index of the first lemma for which it has an automatic attribute. */
  automaticFrom: number;
}

function keyOf({ file, line, column }: Place): string {
  return `${line}:${column}:${file}`;
}

function isAutomatic(tokens: readonly Token[]): boolean {
  return tokens.some(
    ({ kind, text }, i) =>
      kind === 'name' &&
      AUTOMATIC.includes(text) &&
      ['[', ','].includes(tokens[i - 1]?.text) &&
      tokens[i + 1]?.text !== 'del',
  );
}

export class Citations {
  readonly #stated = new Map<string, Stated>();
  /** By name, what it stands for in the theories so far. */
  readonly #facts = new Map<string, readonly Stated[]>();

  /** Each of the files comes after those that it imports. */
  constructor(files: readonly Read[]) {
    for (const { name, outline, claims } of files) {
      const waiting = claims.toReversed();
      for (const [i, { command }] of outline.entries()) {
        const end = outline[i + 1]?.command.keyword.start ?? Infinity;
        for (let claim = waiting.at(-1); claim && claim.span.start < end; claim = waiting.at(-1)) {
          this.#state(command, placeOf(claim.span), name.text);
          waiting.pop();
        }
        if (['lemmas', 'declare'].includes(command.keyword.text)) this.#collect(command, name.text);
      }
    }
  }

  /** What the lemma at one place is to the proof of that at another. Undefined if it is stated later. */
  bearing(lemma: Place, goal: Place): Bearing | undefined {
    const [used, user] = [lemma, goal].map((place) => this.#stated.get(keyOf(place)));
    if (!used || !user || used.index >= user.index) return undefined;
    return user.cites.has(used) ? 'cited' : used.automaticFrom <= user.index ? 'automatic' : 'earlier';
  }

  #named(tokens: readonly Token[]): readonly Stated[] {
    return tokens.flatMap(({ text }) => this.#facts.get(text) ?? []);
  }

  #name(name: string, theory: string, facts: readonly Stated[]): void {
    for (const key of [name, `${theory}.${name}`]) this.#facts.set(key, facts);
  }

  #state({ tokens, proof }: Command, place: Place, theory: string): void {
    const index = this.#stated.size;
    const cites = new Set(this.#named(proof.flatMap((step) => step.tokens)));
    const stated = { index, cites, automaticFrom: isAutomatic(tokens) ? index : Infinity };
    this.#stated.set(keyOf(place), stated);
    const isPremise = (i: number): boolean =>
      ['assumes', 'fixes'].includes(
        tokens.slice(0, i).findLast(({ text }) => ['assumes', 'fixes', 'shows'].includes(text))?.text ?? '',
      );
    for (const [i, { kind, text }] of tokens.entries())
      if (kind === 'name' && [':', '['].includes(tokens[i + 1]?.text) && !isPremise(i))
        this.#name(text, theory, [stated]);
  }

  /** `lemmas name [attributes] = facts`, or `declare facts [attributes]`. */
  #collect({ tokens }: Command, theory: string): void {
    const sign = tokens.findIndex(({ kind, text }) => kind === 'symbol' && text === '=');
    const facts = this.#named(tokens.slice(sign + 1));
    if (sign > 0 && tokens[0].kind === 'name') this.#name(tokens[0].text, theory, facts);
    if (isAutomatic(tokens))
      for (const each of facts) each.automaticFrom = Math.min(each.automaticFrom, this.#stated.size);
  }
}
