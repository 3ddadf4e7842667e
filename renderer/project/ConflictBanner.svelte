<!-- Says, above the source, that the file is no longer what the unsaved text was made from. -->
<script lang="ts">
  import Banner from '../shell/Banner.svelte';
  import type { SourceDocument } from '../state/document.svelte.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';

  const { workbench, document }: { workbench: Workbench; document: SourceDocument } = $props();
</script>

{#if document.disk === null}
  <Banner severity="warning" text="This file has been removed from the disk.">
    <button class="button" onclick={() => workbench.save()}>Put it back</button>
  </Banner>
{:else}
  <Banner severity="warning" text="This file has changed on disk.">
    <button class="button" onclick={() => (workbench.dialog = { kind: 'conflict', document })}>
      Compare…
    </button>
  </Banner>
{/if}
