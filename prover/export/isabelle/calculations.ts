/**
 * Rewriting as a calculation. Each line is a few uses of `subst`, which tries one place after another until the two
 * sides are the same. Unlike the simplifier, it cannot loop or go too far.
 */
import type { Step } from '../../trusted/kernel/index.ts';
import { equals, operands } from '../../trusted/logic/formulas.ts';
import { apply, argsOf, headOf, type Lambda, lambda, type Term } from '../../trusted/logic/terms.ts';
import { BOOL } from '../../trusted/logic/types.ts';
import { ringLemma } from './arithmetic.ts';
import { type Cited, withAttribute, type Writer } from './scene.ts';
import { computation } from './computations.ts';
import type { Frame } from './frame.ts';
import { blocks } from './methods.ts';

/** A line takes at most so many rewritings, with at most so many choices of places in all. */
const MOST_IN_LINE = 4;
const MOST_CHOICES = 48;
/** So many rewritings of a small part of a term get a calculation of their own. */
const FEWEST_APART = 3;

/** A term of a calculation, and how it comes from the one before. */
export interface Link {
  readonly term: Term;
  readonly text: string;
  readonly fact: string;
  /** The subterm that is rewritten. Isabelle's `subst` may first try any other with the same head. */
  readonly redex: Term;
  /** The fact rewrites this term to the one before it, and not the other way round. */
  readonly isBackwards?: boolean;
}

export type Chain = readonly Link[];

const counts = new WeakMap<readonly Step[], number>();

function countOf(steps: readonly Step[]): number {
  if (!counts.has(steps))
    counts.set(
      steps,
      steps.reduce((sum, step) => sum + ('steps' in step ? countOf(step.steps) : 1), 0),
    );
  return counts.get(steps) as number;
}

function candidateRedexes(redex: Term, term: Term): number {
  const own = headOf(term) === headOf(redex) ? 1 : 0;
  return (term.kind === 'lambda' ? [term.body] : argsOf(term)).reduce(
    (sum, part) => sum + candidateRedexes(redex, part),
    own,
  );
}

export class Calculator {
  readonly #writer: Writer;

  constructor(writer: Writer) {
    this.#writer = writer;
  }

  /** Proves that a term equals the result of the steps, and names that fact. It has no name if both print alike. */
  equation(
    frame: Frame,
    term: Term,
    steps: readonly Step[],
  ): { readonly name: string | undefined; readonly result: Term } {
    const result = this.#writer.rules.steps(steps, term, frame.hypotheses, []);
    const known = frame.reference(equals(term, result));
    if (known && !known.parameters) return { name: known.name, result };
    const chain = withoutCycles(this.#chain(frame, term, steps));
    return { name: chain.length > 1 ? this.named(frame, chain) : undefined, result };
  }

  /** From one side of an equation to the other, where steps in its arguments make the two the same. */
  meeting(frame: Frame, goal: Term, steps: readonly Step[]): Chain {
    const [left, right] = argsOf(goal).map((side, index) =>
      this.#chain(
        frame,
        side,
        steps.flatMap((step) => (step.kind === 'argument' && step.index === index ? step.steps : [])),
      ),
    );
    const back = right
      .slice(1)
      .map(({ fact, redex }, i) => ({ ...right[i], fact, redex, isBackwards: true }));
    return withoutCycles([...left, ...back.toReversed()]);
  }

  named(frame: Frame, chain: Chain): string {
    const { proof, isFinal } = this.ending(frame, chain);
    const [first, last] = [chain[0], chain[chain.length - 1]];
    const name = frame.label('e');
    frame.write(`${isFinal ? 'finally ' : ''}have ${name}: "${this.#statement(frame, first, last)}"`, proof);
    frame.know(equals(first.term, last.term), { name });
    return name;
  }

  /** Writes all but the statement that the ends of the chain are equal, and gives its proof. */
  ending(frame: Frame, chain: Chain): { readonly proof: readonly string[]; readonly isFinal: boolean } {
    const lines: Link[][] = [];
    for (let from = 0; from < chain.length - 1;) {
      let to = from + 1;
      while (
        to + 1 < chain.length &&
        to - from < MOST_IN_LINE &&
        choices(chain.slice(from, to + 2)) <= MOST_CHOICES
      )
        to++;
      lines.push(chain.slice(from + 1, to + 1));
      from = to;
    }
    if (lines.length === 1) return { proof: proofOf(lines[0]), isFinal: false };
    for (const [i, links] of lines.entries()) {
      const last = links[links.length - 1];
      const sign = last.term.type === BOOL ? '⟷' : '=';
      frame.write(
        i === 0 ? `have "${this.#statement(frame, chain[0], last)}"` : `also have "… ${sign} ${last.text}"`,
        proofOf(links),
      );
    }
    return { proof: ['.'], isFinal: true };
  }

