/** Which case splits Isabelle's automation makes by itself, given which rules, and which it has to be told. */
import type { Entity, Typed } from '../languages/isabelle/entities.ts';
import { NAT, PRODUCT } from '../languages/isabelle/translate/types.ts';
import { operands } from '../trusted/logic/formulas.ts';
import { argsOf, headName, headOf, subterms, type Term } from '../trusted/logic/terms.ts';
import { BOOL } from '../trusted/logic/types.ts';
import { analysedIn, type Definitions, isOfMain } from './definitions.ts';
import { allSplits, type Sketch, type Split } from './sketch.ts';
import { ZERO } from './terms.ts';

export class Splitting {
  readonly #definitions: Definitions;
  readonly #unfolded: readonly Entity[];
  /** The names of the types that a `case` in the goal may be on. */
  readonly #analysed: readonly string[];

  /** `written` is the source of the statement and of the `unfolded` functions. A new lemma has a `statement` in place of its source. */
  constructor(
    definitions: Definitions,
    unfolded: readonly Entity[],
    written: readonly Typed[],
    statement: Term | undefined,
  ) {
    const parts = statement ? [...subterms(statement)] : [];
    const stated = parts.flatMap((part) => /^case (.+\..+)/.exec(headName(part) ?? '')?.[1] ?? []);
    const hidden = unfolded.some(({ name }) => /^Main\.map_(?:add|comp)$/.test(name)) ? ['Main.option'] : [];
    this.#definitions = definitions;
    this.#unfolded = unfolded;
    this.#analysed = [...new Set([...analysedIn(written), ...stated, ...hidden])];
  }

  /** What goes after `split:`. An `if` is split without a rule, unless it stands in a premise. */
  rulesFor(sketch: Sketch, hasPremises: boolean): readonly string[] {
    const splits = allSplits(sketch);
    const isSplit = (name: string): boolean =>
      name === PRODUCT ||
      splits.some(({ term }) => term.type.name === (name === NAT.name ? BOOL.name : name));
    const labelOf = (name: string): string =>
      this.#definitions.constants.types.get(name)?.label ?? name.toLowerCase();
    const rules = this.#analysed.filter(isSplit).map((name) => `${labelOf(name)}.splits`);
    return hasPremises && splitsIfs(sketch) ? [...rules, 'if_splits'] : rules;
  }

  /** The term to give to `cases`, unless the automation makes the split by itself. */
  subjectOf(split: Split): Term | undefined {
    const { term, isAnalysed, waiting } = split;
    const definitions = this.#definitions;
    if (this.#isWorkedOut(split)) return undefined;
    const [number, zero] = operands('=', term) ?? [];
    if (zero === ZERO && this.#unfolded.some((each) => definitions.countsDown(each)))
      return headName(number) === 'add' ? undefined : number;
    const isMatched = waiting.some(([constant, position]) => {
      const entity = definitions.entityOf(constant);
      return (
        entity !== undefined &&
        definitions.matchesOn(entity, position) &&
        !/^Main\.(?:fst|snd)$/.test(entity.name)
      );
    });
    if (isMatched) return term;
    if (term.type === BOOL)
      return isAnalysed ||
        split.isConcluded ||
        /^(?:and|or|implies|forall|exists)$/.test(headName(term) ?? '')
        ? undefined
        : term;
    const isAutomatic =
      isAnalysed && term.kind === 'variable' && term.type.name !== PRODUCT && waiting.length === 0;
    return this.#analysed.includes(term.type.name) || isAutomatic ? undefined : term;
  }

  /** Whether the value of a call shows without a split on it: its own arguments are split, or `Main` has rules for it. */
  #isWorkedOut({ term, waiting, branches }: Split): boolean {
    const isMain = (each: Term): boolean => isOfMain(this.#definitions.entityOf(each) ?? { name: '' });
    if (term.type === BOOL || term.kind === 'variable') return false;
    const inner = branches.flatMap(({ sketch }) => allSplits(sketch));
    return (
      inner.some(
        (each) => argsOf(term).includes(each.term) && each.waiting.some(([head]) => head === headOf(term)),
      ) ||
      (headName(term) === 'Main.append' && waiting.length > 0 && waiting.every(([head]) => isMain(head)))
    );
  }
}

export function splitsIfs(sketch: Sketch): boolean {
  return allSplits(sketch).some(({ term, isAnalysed }) => term.type === BOOL && isAnalysed);
}
