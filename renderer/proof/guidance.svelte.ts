import type { Guided, GuidingStep } from '../../main/api.ts';
import { messageOf, type Request } from '../state/client.ts';

/** The user's own steps towards a proof of one property. Provers keep nothing, so each request holds them all. */
export class Guidance {
  /** Null while the prover's own attempt is shown. */
  guided = $state.raw<Guided | null>(null);
  /** What the prover is working on. */
  busy = $state<'step' | 'search' | null>(null);
  /** Why the last step was not taken. */
  problem = $state<string | null>(null);

  /** The verdict under which the steps were last taken. */
  #version: string | null = null;
  #requests = 0;
  readonly #ask: (steps: readonly GuidingStep[]) => Promise<Guided>;

  constructor(request: Request, path: string, property: string) {
    this.#ask = (steps) => request('guide', { path, property, steps });
  }

  get steps(): readonly GuidingStep[] {
    return this.guided?.steps ?? [];
  }

  /** Says whether the answer is in and is still the latest. */
  async send(steps: readonly GuidingStep[]): Promise<boolean> {
    const request = ++this.#requests;
    const last = steps.at(-1);
    this.busy = last?.kind === 'search' && last.found === undefined ? 'search' : 'step';
    this.problem = null;
    const answer = await this.#ask(steps).catch(messageOf);
    if (request !== this.#requests) return false;
    this.busy = null;
    if (typeof answer === 'string') {
      this.problem = answer;
      return false;
    }
    this.guided = answer;
    this.problem = answer.refusal;
    return true;
  }

  /** After the text has changed, the steps are taken again on the new one. */
  renew(version: string): void {
    if (version === this.#version) return;
    this.#version = version;
    if (this.guided?.certificate === null) void this.send(this.steps);
    else this.leave();
  }

  leave(): void {
    // Only a new request ends a search.
    if (this.busy === 'search') this.#ask([]).catch(() => undefined);
    this.#requests++;
    this.guided = this.busy = this.problem = null;
  }
}

const all: Record<string, Guidance> = Object.create(null);

/** It lasts while the user looks at other properties. */
export function guidanceOf(subject: string, request: Request, path: string, property: string): Guidance {
  return (all[subject] ??= new Guidance(request, path, property));
}
