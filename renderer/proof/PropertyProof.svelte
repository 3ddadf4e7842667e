<!-- The proof of a property, or the attempt at it with the steps that the user has taken. -->
<script lang="ts">
  import type { PropertyState } from '../../main/api.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import type { Guide } from './guidance.svelte.ts';
  import LoadedProof from './LoadedProof.svelte';

  interface Props {
    workbench: Workbench;
    path: string;
    property: PropertyState;
    guide: Guide;
  }
  const { workbench, path, property, guide }: Props = $props();

  const { name, verdict, ms, pending } = $derived(property);
  const subject = $derived(JSON.stringify([workbench.project?.root, path, name]));
  const version = $derived(JSON.stringify([verdict, ms, pending]));
  const isUnproved = $derived(verdict === null || verdict.status === 'unknown');
</script>

<LoadedProof
  {workbench}
  {subject}
  {version}
  load={() => workbench.request('proof', { path, property: name })}
  unproved={isUnproved ? { path, property, stale: pending && verdict !== null, guide } : undefined}
/>
