/** One property's proof by hand: the user's saved steps, and the result of replaying them on the file's present text. */
import type { Guidance, Guided, GuidingAction, GuidingStep } from '../api.ts';
import { describeError } from '../files/errors.ts';
import { Cancelled } from '../pool/pool.ts';
import type { Revision } from '../pool/protocol.ts';
import type { Decision } from '../proving.ts';
import type { KeptSteps } from '../storage/kept-steps.ts';
import type { DirectRequests } from './direct-requests.ts';
import type { FileProofs } from './file-proofs.ts';
import { isSame } from './successors.ts';

export interface GuidedContext {
  readonly directRequests: DirectRequests;
  /** Undefined while the project has no such file. */
  fileAt(absolute: string): FileProofs | undefined;
  store(known: KeptSteps, changes: Partial<KeptSteps>): void;
  changed(): void;
}

/** The result of replaying some steps on one text. */
interface Outcome {
  readonly revision: string;
  readonly property: string;
  readonly steps: KeptSteps['steps'];
  readonly guided?: Guided;
  /** The verdict, if there is a finished proof. */
  readonly decision?: Decision;
  /** Why the steps could not be replayed, or gave no verdict. */
  readonly failure?: string;
}

interface Work {
  readonly kind: NonNullable<Guidance['busy']>;
  readonly run: AbortController;
  done?: Promise<void>;
}

const MOST_DISCARDED = 20;

export class GuidedProof {
  readonly #context: GuidedContext;
  #kept: KeptSteps;
  #outcome: Outcome | null = null;
  #work: Work | null = null;
  /** Why the last step was not taken. */
  #refusal: string | null = null;
  #isClosed = false;

  constructor(kept: KeptSteps, context: GuidedContext) {
    this.#kept = kept;
    this.#context = context;
  }

  get kept(): KeptSteps {
    return this.#kept;
  }

  get name(): string {
    return this.#kept.name;
  }

  get statement(): string {
    return this.#kept.statement;
  }

  get guidance(): Guidance {
    const { steps, discarded } = this.#kept;
    const guided = steps && this.#outcome?.steps && this.#outcome.guided;
    return {
      kept: steps?.length ?? null,
      progress: guided ? progressOf(guided) : null,
      discarded: discarded.at(0)?.length ?? 0,
      busy: this.#work?.kind ?? null,
      problem: this.#refusal ?? (steps && this.#outcome?.failure) ?? null,
    };
  }

  /** Saves the changes, and returns once they are on the disk. */
  keep(changes: Partial<KeptSteps>): void {
    this.#context.store(this.#kept, changes);
    this.#kept = { ...this.#kept, ...changes };
  }

  /** Applies the user's action, and resolves once a prover has replayed the resulting steps. */
  async act(action: GuidingAction): Promise<void> {
    const isTaking = this.#work !== null && this.#work.kind !== 'replay';
    if (isTaking && action.kind !== 'stop') throw new Error('Another step is being taken.');
    this.#callOff();
    this.#refusal = null;
    if (this.#outcome?.failure !== undefined) this.#outcome = null;
    if (action.kind === 'take') this.#take(action.step);
    else {
      const changes = this.#changesFor(action.kind);
      if (changes) this.keep(changes);
      this.refresh();
      this.#context.changed();
    }
    await this.#work?.done;
  }

  /**
   * If the automatic search has not decided the property, replays the steps on the present text. A finished proof then
   * becomes the verdict.
   */
  refresh(): void {
    const present = this.#present();
    const { steps, certificate } = this.#kept;
    if (!present?.lacksVerdict || this.#work || (steps === null && certificate === null)) return;
    const { file, revision } = present;
    const outcome = this.#outcome;
    const isPresent =
      outcome?.revision === revision.id && outcome.property === this.name && outcome.steps === steps;
    if (!isPresent) this.#replay(file, revision);
    else if (outcome.decision) file.adopt(revision, this.name, outcome.decision);
  }

  close(): void {
    this.#isClosed = true;
    this.#callOff();
  }

  /** Null unless the present text is known to hold the property. */
  #present(): { file: FileProofs; revision: Revision; lacksVerdict: boolean } | null {
    const file = this.#isClosed ? undefined : this.#context.fileAt(this.#kept.path);
    const revision = file?.proved?.revision;
    const property = file?.state.properties.find((each) => isSame(each, this));
    if (!file || !revision || !property) return null;
    return { file, revision, lacksVerdict: property.pending || property.verdict?.status === 'unknown' };
  }

  #changesFor(kind: Exclude<GuidingAction['kind'], 'take'>): Partial<KeptSteps> | null {
    const { steps, discarded } = this.#kept;
    const present = steps?.length ? [steps] : [];
    const replacedBy = (others: KeptSteps['steps']): Partial<KeptSteps> => ({
      steps: others,
      discarded: [...present, ...discarded].slice(0, MOST_DISCARDED),
    });
    const skipped = this.#outcome?.steps === steps ? (this.#outcome?.guided?.skipped ?? []) : [];
    const taken = steps?.filter((_, i) => !skipped.some(({ index }) => index === i)) ?? [];
    switch (kind) {
      case 'begin':
        return replacedBy([]);
      case 'discard':
        return replacedBy(null);
      case 'discard-skipped':
        return skipped.length > 0 ? replacedBy(taken) : null;
      case 'restore':
        return discarded.length > 0
          ? { steps: discarded[0], discarded: [...discarded.slice(1), ...present] }
          : null;
      case 'undo':
        return steps && { steps: steps.filter((step) => step !== taken.at(-1)) };
      case 'stop':
        return null;
    }
  }

