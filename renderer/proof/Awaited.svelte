<!-- A property that has no verdict yet. -->
<script lang="ts">
  import type { PropertyState } from '../../main/api.ts';
  import Placeholder from '../shell/Placeholder.svelte';
  import type { Workbench } from '../state/workbench.svelte.ts';

  const { workbench, path, property }: { workbench: Workbench; path: string; property: PropertyState } =
    $props();

  function ask(method: 'stop' | 'prove'): void {
    workbench.request(method, { target: { path, name: property.name } }).catch(workbench.report);
  }
</script>

{#if property.activity?.kind === 'stopped'}
  <Placeholder title="Proving is stopped">
    <button class="button" onclick={() => ask('prove')}>Prove this property</button>
  </Placeholder>
{:else if property.activity?.kind === 'running'}
  <Placeholder title="Looking for a proof" busy>
    <button class="button" onclick={() => ask('stop')}>Give up</button>
  </Placeholder>
{:else}
  <Placeholder title="Waiting for a prover" busy />
{/if}
