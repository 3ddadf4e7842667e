/**
 * Follows the attribute `fundef_cong`. Isabelle's function package finds the recursive calls of a definition, and the
 * conditions of each, by the congruence rules in force. A rule that is added or removed thus changes the domain of a
 * later function, and with it where the equations hold.
 */
import { LayeredMap } from '../../layered-map.ts';
import type { Command } from '../syntax/commands.ts';
import { placeOf } from '../syntax/source.ts';
import type { Token } from '../syntax/tokens.ts';
import { type Entity, headAndArgs, type RuleChange, type Typed } from '../entities.ts';

const MARKS = ['fundef_cong', 'recdef_cong'];
/** Attributes that leave a theorem as it is. */
const DECLARING = [...MARKS, 'add', 'del', 'simp', 'cong', 'code', 'intro', 'iff', 'mono'];

const EQUALITIES = ['Main.eq', 'Main.iff', 'Main.equiv'];
const CONNECTIVES = ['Main.conj', 'Main.disj', 'Main.implies'];
const RULES_OF_CONNECTIVES = ['conj_cong', 'rev_conj_cong', 'disj_cong', 'imp_cong'];

/** A token outside square brackets, with the attributes that follow it. */
interface Item {
  readonly token: Token;
  readonly attributes: Token[];
}

/**
 * The congruence rules that have been added or removed so far. A change is taken to be permanent, even inside a context
 * or a bundle. ML code needs no tracking here, as no term is read after code that could make a change.
 */
export class Congruences {
  changes: readonly RuleChange[];
  /** What each name of a theorem states. That is unknown if it was not understood, or names several. */
  readonly #theorems = new LayeredMap<string, Typed | undefined>();

  constructor(imports: readonly Congruences[]) {
    this.changes = [...new Set(imports.flatMap(({ changes }) => changes))];
    for (const other of imports) this.#theorems.merge(other.#theorems, () => undefined);
  }

  /** Must be called for every command. `formula` is the statement of one that is a supported lemma. */
  note(command: Command, formula?: Typed): void {
    const { keyword } = command;
    const items = itemsOf(command);
    const change = (applies?: RuleChange['applies']): void => {
      this.changes = [...this.changes, { applies, place: placeOf(keyword) }];
    };
    const marked = items.filter(({ attributes }) => attributes.some(({ text }) => MARKS.includes(text)));
    if (marked.length > 0) {
      const isAsStated = items.every(({ attributes }) =>
        attributes.every(({ kind, text }) => kind === 'symbol' || DECLARING.includes(text)),
      );
      const names = formula ? undefined : namesIn(keyword.text, items, marked);
      if (!isAsStated || (!formula && !names)) change();
      else if (formula) change(subjectOf(formula));
      else for (const name of names ?? []) change(this.#subjectOf(name));
    }
    for (const [i, { token }] of items.entries())
      if (i > 0 && [':', '='].includes(items[i + 1]?.token.text))
        this.#name(token.text, i === 1 ? formula : undefined);
  }

  #name(name: string, formula: Typed | undefined): void {
    const isTaken = this.#theorems.has(name) && this.#theorems.get(name) !== formula;
    this.#theorems.set(name, isTaken ? undefined : formula);
  }

  #subjectOf(name: string): RuleChange['applies'] {
    if (!this.#theorems.has(name) && RULES_OF_CONNECTIVES.includes(name)) return isConnective;
    const formula = this.#theorems.get(name);
    return formula && subjectOf(formula);
  }
}

/** The first is the command's keyword. */
function itemsOf({ keyword, tokens }: Command): readonly Item[] {
  const items: Item[] = [{ token: keyword, attributes: [] }];
  let depth = 0;
  for (const token of tokens) {
    if (token.kind === 'symbol' && token.text === '[') depth++;
    if (depth > 0) items[items.length - 1].attributes.push(token);
    else items.push({ token, attributes: [] });
    if (token.kind === 'symbol' && token.text === ']') depth = Math.max(0, depth - 1);
  }
  return items;
}

/** The theorems that `declare` or `lemmas` may give the attribute to. */
function namesIn(
  keyword: string,
  items: readonly Item[],
  marked: readonly Item[],
): readonly string[] | undefined {
  const texts = (some: readonly Item[]): readonly string[] => some.map(({ token }) => token.text);
  if (keyword === 'declare') return texts(marked);
  return keyword === 'lemmas' ? texts(items).slice(texts(items).indexOf('=') + 1) : undefined;
}

function isConnective({ name }: Entity): boolean {
  return CONNECTIVES.includes(name);
}

/**
 * Which terms a congruence rule may apply to: those with the head of its conclusion. If that is a constant of `Main`,
 * it may be an abbreviation in Isabelle, and the rule about another constant. A function of the theory gets the rule as
 * a hint, which the prover proves before it uses it.
 */
function subjectOf(rule: Typed, rest = rule): RuleChange['applies'] {
  const [head, [first, second]] = headAndArgs(rest);
  const name = head.kind === 'constant' ? head.entity.name : '';
  if (name === 'Main.imp' && second) return subjectOf(rule, second);
  if (name === 'Main.all' && first.kind === 'lambda') return subjectOf(rule, first.body);
  const [fn] = EQUALITIES.includes(name) && second ? headAndArgs(first) : [];
  if (fn?.kind !== 'constant') return undefined;
  const { entity } = fn;
  if (isConnective(entity)) return isConnective;
  if (entity.name.startsWith('Main.') || entity.meaning.kind === 'abbreviation') return undefined;
  if (entity.meaning.kind === 'function') entity.meaning.congruence = rule;
  return (other) => other === entity;
}