  #statement({ printer }: Frame, first: Link, last: Link): string {
    return first.term.type === BOOL
      ? `${first.text} ⟷ ${last.text}`
      : `${printer.term(first.term, { priority: 51 })} = ${last.text}`;
  }

  #link(frame: Frame, term: Term, fact: string, redex: Term): Link {
    return {
      term,
      fact,
      redex,
      text: frame.printer.term(term, { priority: term.type === BOOL ? 26 : 51, isTyped: true }),
    };
  }

  #chain(frame: Frame, start: Term, steps: readonly Step[]): Chain {
    const chain = [this.#link(frame, start, '', start)];
    const visit = (term: Term, inner: readonly Step[], around: (part: Term) => Term): Term =>
      inner.reduce((before, step) => {
        const [head, args] = [headOf(before), argsOf(before)];
        const apart = (part: Term, within: readonly Step[], put: (part: Term) => Term): Term => {
          const { name, result } = this.equation(frame, part, within);
          if (name) chain.push(this.#link(frame, around(put(result)), name, part));
          return put(result);
        };
        if (step.kind === 'argument') {
          const part = args[step.index];
          const put = (changed: Term): Term => apply(head, args.with(step.index, changed));
          const isApart = countOf(step.steps) >= FEWEST_APART && around(before).size > 2 * part.size + 12;
          return isApart
            ? apart(part, step.steps, put)
            : put(visit(part, step.steps, (changed) => around(put(changed))));
        }
        if (step.kind === 'function')
          return apart(apply(head, args.slice(0, step.count)), step.steps, (fn) =>
            apply(fn, args.slice(step.count)),
          );
        const after = this.#writer.rules.steps([step], before, frame.hypotheses, []);
        const isSame = before.type === after.type && frame.printer.term(before) === frame.printer.term(after);
        if (!isSame)
          chain.push(this.#link(frame, around(after), this.#reason(frame, step, before, after), before));
        return after;
      }, term);
    visit(start, steps, (whole) => whole);
    return chain;
  }

  #reason(
    frame: Frame,
    step: Exclude<Step, { kind: 'argument' | 'function' }>,
    before: Term,
    after: Term,
  ): string {
    const { scene, citer } = this.#writer;
    switch (step.kind) {
      case 'equation': {
        const cited = citer.cited(frame, step.instance);
        // Abbreviate the clause's body while its variables are still general, so that every call of it shares the name.
        if (step.instance.fact.kind === 'equation') scene.abbreviate(argsOf(cited.pattern)[1]);
        const name = this.#rewriting(frame, cited, operands('=', cited.pattern)?.[step.backwards ? 1 : 0]);
        return step.backwards ? withAttribute(name, 'symmetric') : name;
      }
      case 'known': {
        const cited = citer.cited(frame, step.instance);
        return withAttribute(this.#rewriting(frame, cited, cited.pattern), 'THEN eqTrueI');
      }
      case 'swap':
        return 'eq_commute';
      case 'body':
        return this.#underBinder(frame, before as Lambda, step);
      case 'ring':
      case 'compute': {
        const law =
          step.kind === 'ring' ? ringLemma(scene, before, after) : computation(scene, frame, before, after);
        if (typeof law === 'string') return law;
        const cited = citer.applied(frame, law.source, law.statement, law.terms, []);
        return this.#rewriting(frame, cited, argsOf(cited.pattern)[0]);
      }
    }
  }

  /** The fact to give `subst`: the general one if matching `side` fixes all its variables, and else the stated instance. */
  #rewriting(frame: Frame, cited: Cited, side: Term | undefined): string {
    const open = cited.holes.filter((hole) => cited.pattern.variables.includes(hole));
    const isMatched = side && !open.some((hole) => hole === headOf(side) || !side.variables.includes(hole));
    return isMatched ? cited.name : this.#writer.citer.exactly(frame, cited);
  }

  #underBinder(outer: Frame, before: Lambda, { variable, steps }: Step & { kind: 'body' }): string {
    const frame = outer.inner();
    frame.bind([variable]);
    frame.lines.push(`fix ${frame.printer.declare([variable])}`);
    const body = apply(before, [variable]);
    const chain = withoutCycles(this.#chain(frame, body, steps));
    const { proof, isFinal } = this.ending(frame, chain);
    const last = chain[chain.length - 1];
    frame.write(`${isFinal ? 'finally ' : ''}show "${this.#statement(frame, chain[0], last)}"`, proof);
    return outer.have('e', equals(before, lambda([variable], last.term)), blocks(['rule ext'], [frame]));
  }
}

function proofOf(links: Chain): readonly string[] {
  const inOrder = [
    ...links.filter((link) => !link.isBackwards),
    ...links.filter((link) => link.isBackwards).toReversed(),
  ];
  return [`by (${inOrder.map(({ fact }) => `subst ${fact}`).join(', ')}) (rule refl)`];
}

/** How many ways Isabelle may try to get from the first term to the last. */
function choices([first, ...links]: Chain): number {
  const last = links[links.length - 1];
  return links.reduce(
    (all, { redex }, i) =>
      all * (candidateRedexes(redex, (links[i - 1] ?? first).term) + candidateRedexes(redex, last.term) || 1),
    1,
  );
}

/** Isabelle refuses a calculation that comes back to where it was. */
function withoutCycles(chain: Chain): Chain {
  const kept: Link[] = [];
  const places = new Map<string, number>();
  for (const link of chain) {
    const place = places.get(link.text);
    if (place === undefined) places.set(link.text, kept.push(link) - 1);
    else for (const { text } of kept.splice(place + 1)) places.delete(text);
  }
  return kept;
}
