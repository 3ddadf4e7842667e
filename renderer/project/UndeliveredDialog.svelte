<!-- The choice between what was typed without a connection and the text that the file has got meanwhile. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import Dialog from '../shell/Dialog.svelte';
  import { messageOf } from '../state/client.ts';
  import type { KeptText } from '../state/recovery.svelte.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import Differences from './Differences.svelte';

  const { workbench, kept }: { workbench: Workbench; kept: KeptText } = $props();

  let problem = $state<string | null>(null);
  const document = $derived(workbench.documents.get(kept.path));

  const close = (): void => workbench.closeDialog();

  onMount(() => workbench.showFile(kept.path));

  function settle(): void {
    workbench.recovery.forget(kept.id);
    close();
  }

  async function takeMine(): Promise<void> {
    try {
      await document?.send();
      await workbench.request('edit', { path: kept.path, text: kept.text });
      settle();
    } catch (error) {
      problem = messageOf(error);
    }
  }
</script>

<Dialog title="{kept.path} has two texts" wide {problem} onsubmit={takeMine} onclose={close}>
  <p class="muted">
    The file was changed elsewhere while you typed in it without a connection. If you take your text, Undo
    brings back the present one.
  </p>
  <Differences label="Present" other={document?.text ?? ''} mine={kept.text} />
  {#snippet actions()}
    <!-- svelte-ignore a11y_autofocus -->
    <button class="button" type="button" autofocus onclick={close}>Cancel</button>
    <button class="button" type="button" onclick={settle}>Discard mine</button>
    <button class="button primary">Take mine</button>
  {/snippet}
</Dialog>
