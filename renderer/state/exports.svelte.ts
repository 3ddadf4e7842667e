import type { ExportState, ProofFormat, TheoryReport } from '../../main/api.ts';
import { messageOf, type Request } from './client.ts';
import { plural } from './verdicts.ts';

export function confirmation({ proofs }: TheoryReport): string {
  const confirmed = proofs.filter(({ status }) => status === 'confirmed').length;
  return `Isabelle confirmed ${confirmed} of ${plural(proofs.length, 'proof')}`;
}

const THEORY_FOLDER = 'isa';
const PROOF_FOLDER = 'proofs';

/** The export dialogs: which is open, what was last chosen in them, and the course of the export to Isabelle. */
export class Exports {
  dialog = $state<'theory' | 'proof' | null>(null);
  course = $state.raw<ExportState>({ stage: 'idle' });
  hasIsabelle = $state(false);

  scope = $state<'file' | 'project'>('file');
  wholeProgram = $state(false);
  check = $state(true);
  theoryFolder = $state(THEORY_FOLDER);
  format = $state<ProofFormat>('markdown');
  proofFolder = $state(PROOF_FOLDER);

  readonly #request: Request;

  constructor(request: Request) {
    this.#request = request;
  }

  close(): void {
    this.dialog = null;
  }

  /** For another project, whose exports must not go where the last one's did. */
  reset(): void {
    this.close();
    [this.theoryFolder, this.proofFolder] = [THEORY_FOLDER, PROOF_FOLDER];
  }

  /** The file that an export would be of, or null for the whole project. */
  subject(inView: string | null): string | null {
    return this.scope === 'file' ? inView : null;
  }

  /** `path` is the file in view. */
  write(path: string | null): void {
    this.#start(path, this.theoryFolder.trim(), this.check);
  }

  checkOnly(path: string | null): void {
    this.#start(path, null, true);
  }

  stop(): void {
    const { course } = this;
    if (course.stage === 'running') this.#request('cancelExport').catch(this.#failure(course.path));
  }

  #start(inView: string | null, folder: string | null, check: boolean): void {
    if (this.course.stage === 'running') return;
    const path = this.subject(inView);
    this.#request('exportTheory', { path, wholeProgram: this.wholeProgram, folder, check }).catch(
      this.#failure(path),
    );
  }

  #failure(path: string | null): (error: unknown) => void {
    return (error) => (this.course = { stage: 'failed', message: messageOf(error), path });
  }
}
