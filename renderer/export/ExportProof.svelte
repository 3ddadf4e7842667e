<!-- Exporting the chosen proof, as Markdown or as a certificate. -->
<script lang="ts">
  import type { ProofFormat, WrittenProof } from '../../main/api.ts';
  import Dialog from '../shell/Dialog.svelte';
  import { messageOf } from '../state/client.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import FolderField from './FolderField.svelte';
  import KeptFiles from './KeptFiles.svelte';

  const { workbench, path, property }: { workbench: Workbench; path: string; property: string } = $props();

  const exports = $derived(workbench.exports);
  let busy = $state(false);
  let problem = $state<string | null>(null);
  let written = $state.raw<WrittenProof | null>(null);

  // Another program or page may change the text while the dialog is open.
  $effect(() => {
    if (workbench.selection?.property.pending) written = null;
  });

  async function write(): Promise<void> {
    problem = written = null;
    busy = true;
    try {
      const folder = exports.proofFolder.trim();
      written = await workbench.request('exportProof', { path, property, format: exports.format, folder });
    } catch (error) {
      problem = messageOf(error);
    }
    busy = false;
  }
</script>

{#snippet choice(format: ProofFormat, name: string, purpose: string)}
  <label class="choice">
    <input type="radio" name="format" value={format} bind:group={exports.format} />
    {name}<span class="muted">{purpose}</span>
  </label>
{/snippet}

<Dialog title="Export the proof of {property}" {problem} onsubmit={write} onclose={() => exports.close()}>
  <div role="radiogroup" aria-label="Format">
    {@render choice('markdown', 'Markdown', 'to be read')}
    {@render choice('certificate', 'Certificate', 'to be verified by “zeno check”')}
  </div>
  <FolderField {workbench} bind:value={exports.proofFolder} />
  {#if written !== null}
    <p role="status">Wrote <code>{written.path}</code></p>
    <KeptFiles kept={written.kept} />
  {/if}
  {#snippet actions()}
    <button class="button" type="button" onclick={() => exports.close()}>Close</button>
    <button class="button primary" disabled={busy || exports.proofFolder.trim() === ''}>Export</button>
  {/snippet}
</Dialog>
