import { SvelteMap } from 'svelte/reactivity';
import { untrack } from 'svelte';
import { matches } from './keys.ts';

export interface Command {
  readonly id: string;
  readonly title: string;
  /** In CodeMirror's notation, such as `Mod-Shift-p` or `F12`. It works anywhere, unless a pane takes the key first. */
  readonly keys?: string;
  /** Its pane listens for the keys, which then work only there. */
  readonly isLocal?: boolean;
  /** Whether the command makes sense now. */
  readonly when?: () => boolean;
  readonly run: () => void;
}

/** Everything that the palette lists, and that a shortcut or the host's menu can ask for. */
export class Commands {
  readonly #all = new SvelteMap<string, Command>();

  /** Gives the function that takes the command out again. */
  register(command: Command): () => void {
    untrack(() => this.#all.set(command.id, command));
    return () => void untrack(() => this.#all.get(command.id) === command && this.#all.delete(command.id));
  }

  get available(): Command[] {
    return [...this.#all.values()].filter(({ when }) => when?.() ?? true);
  }

  get(id: string): Command | undefined {
    return this.#all.get(id);
  }

  run(id: string): void {
    this.available.find((command) => command.id === id)?.run();
  }

  press(event: KeyboardEvent): void {
    if (event.defaultPrevented) return;
    const command = [...this.#all.values()].find(
      ({ keys, isLocal, when }) =>
        keys !== undefined && !isLocal && matches(keys, event) && (when?.() ?? true),
    );
    if (!command) return;
    event.preventDefault();
    command.run();
  }
}
