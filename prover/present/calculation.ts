/** A chain of rewrites, as the lines of an equational calculation. */
import type { Calculation, Formula, Reason } from '../report.ts';
import { conditionOf } from '../search/branching.ts';
import type { Fact, Obligation, Rules, Step, Symbols } from '../trusted/kernel/index.ts';
import { apply, argsOf, headName, headOf, lambda, type Term } from '../trusted/logic/terms.ts';

const MOST_LINES = 60;
export const ARITHMETIC: Reason = { kind: 'logic', text: 'arithmetic' };

export interface Setting {
  readonly rules: Rules;
  readonly symbols: Symbols;
  readonly hypotheses: readonly Term[];
  reason(fact: Fact): Reason;
  print(term: Term, focus?: Term): Formula;
}

/** The whole formula before a step, and the part of it that the step replaces. */
interface Line {
  readonly whole: () => Term;
  readonly part: Term;
  readonly reason: Reason;
}

export function calculation(
  setting: Setting,
  subject: string,
  start: Term,
  steps: readonly Step[],
): Calculation {
  const { rules, symbols, print, hypotheses } = setting;
  const lines: Line[] = [];
  const owed: Obligation[] = [];
  let decided: Term | undefined;

  function walk(term: Term, steps: readonly Step[], around: (part: Term) => Term): Term {
    return steps.reduce((current, step) => take(current, step, around), term);
  }

  function take(term: Term, step: Step, around: (part: Term) => Term): Term {
    if (lines.length > MOST_LINES) return rules.steps([step], term, hypotheses, owed);
    const into = (part: Term, inner: readonly Step[], plug: (part: Term) => Term): Term =>
      plug(walk(part, inner, (changed) => around(plug(changed))));
    const [head, args] = [headOf(term), argsOf(term)];
    switch (step.kind) {
      case 'argument': {
        const result = into(args[step.index], step.steps, (arg) => apply(head, args.with(step.index, arg)));
        decided = conditionOf(symbols, term) ? result : undefined;
        return result;
      }
      case 'function':
        return into(apply(head, args.slice(0, step.count)), step.steps, (fn) =>
          apply(fn, args.slice(step.count)),
        );
      case 'body':
        return into(apply(term, [step.variable]), step.steps, (body) => lambda([step.variable], body));
      default: {
        const result = rules.steps([step], term, hypotheses, owed);
        const reason =
          'instance' in step
            ? setting.reason(step.instance.fact)
            : step.kind === 'ring'
              ? ARITHMETIC
              : computed(symbols, term, result);
        // Once a line has decided the condition of an `if`, the next goes straight to its branch.
        const isEvident = step.kind === 'compute' && term === decided;
        if (step.kind !== 'swap' && !isEvident) lines.push({ whole: () => around(term), part: term, reason });
        return result;
      }
    }
  }

  const end = walk(start, steps, (whole) => whole);
  const shown = lines.slice(0, MOST_LINES).map(({ whole, part, reason }, i) => {
    const elided = i === MOST_LINES - 1 && lines.length > MOST_LINES;
    return {
      formula: print(whole(), elided ? undefined : part),
      reason: elided ? { kind: 'logic' as const, text: 'more steps of the same kinds' } : reason,
    };
  });
  const all = [...shown, { formula: print(end), reason: null }];
  // Different formulas may print alike, as `not p` and `p = False` do.
  return { subject, lines: all.filter((line, i) => line.formula.text !== all[i + 1]?.formula.text) };
}

function computed(symbols: Symbols, term: Term, result: Term): Reason {
  const [left, right] = argsOf(term);
  const name = headName(term) ?? '';
  let { text } = ARITHMETIC;
  if (symbols.headEntry(term)?.kind === 'case') text = 'the matching case';
  else if (name === 'forall' || (name === '=' && (result === left || result === right))) text = 'logic';
  else if (name === '=') text = left === right ? 'both sides are the same' : 'comparing constructors';
  return { kind: 'logic', text };
}
