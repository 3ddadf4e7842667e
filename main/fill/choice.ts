/** Chooses a proof for each gap of a theory, and makes the edits. */
import type { ProofText, Edit, Gap, Goal, Position } from '../../prover/index.ts';
import type { FilledLemma } from '../api.ts';
import type { Ruling } from './trial.ts';

export interface FilledText {
  readonly text: string;
  /** Each is an edit of the text that those before it leave. */
  readonly edits: readonly Edit[];
  readonly lemmas: readonly FilledLemma[];
}

interface Choice {
  readonly candidate: ProofText;
  /** The new lemmas under it, directly or not. */
  readonly helpers: readonly string[];
  readonly isConfirmed: boolean;
}

/** Isabelle's choice where it has made one. Where it has not come to a goal, the candidate that can be relied on. */
export function filledText(
  original: string,
  gaps: readonly Gap[],
  rulingOn: (id: string) => Ruling | undefined,
): FilledText {
  const choices = new Map<string, Choice>();
  for (const { id, candidates } of gaps.flatMap((gap): readonly Goal[] => [...gap.helpers, gap])) {
    const { result = 'unread' } = rulingOn(id) ?? {};
    const isConfirmed = typeof result === 'number';
    const candidate = isConfirmed
      ? candidates[result]
      : candidates.find(({ isReliable }) => isReliable && result === 'unread');
    if (!candidate?.needs.every((each) => choices.has(each))) continue;
    const helpers = candidate.needs.flatMap((each) => [...(choices.get(each) as Choice).helpers, each]);
    choices.set(id, { candidate, helpers: [...new Set(helpers)], isConfirmed });
  }

  const needed = new Set(gaps.flatMap(({ id }) => choices.get(id)?.helpers ?? []));
  const edits = gaps.flatMap(({ id, helpers, above, start, end }): readonly Edit[] => {
    const stated = helpers.filter((each) => needed.has(each.id));
    const lemmas = stated
      .map((each) => `${each.statement}\n${choices.get(each.id)?.candidate.text}`)
      .join('\n\n');
    const proof = choices.get(id)?.candidate.text;
    return [
      ...(lemmas
        ? [{ line: above.line, column: above.column, text: above.before + lemmas + above.after }]
        : []),
      ...(proof === undefined ? [] : [{ ...start, end, text: proof }]),
    ];
  });
  const lemmas = gaps.map(({ id, name, reason }): FilledLemma => {
    const choice = choices.get(id);
    const rejection =
      rulingOn(id)?.result === 'rejected'
        ? 'Isabelle accepts none of the proofs that were written for it'
        : null;
    if (!choice)
      return {
        name,
        status: 'left',
        proof: null,
        lemmas: [],
        reason: rejection ?? reason ?? 'Isabelle rejects a lemma that it needs',
      };
    const status = choice.isConfirmed ? 'confirmed' : 'unchecked';
    return { name, status, proof: choice.candidate.text.trim(), lemmas: choice.helpers, reason: null };
  });
  return { ...inSequence(original, edits), lemmas };
}

/** Makes edits of one text from the top down, each at the place that those before it have moved it to. */
function inSequence(original: string, edits: readonly Edit[]): Omit<FilledText, 'lemmas'> {
  const starts = [0, ...[...original.matchAll(/\n/g)].map(({ index }) => index + 1)];
  const offsetOf = ({ line, column }: Position): number => starts[line - 1] + column - 1;
  let text = original;
  const positionOf = (offset: number): Position => {
    const lines = text.slice(0, offset).split('\n');
    return { line: lines.length, column: lines[lines.length - 1].length + 1 };
  };
  const moved = edits.map((edit): Edit => {
    const [from, to] = [edit, edit.end ?? edit].map((each) => offsetOf(each) + text.length - original.length);
    const [start, end] = [from, to].map(positionOf);
    text = text.slice(0, from) + edit.text + text.slice(to);
    return { ...start, end, text: edit.text };
  });
  return { text, edits: moved };
}
