<script lang="ts">
  import LoadedProof from '../proof/LoadedProof.svelte';
  import VerdictHeader from '../proof/VerdictHeader.svelte';
  import Placeholder from '../shell/Placeholder.svelte';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import { markOfEntry } from './entries.ts';

  const { workbench }: { workbench: Workbench } = $props();
</script>

{#if workbench.entry}
  {@const { entry } = workbench}
  <VerdictHeader
    name={entry.kind === 'lemma' ? `Lemma for ${entry.origin.property}` : entry.origin.property}
    statement={entry.statement}
    mark={markOfEntry(entry)}
    assumptions={entry.assumptions}
  >
    <span class="tag">from the library</span>
  </VerdictHeader>
  <LoadedProof
    {workbench}
    subject="library {entry.id}"
    load={() => workbench.request('libraryProof', { id: entry.id })}
  />
{:else}
  <header class="pane-header"><h2>Proof</h2></header>
  <Placeholder title="Pick an entry">Its proof opens here, even if its project is gone.</Placeholder>
{/if}
