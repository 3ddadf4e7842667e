import type { Guidance, GuidingAction, Target } from '../../main/api.ts';
import { Disconnected, messageOf, type Request } from '../state/client.ts';

/** The page's copy of a property's proof by hand, which the services own. */
export class Guide {
  /** Null until the services have answered. */
  #guidance = $state.raw<Guidance | null>(null);
  /** How many of this page's actions are unanswered. */
  #acting = $state(0);
  #failure = $state<string | null>(null);
  readonly #request: Request;
  readonly #target: Target;

  constructor(request: Request, target: Target) {
    this.#request = request;
    this.#target = target;
  }

  readonly kept = $derived(this.#guidance?.kept ?? null);
  readonly progress = $derived(this.#guidance?.progress ?? null);
  readonly discarded = $derived(this.#guidance?.discarded ?? 0);
  readonly busy = $derived(this.#guidance?.busy ?? (this.#acting > 0 ? 'step' : null));
  readonly problem = $derived(this.#failure ?? this.#guidance?.problem ?? null);

  async refresh(): Promise<void> {
    await this.#answer(this.#request('guidance', { target: this.#target }));
  }

  /** Says whether the services have carried it out. */
  async act(action: GuidingAction): Promise<boolean> {
    this.#acting++;
    const isDone = await this.#answer(this.#request('guide', { target: this.#target, action }));
    this.#acting--;
    return isDone;
  }

  async #answer(reply: Promise<Guidance>): Promise<boolean> {
    try {
      const guidance = await reply;
      // The tree is laid out again only if it has changed.
      const isSame = JSON.stringify(guidance.progress) === JSON.stringify(this.progress);
      this.#guidance = isSame ? { ...guidance, progress: this.progress } : guidance;
      this.#failure = null;
      return true;
    } catch (error) {
      if (!(error instanceof Disconnected)) this.#failure = messageOf(error);
      return false;
    }
  }
}
