import type { Command } from '../state/commands.svelte.ts';
import type { Workbench } from '../state/workbench.svelte.ts';

/** Has the palette list these for as long as the calling component is shown. */
export function offer(workbench: () => Workbench, commands: readonly Command[]): void {
  $effect(() => {
    const withdrawals = commands.map((command) => workbench().commands.register(command));
    return () => withdrawals.forEach((withdraw) => withdraw());
  });
}
