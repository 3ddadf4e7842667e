/** Writes the proof of one goal that needs no induction: a line with its facts and case splits, or else a block of cases. */
import { NAT } from '../languages/isabelle/translate/types.ts';
import type { Symbols } from '../trusted/kernel/index.ts';
import type { Term, Variable } from '../trusted/logic/terms.ts';
import { BOOL } from '../trusted/logic/types.ts';
import { labelOf } from './cases.ts';
import type { Kits, Scope } from './kits.ts';
import { block, caseLine, quoted, shown, usingLine } from './layout.ts';
import { type Closer, closerFor, enclosed, type Kit, type Method, methodOf, onAllGoals } from './methods.ts';
import type { Setting } from './setting.ts';
import { allSplits, merged, type Sketch, sketchesUnder, type Split } from './sketch.ts';
import { splitsIfs } from './splitting.ts';

/** A line with more cases than this becomes a block. */
const MOST_CASES = 36;
/** A sketch that splits more often is left to the automation. */
const MOST_BLOCKS = 12;

export class Steps {
  readonly kits: Kits;
  readonly #setting: Setting;
  readonly #symbols: Symbols;

  readonly #closer: Closer | undefined;

  #blocks = 0;
  #mostBlocks = MOST_BLOCKS;

  /** Without a `closer`, each goal gets the likeliest. */
  constructor(setting: Setting, symbols: Symbols, kits: Kits, closer: Closer | undefined) {
    this.#setting = setting;
    this.#symbols = symbols;
    this.kits = kits;
    this.#closer = closer;
  }

  /** Leaves to the automation what would take a block of cases. */
  flatten(): void {
    this.#mostBlocks = 0;
  }

  /** Whether a goal needs an instance or a split that only its own names can give. */
  isSpecial(sketch: Sketch, scope: Scope): boolean {
    const instances = this.kits.toolsOf(sketch, scope).filter((tool) => tool.kind === 'instance');
    return (
      this.kits
        .toolsOf(sketch, scope)
        .some(
          (tool) =>
            tool.kind === 'witness' &&
            tool.term.kind !== 'variable' &&
            tool.term.variables.length > 0 &&
            this.#setting.phrasing.argument(tool.term, scope.names),
        ) ||
      instances.some((tool) => this.kits.tools.instance(tool, scope.names) !== undefined) ||
      this.#subjects(sketch, scope).length > 0 ||
      this.#blockSplit(sketch, scope) !== undefined
    );
  }

  /** The method for goals that are given nothing of their own. */
  method(sketch: Sketch, isSeveral = true): Method {
    const { kit, instances } = this.kits.kitFor(sketch, { names: new Map(), facts: [] });
    const { text, isGlobal } = this.#method(kit, isSeveral);
    return instances.length === 0
      ? { text, isGlobal }
      : { text: `use ${instances.join(' ')} in ‹${text}›`, isGlobal };
  }

  needsBlock(sketch: Sketch, scope: Scope): boolean {
    return this.#blockSplit(sketch, scope) !== undefined;
  }

  /** `isSeveral` says that the proof has to close several goals. */
  proof(sketch: Sketch, scope: Scope, isSeveral = false): readonly string[] {
    const split = isSeveral ? undefined : this.#blockSplit(sketch, scope);
    return split ? this.#block(split, sketch, scope) : this.line(sketch, scope, isSeveral);
  }

