/** What GHC has to run to check a verdict, and whether its answers agree with that. */
import type { Verdict } from '../../prover/index.ts';
import type { Property } from './generate/draft.ts';
import { TOP } from './generate/project.ts';

export interface Comparison {
  /** Each prints a letter for each input: see `Outcomes.hs`. */
  readonly actions: readonly string[];
  complaint(answers: readonly string[]): string | undefined;
}

const WORDS: Readonly<Record<string, string>> = { h: 'true', f: 'false', c: 'a crash', t: 'a type error' };

const found = (letters: string): string => [...new Set(letters)].map((letter) => WORDS[letter]).join(' or ');

/** None if the verdict claims nothing that a run could contradict. */
export function comparison({ name, types }: Property, verdict: Verdict): Comparison | undefined {
  const { status, counterexample, assumptions } = verdict;
  const instances = types.map((type) => `(${TOP}.${name} :: ${type})`);
  if (status === 'refuted' && counterexample) {
    const input = counterexample.bindings.map(({ value }) => ` (${value})`).join('');
    const expected = counterexample.crash === null ? 'f' : 'c';
    return {
      actions: instances.map((each) => `outcomes (${each}${input})`),
      complaint: (answers) =>
        answers.includes(expected)
          ? undefined
          : `refuted (${WORDS[expected]})${input && ` by${input}`}, but GHC gives ${found(answers.join(''))}`,
    };
  }
  // Generated programs never loop. Only the first type of a property is sure to be lawful and unbounded.
  const assumed = new Set(assumptions.map(({ kind }) => kind));
  if ((status !== 'proved' && status !== 'conditional') || assumed.has('no-overflow')) return undefined;
  const isGeneral = !assumed.has('lawful-instance') && !assumed.has('type-instance');
  if (!isGeneral && types.length === 1) return undefined;
  const excused = assumed.has('no-crash') ? /[hc]/g : /h/g;
  return {
    actions: instances.slice(0, isGeneral ? undefined : 1).map((each) => `outcomes ${each}`),
    complaint: (answers) => {
      const wrong = answers.join('').replace(excused, '');
      return wrong ? `${status}, but GHC gives ${found(wrong)}` : undefined;
    },
  };
}
