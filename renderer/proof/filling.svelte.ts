/** The action that puts proofs in place of `sorry`, and what it has to tell afterwards. */
import { tick } from 'svelte';
import type { Filled, Position } from '../../main/api.ts';
import { insertLemmas } from '../source/restating.ts';
import { isExportable, isTheory, plural } from '../state/verdicts.ts';
import type { Workbench } from '../state/workbench.svelte.ts';

export interface FillNote {
  readonly isFailure: boolean;
  readonly lines: readonly string[];
}

export class Filler {
  isBusy = $state(false);
  readonly #workbench: () => Workbench;
  /** It is about one text of one file. */
  #told = $state.raw<(FillNote & { readonly path: string; readonly text: string | undefined }) | null>(null);

  constructor(workbench: () => Workbench) {
    this.#workbench = workbench;
  }

  /** The names of the shown theory's lemmas that are proved, and have a `sorry` before the next lemma. */
  get fillable(): readonly string[] {
    const { file, document } = this.#workbench();
    if (!file || !document || !isTheory(file) || this.isBusy) return [];
    const lines = document.text.split('\n');
    const between = (from: Position, to?: Position): string =>
      lines
        .slice(from.line - 1, to?.line)
        .map((line, i) =>
          line.slice(i === 0 ? from.column - 1 : 0, from.line + i === to?.line ? to.column - 1 : undefined),
        )
        .join('\n');
    return file.properties
      .filter(
        (each, i, all) =>
          isExportable(each) && /\bsorry\b|\\<proof>/.test(between(each.place.end, all.at(i + 1)?.place)),
      )
      .map(({ name }) => name);
  }

  /** The chosen lemma, if it is one of those. */
  get chosen(): string | null {
    const { selection, file } = this.#workbench();
    return (
      (selection?.file === file && this.fillable.find((name) => name === selection?.property.name)) || null
    );
  }

  get note(): FillNote | null {
    const { document } = this.#workbench();
    return this.#told?.path === document?.path && this.#told?.text === document?.text ? this.#told : null;
  }

  /** With null, fills every lemma that is proved. */
  async fill(property: string | null): Promise<void> {
    const workbench = this.#workbench();
    const { path } = workbench;
    if (path === null || this.isBusy) return;
    let filled: Filled | undefined;
    [this.isBusy, this.#told] = [true, null];
    const reason = await insertLemmas(workbench, path, async () => {
      const answer = await workbench.request('fill', { path, property });
      if ('edits' in answer) filled = answer;
      return answer;
    });
    await tick();
    const note =
      reason === null && filled ? noteOn(filled) : { isFailure: true, lines: [`Not filled in. ${reason}`] };
    [this.isBusy, this.#told] = [false, { ...note, path, text: workbench.document?.text }];
  }
}

function noteOn({ lemmas, problems }: Filled): FillNote {
  const done = lemmas.filter(({ status }) => status !== 'left');
  const added = new Set(done.flatMap((each) => each.lemmas)).size;
  const unchecked = done.filter(({ status }) => status === 'unchecked').length;
  const check =
    unchecked === 0
      ? 'Isabelle has confirmed the text.'
      : `${unchecked < done.length ? `Of these, ${unchecked} ${unchecked === 1 ? 'is' : 'are'}` : 'The text is'} unchecked by Isabelle.`;
  const summary = `Filled in ${plural(done.length, 'proof')}${added > 0 ? `, with ${plural(added, 'new lemma')}` : ''}. ${check}`;
  const left = lemmas.flatMap(({ name, reason }) =>
    reason === null ? [] : `${name} keeps its sorry: ${reason}.`,
  );
  const lines = [...(done.length > 0 ? [summary] : []), ...left, ...problems];
  return {
    isFailure: done.length === 0,
    lines: lines.length > 0 ? lines : ['There is no sorry to fill in.'],
  };
}
