<!-- Asks for an entry's name, and stays open to say what is wrong with it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { LibraryEntry } from '../../main/api.ts';
  import Dialog from '../shell/Dialog.svelte';
  import { messageOf } from '../state/client.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import Quotation from './Quotation.svelte';

  const { workbench, entry }: { workbench: Workbench; entry: LibraryEntry } = $props();

  let name = $state(untrack(() => entry.name ?? ''));
  let problem = $state<string | null>(null);
  const onclose = (): void => workbench.closeDialog();

  function selectAll(input: HTMLInputElement): void {
    input.value = untrack(() => name);
    input.select();
  }

  function submit(): void {
    workbench.library
      .annotate(entry, { name })
      .then(onclose, (error: unknown) => (problem = messageOf(error)));
  }
</script>

<Dialog title="Name the entry" {problem} onsubmit={submit} {onclose}>
  <Quotation {entry} />
  <label class="muted" for="entry-name">Name, or nothing to remove it</label>
  <input
    id="entry-name"
    class="field"
    spellcheck="false"
    autocomplete="off"
    bind:value={name}
    {@attach selectAll}
  />
  {#snippet actions()}
    <button class="button" type="button" onclick={onclose}>Cancel</button>
    <button class="button primary">Save</button>
  {/snippet}
</Dialog>
