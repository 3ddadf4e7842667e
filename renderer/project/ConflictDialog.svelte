<!-- The choice between unsaved text and what another program has written, with the lines in which they differ. -->
<script lang="ts">
  import Dialog from '../shell/Dialog.svelte';
  import { messageOf } from '../state/client.ts';
  import type { SourceDocument } from '../state/document.svelte.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import Differences from './Differences.svelte';

  const { workbench, document }: { workbench: Workbench; document: SourceDocument } = $props();

  let problem = $state<string | null>(null);

  const close = (): void => workbench.closeDialog();
  const fail = (error: unknown): void => void (problem = messageOf(error));

  function overwrite(): void {
    document
      .save(document.disk)
      .then((outcome) => (outcome === 'saved' ? close() : fail('The file has changed again.')), fail);
  }
</script>

<Dialog title="{document.path} has changed on disk" wide {problem} onsubmit={overwrite} onclose={close}>
  <p class="muted">
    Another program has written the file since you began to edit it. Which text do you want?
  </p>
  <Differences label="On disk" other={document.disk ?? ''} mine={document.text} />
  {#snippet actions()}
    <!-- svelte-ignore a11y_autofocus -->
    <button class="button" type="button" autofocus onclick={close}>Cancel</button>
    <button class="button" type="button" onclick={() => document.revert().then(close, fail)}>
      Take the disk’s
    </button>
    <button class="button primary">Overwrite with mine</button>
  {/snippet}
</Dialog>
