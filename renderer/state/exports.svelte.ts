import type { ExportState, ProofFormat, TheoryReport } from '../../main/api.ts';
import { messageOf, type Request } from './client.ts';
import { plural } from './verdicts.ts';

export function confirmation({ proofs }: TheoryReport): string {
  const confirmed = proofs.filter(({ status }) => status === 'confirmed').length;
  return `Isabelle confirmed ${confirmed} of ${plural(proofs.length, 'proof')}`;
}

/** The export dialogs: which is open, what was last chosen in them, and the course of the export to Isabelle. */
export class Exports {
  dialog = $state<'theory' | 'proof' | null>(null);
  course = $state.raw<ExportState>({ stage: 'idle' });
  hasIsabelle = $state(false);

  scope = $state<'file' | 'project'>('file');
  wholeProgram = $state(false);
  check = $state(true);
  theoryFolder = $state('isa');
  format = $state<ProofFormat>('markdown');
  proofFolder = $state('proofs');

  readonly #request: Request;

  constructor(request: Request) {
    this.#request = request;
  }

  close(): void {
    this.dialog = null;
  }

  /** `path` is the file in view. */
  write(path: string | null): void {
    this.#start(path, this.theoryFolder.trim(), this.check);
  }

  checkOnly(path: string | null): void {
    this.#start(path, null, true);
  }

  stop(): void {
    this.#request('cancelExport').catch(this.#fail);
  }

  #start(inView: string | null, folder: string | null, check: boolean): void {
    if (this.course.stage === 'running') return;
    const path = this.scope === 'file' ? inView : null;
    this.#request('exportTheory', { path, wholeProgram: this.wholeProgram, folder, check }).catch(this.#fail);
  }

  readonly #fail = (error: unknown): void => {
    this.course = { stage: 'failed', message: messageOf(error) };
  };
}
