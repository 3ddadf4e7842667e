<!-- The library in place of the source: its table beside the chosen entry. -->
<script lang="ts">
  import { onDestroy, tick, untrack } from 'svelte';
  import { offer } from '../proof/commands.svelte.ts';
  import { rememberFocus } from '../shell/focus.ts';
  import Split from '../shell/Split.svelte';
  import { matches } from '../state/keys.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import { KEYS, libraryCommands } from './commands.ts';
  import EntryPane from './EntryPane.svelte';
  import LibraryPane from './LibraryPane.svelte';

  const { workbench }: { workbench: Workbench } = $props();

  const { library } = untrack(() => workbench);
  const { listing } = library;
  const commands = untrack(() => libraryCommands(workbench));
  const restoreFocus = rememberFocus();
  let view = $state<HTMLElement>();

  library.wantsFocus = 'search';
  offer(() => workbench, commands);
  onDestroy(() => void tick().then(() => document.activeElement === document.body && restoreFocus()));

  $effect(() => {
    void [library.version, listing.filter, listing.offset, listing.page];
    void untrack(listing.refresh);
  });

  $effect(() => {
    void library.version;
    void untrack(library.load);
  });

  // Another tab, entry or answer can take away what had the focus.
  $effect.pre(() => {
    void [library.tab, library.opened, library.trail, listing.slice, listing.trouble];
    if (!untrack(() => view)?.contains(document.activeElement)) return;
    void tick().then(() => {
      if (document.activeElement === document.body) library.wantsFocus = library.entry ? 'tab' : 'search';
    });
  });

  function press(event: KeyboardEvent): void {
    const isTyping = event.target instanceof HTMLInputElement && event.target.type !== 'radio';
    const command = commands.find(({ keys }) => keys !== undefined && matches(keys, event));
    if (!command || event.defaultPrevented || document.querySelector(':popover-open')) return;
    if (isTyping && command.keys !== KEYS.search && command.keys !== KEYS.name) return;
    event.preventDefault();
    workbench.commands.run(command.id);
  }
</script>

<!-- Another process may have changed the library meanwhile. -->
<svelte:window onfocus={() => library.version++} />

<div class="pane" role="presentation" onkeydown={press} bind:this={view}>
  <Split label="Width of the library" direction="row" initial={52}>
    {#snippet first()}<LibraryPane {workbench} />{/snippet}
    {#snippet second()}<EntryPane {workbench} />{/snippet}
  </Split>
</div>
