import { createContext } from 'svelte';
import type { PaneSizes } from '../../main/api.ts';

/** Where the user has put the dividers, by their labels. */
export class Panes {
  sizes = $state.raw<PaneSizes>({});
  readonly #keep: (sizes: PaneSizes) => void;

  constructor(keep: (sizes: PaneSizes) => void) {
    this.#keep = keep;
  }

  /** With null, the divider goes back to where it starts. */
  move(label: string, share: number | null): void {
    const others = Object.entries(this.sizes).filter(([other]) => other !== label);
    this.sizes = Object.fromEntries(share === null ? others : [...others, [label, share]]);
  }

  reset(): void {
    this.sizes = {};
    this.keep();
  }

  keep(): void {
    this.#keep(this.sizes);
  }
}

export const [usePanes, providePanes] = createContext<Panes>();
