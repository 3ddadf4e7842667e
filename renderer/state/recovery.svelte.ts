/** Texts that the services have not got. The browser's storage holds them until this page, or a later one, delivers them. */
import type { Undelivered } from '../../main/api.ts';
import { Disconnected, type Request } from './client.ts';

export interface KeptText extends Undelivered {
  readonly id: string;
  /** The file has got another text meanwhile, and the user is to choose. */
  readonly hasDiverged?: boolean;
}

/** Of the keys in the storage, with the version of the format. */
const PREFIX = 'undelivered-1:';

export class Recovery {
  /** Those of the open project. */
  diverged = $state.raw<readonly KeptText[]>([]);
  /** False while a text would be lost with the page. */
  isSafe = $state(true);
  readonly #request: Request;
  readonly #restored: (paths: readonly string[]) => void;
  /* eslint-disable svelte/prefer-svelte-reactivity -- nothing is drawn from these */
  /** By id, the texts that the storage has refused. */
  readonly #unstored = new Map<string, KeptText>();
  /** By id, the digest of the text that was delivered. What has been typed on since may replace it. */
  readonly #delivered = new Map<string, string>();
  /* eslint-enable svelte/prefer-svelte-reactivity */
  #root: string | null = null;
  #delivery: Promise<unknown> = Promise.resolve();

  constructor(request: Request, restored: (paths: readonly string[]) => void) {
    this.#request = request;
    this.#restored = restored;
  }

  /** Takes the place of any text with the same id. */
  keep(kept: KeptText): void {
    try {
      localStorage.setItem(PREFIX + kept.id, JSON.stringify(kept));
      this.#unstored.delete(kept.id);
    } catch {
      this.#unstored.set(kept.id, kept);
    }
    this.refresh();
  }

  forget(id: string): void {
    this.#unstored.delete(id);
    if (id in this.#stored) localStorage.removeItem(PREFIX + id);
    this.refresh();
  }

  /** Whether there is such a text, which has yet to be offered to the services. */
  isWaiting(id: string): boolean {
    const kept = this.#all[id];
    return kept !== undefined && !kept.hasDiverged;
  }

  /** Also for when another page has changed the storage. */
  refresh(): void {
    this.diverged = this.#ofProject.filter(({ hasDiverged }) => hasDiverged);
    this.isSafe = this.#unstored.size === 0;
  }

  /** Delivers the texts of the project that is open now. */
  enter(root: string | null): Promise<void> {
    this.#root = root;
    this.refresh();
    return this.deliver();
  }

  /** A text that has diverged is offered again too, as the other one may have gone since. */
  deliver(): Promise<void> {
    const delivery = this.#delivery.then(async () => {
      const paths: string[] = [];
      for (const kept of this.#ofProject) if (await this.#offer(kept)) paths.push(kept.path);
      if (paths.length > 0) this.#restored(paths.filter((path, index) => paths.indexOf(path) === index));
    });
    this.#delivery = delivery.catch(() => undefined);
    return delivery;
  }

  /** Whether it has become the file's text. */
  async #offer({ id, ancestors, ...kept }: KeptText): Promise<boolean> {
    const delivered = this.#delivered.get(id);
    const digest = await this.#request('restore', {
      ...kept,
      ancestors: delivered ? [...ancestors, delivered] : ancestors,
    }).catch((error: unknown) => {
      if (error instanceof Disconnected) throw error;
      return null;
    });
    const latest = this.#all[id];
    if (digest === null) {
      if (latest) this.keep({ ...latest, hasDiverged: true });
      return false;
    }
    this.#delivered.set(id, digest);
    if (latest?.text === kept.text) this.forget(id);
    return true;
  }

  get #ofProject(): KeptText[] {
    return Object.values(this.#all).flatMap((kept) => (kept?.root === this.#root ? [kept] : []));
  }

  get #all(): Partial<Record<string, KeptText>> {
    return { ...this.#stored, ...Object.fromEntries(this.#unstored) };
  }

  /** Nothing, where the user has turned the storage off. */
  get #stored(): Record<string, KeptText> {
    try {
      const texts = Object.entries<string>(localStorage).filter(([key]) => key.startsWith(PREFIX));
      return Object.fromEntries(texts.map(([key, json]) => [key.slice(PREFIX.length), JSON.parse(json)]));
    } catch {
      return {};
    }
  }
}
