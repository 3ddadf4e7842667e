<!-- Asks before an entry is deleted. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { LibraryEntry } from '../../main/api.ts';
  import Dialog from '../shell/Dialog.svelte';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import Quotation from './Quotation.svelte';

  const { workbench, entry }: { workbench: Workbench; entry: LibraryEntry } = $props();

  const onclose = (): void => workbench.closeDialog();

  /** The dialog goes first, as nothing behind it can take the focus. */
  async function remove(): Promise<void> {
    const [{ library, report }, doomed] = [workbench, entry];
    onclose();
    await tick();
    await library.remove(doomed).catch(report);
  }
</script>

<Dialog title="Delete this entry?" problem={null} onsubmit={remove} {onclose}>
  <Quotation {entry} />
  <p class="muted">
    This cannot be undone. The proofs that cite it stay valid, and Zeno keeps it anew if it proves it again.
  </p>
  {#snippet actions()}
    <button class="button" type="button" onclick={onclose}>Cancel</button>
    <!-- svelte-ignore a11y_autofocus -->
    <button class="button primary" autofocus>Delete</button>
  {/snippet}
</Dialog>
