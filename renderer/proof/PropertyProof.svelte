<!-- The proof of a property, or the attempt at it with the steps that the user has taken. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { PropertyState } from '../../main/api.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import { guidanceOf } from './guidance.svelte.ts';
  import LoadedProof from './LoadedProof.svelte';

  const { workbench, path, property }: { workbench: Workbench; path: string; property: PropertyState } =
    $props();

  const { name, verdict, ms, pending } = $derived(property);
  const subject = $derived(JSON.stringify([workbench.project?.root, path, name]));
  const version = $derived(JSON.stringify([verdict, ms, pending]));
  const guidance = $derived(guidanceOf(subject, workbench.request, path, name));
  const isUnknown = $derived(verdict?.status === 'unknown');

  $effect(() => {
    const [steered, present] = [guidance, version];
    if (isUnknown && !pending) untrack(() => steered.renew(present));
  });
</script>

<LoadedProof
  {workbench}
  {subject}
  {version}
  load={() => workbench.request('proof', { path, property: name })}
  unproved={isUnknown ? { path, property, stale: pending, guidance } : undefined}
/>