  /**
   * Takes a new step. An edit does not cancel it: the result of a long search is saved, and then replayed on the new
   * text.
   */
  #take(step: GuidingStep): void {
    const revision = this.#present()?.revision;
    if (!revision) throw new Error('The file has errors.');
    const request = { revision, property: this.name, steps: [...(this.#kept.steps ?? []), step] };
    const job = async (signal: AbortSignal): Promise<void> => {
      const guided = await this.#context.directRequests.guide(request, signal);
      signal.throwIfAborted();
      this.#refusal = guided.skipped.find(({ index }) => index === request.steps.length - 1)?.reason ?? null;
      if (this.#refusal !== null) return;
      this.keep({ steps: guided.steps });
      await this.#conclude(revision, request.property, guided, signal);
    };
    this.#start(step.kind === 'search' ? 'search' : 'step', job, (reason) => {
      this.#refusal = `The step could not be taken: ${reason}.`;
    });
  }

  #replay(file: FileProofs, revision: Revision): void {
    const { name: property, steps, certificate } = this.#kept;
    const request = { revision, property, steps: steps ?? [], earlier: certificate ?? undefined };
    const job = async (own: AbortSignal): Promise<void> => {
      const signal = AbortSignal.any([own, (await file.present()).outdated]);
      const guided = await this.#context.directRequests.guide(request, signal);
      signal.throwIfAborted();
      await this.#conclude(revision, property, guided, signal);
    };
    this.#refusal = null;
    this.#start('replay', job, (reason) => {
      const failure = `The steps could not be taken: ${reason}.`;
      this.#outcome = { revision: revision.id, property, steps, failure };
    });
  }

  async #conclude(revision: Revision, name: string, guided: Guided, signal: AbortSignal): Promise<void> {
    const { certificate, goals, skipped } = guided;
    const { steps } = this.#kept;
    let decision: Decision | undefined;
    if (certificate !== null) {
      const isByHand = goals.length === 0 && skipped.length < guided.steps.length;
      if (isByHand && certificate !== this.#kept.certificate) this.keep({ certificate });
      // The library has usually been quicker.
      if (!this.#present()?.lacksVerdict) return;
      decision = await this.#context.directRequests.decide(revision, name, certificate, signal);
      signal.throwIfAborted();
    }
    const outcome = { revision: revision.id, property: name, steps, guided };
    this.#outcome =
      decision?.verdict.status === 'unknown'
        ? { ...outcome, failure: `The finished proof gives no verdict: ${decision.verdict.reason}.` }
        : { ...outcome, decision };
  }

  #start(
    kind: Work['kind'],
    job: (signal: AbortSignal) => Promise<void>,
    failed: (reason: string) => void,
  ): void {
    const work: Work = (this.#work = { kind, run: new AbortController() });
    work.done = job(work.run.signal)
      .catch((error: unknown) => {
        const isCalledOff =
          error instanceof Cancelled || (error instanceof Error && error.name === 'AbortError');
        if (!isCalledOff && this.#work === work) failed(describeError(error));
      })
      .then(() => {
        if (this.#work !== work) return;
        this.#work = null;
        this.refresh();
        this.#context.changed();
      });
    this.#context.changed();
  }

  #callOff(): void {
    this.#work?.run.abort();
    this.#work = null;
  }
}

function progressOf({ steps, skipped, proof, goals }: Guided): Guidance['progress'] {
  const moves = steps.map((step) => (step.kind === 'search' ? { goal: step.goal, kind: step.kind } : step));
  return {
    proof,
    goals,
    taken: moves.filter((_, i) => !skipped.some(({ index }) => index === i)),
    skipped: skipped.map(({ index, reason }) => ({ step: moves[index], reason })),
  };
}
