/** The latest decisions on each file's properties, so that an edit costs only those which it touches. */
import { resolve } from 'node:path';
import type { Stamp } from '../prover/index.ts';
import type { Decision } from './asking.ts';
import type { Revision } from './pool/protocol.ts';

interface Remembered {
  readonly stamp: Stamp;
  readonly revision: string;
  readonly budget: number;
  readonly decision: Decision;
}

interface FileMemory {
  readonly decisions: Map<string, Remembered>;
  latest?: {
    readonly revision: string;
    readonly stamps: ReadonlyMap<string, Stamp>;
  };
}

/** `moved`: it means the same, so its proof holds, but the names or lines that the verdict shows are outdated. */
export type Recalled = { readonly kind: 'unchanged' | 'moved'; readonly decision: Decision };

export class DecisionMemory {
  readonly #files = new Map<string, FileMemory>();

  /** The stamps that a new load of the file may reuse. Undefined if nothing has been decided, so that none are needed. */
  stampsOf(file: Pick<Revision, 'base' | 'path'>): readonly Stamp[] | undefined {
    const { decisions, latest } = this.#of(file);
    if (decisions.size === 0) return undefined;
    const all = [...[...decisions.values()].map(({ stamp }) => stamp), ...(latest?.stamps.values() ?? [])];
    return [...new Map(all.flatMap((stamp) => (stamp.memo ? [[stamp.memo.slice, stamp]] : []))).values()];
  }

  /** Takes in the stamps of a file's properties, by name, and forgets the properties that are gone. */
  survey(revision: Revision, named: readonly (readonly [string, Stamp])[]): void {
    const file = this.#of(revision);
    const stamps = new Map(named);
    const keys = new Set([...file.decisions.values()].map(({ stamp }) => stamp.key));
    // A property that says what none did before may be the lemma that another lacked.
    const hasNews = named.some(([, { key }]) => !keys.has(key));
    file.latest = { revision: revision.id, stamps };
    for (const [name, { decision }] of file.decisions) {
      const isOpen = decision.verdict.status === 'unknown';
      if (!stamps.has(name) || (isOpen && hasNews)) file.decisions.delete(name);
    }
  }

  remember(revision: Revision, property: string, stamp: Stamp, budget: number, decision: Decision): void {
    this.#of(revision).decisions.set(property, { stamp, revision: revision.id, budget, decision });
  }

  /** Nothing is recalled for the very text that was decided: asking again is asking for another try. */
  recall(revision: Revision, property: string, budget: number): Recalled | undefined {
    const { decisions, latest } = this.#of(revision);
    const [known, stamp] = [decisions.get(property), latest?.stamps.get(property)];
    if (!known || known.revision === revision.id || latest?.revision !== revision.id) return undefined;
    if (known.stamp.key !== stamp?.key || known.budget < budget) return undefined;
    // Whether an input is admissible depends on more than a stamp covers, such as the file's generators.
    const { counterexample, candidate } = known.decision.verdict;
    if (known.stamp.fingerprint !== stamp.fingerprint || counterexample || candidate)
      return { kind: 'moved', decision: known.decision };
    decisions.set(property, { ...known, revision: revision.id });
    return { kind: 'unchanged', decision: known.decision };
  }

  #of({ base, path }: Pick<Revision, 'base' | 'path'>): FileMemory {
    const name = resolve(base, path);
    const file = this.#files.get(name) ?? { decisions: new Map() };
    this.#files.set(name, file);
    return file;
  }
}