  line(sketch: Sketch, scope: Scope, isSeveral = false): readonly string[] {
    const witnesses = isSeveral
      ? []
      : this.kits.witnesses(sketch, scope).map((text) => `rule_tac x = ${text} in exI`);
    const { kit, instances } = this.kits.kitFor(sketch, scope, witnesses.length > 0);
    const splits = isSeveral
      ? []
      : [...witnesses, ...this.#subjects(sketch, scope).map(({ text }) => `cases ${text}`)];
    // The equation of a case goes into the assumptions, where an `if` is not split otherwise.
    const hasIfs = splits.length > 0 && scope.facts.length > 0 && splitsIfs(sketch);
    const split = [...new Set([...kit.split, ...(hasIfs ? ['if_splits'] : [])])];
    const method = this.#method({ ...kit, split }, isSeveral || splits.length > 0);
    const facts = [...scope.facts, ...instances];
    const methods =
      splits.length > 0
        ? `(${splits.join('; ')}) ${onAllGoals(method)}`
        : isSeveral
          ? onAllGoals(method)
          : enclosed(method.text);
    return [...usingLine(facts), `by ${methods}`];
  }

  /** The scope with names for some more variables, and those names. They may be those of `freed`. */
  naming(
    variables: readonly Variable[],
    scope: Scope,
    freed: readonly Term[] = [],
  ): readonly [Scope, readonly string[]] {
    const names = new Map([...scope.names].filter(([each]) => !freed.includes(each)));
    for (const each of variables)
      names.set(each, this.#setting.phrasing.nameFor(each, new Set(names.values())));
    return [{ ...scope, names }, variables.map((each) => names.get(each) as string)];
  }

  #method(kit: Kit, isSeveral: boolean): Method {
    return methodOf(this.#closer ?? closerFor(kit), kit, isSeveral);
  }

  /** The terms in scope that `cases` has to be given, each with the number of its cases. */
  #subjects(sketch: Sketch, { names }: Scope): readonly { readonly text: string; readonly count: number }[] {
    // The methods for logic make their own splits on formulas.
    const isLogic = this.kits.common.traits.includes('logic');
    const subjects = allSplits(sketch).flatMap((split) => {
      const subject =
        isLogic && split.term.type === BOOL ? undefined : this.kits.tools.splitting.subjectOf(split);
      const text = subject && this.#setting.phrasing.argument(subject, names);
      return text ? [[text, split.branches.length] as const] : [];
    });
    return [...new Map(subjects)].map(([text, count]) => ({ text, count }));
  }

  /** The split that has to be a block, as what stands under it needs names for its fields or is too much for a line. */
  #blockSplit(sketch: Sketch, scope: Scope): Split | undefined {
    if (this.#blocks >= this.#mostBlocks) return undefined;
    const isWritable = ({ term }: Split): boolean =>
      (!this.#symbols.datatype(term.type) ||
        this.#symbols.constructors(term.type).every((each) => !this.#setting.definitions.isForeign(each))) &&
      this.#setting.phrasing.argument(term, scope.names) !== undefined;
    const needsNames = (split: Split): boolean =>
      isWritable(split) &&
      split.branches.some(({ fields, sketch: inner }) => {
        const terms = [
          ...this.kits.toolsOf(inner, scope).flatMap((tool) => (tool.kind === 'instance' ? tool.terms : [])),
          ...allSplits(inner).map((each) => this.kits.tools.splitting.subjectOf(each)),
        ];
        return (
          terms.some((term) => term?.variables.some((each) => fields.includes(each))) ||
          inner.splits.some(needsNames)
        );
      });
    const count = this.#subjects(sketch, scope).reduce((product, each) => product * each.count, 1);
    return (
      sketch.splits.find(needsNames) ?? (count > MOST_CASES ? sketch.splits.find(isWritable) : undefined)
    );
  }

  #block(split: Split, sketch: Sketch, scope: Scope): readonly string[] {
    this.#blocks++;
    const { phrasing, definitions } = this.#setting;
    const subject = this.kits.tools.splitting.subjectOf(split) ?? split.term;
    const others = { uses: sketch.uses, splits: sketch.splits.filter((each) => each !== split) };
    const labels =
      subject.type === NAT
        ? ['Suc', '0']
        : this.#symbols.constructors(subject.type).map((each) => labelOf(each, definitions));
    const cases = sketchesUnder(split).map((own, i) => {
      const [inner, names] = this.naming(split.branches[i].fields, scope);
      const whole = merged([others, own]);
      const label = scope.facts.some((each) => each.split('.')[0] === labels[i])
        ? `${labels[i]}${this.#blocks}`
        : undefined;
      const facts = [...scope.facts, label ?? quoted(labels[i])];
      const lines = (): readonly string[] => [
        caseLine(labels[i], names, label),
        ...shown('show ?thesis', this.proof(whole, { ...inner, facts })),
      ];
      return { whole, lines, isSpecial: this.isSpecial(whole, inner) };
    });
    const isBinary = subject.type === BOOL || subject.type === NAT;
    const written = (isBinary ? cases.toReversed() : cases).filter(({ isSpecial }) => isSpecial);
    const rest = cases.filter(({ isSpecial }) => !isSpecial).map(({ whole }) => whole);
    const closing = (): string => {
      const { kit, instances } = this.kits.kitFor(merged(rest), scope);
      const { text, isGlobal } = this.#method(kit, true);
      const facts = [...scope.facts, ...instances];
      return onAllGoals({ text: facts.length > 0 ? `use ${facts.join(' ')} in ‹${text}›` : text, isGlobal });
    };
    return block(
      `(cases ${phrasing.argument(subject, scope.names)})`,
      written.map(({ lines }) => lines()),
      rest.length > 0 ? closing() : undefined,
    );
  }
}
