<script lang="ts">
  import { confirmation } from '../state/exports.svelte.ts';
  import { count, errorCount, plural, STATUSES } from '../state/verdicts.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import Glyph from './Glyph.svelte';

  const { workbench }: { workbench: Workbench } = $props();

  const properties = $derived(workbench.files.flatMap((file) => file.properties));
  const broken = $derived(workbench.files.filter((file) => errorCount(file) > 0));
  // The properties of a file with errors wait for the user, not for a prover.
  const provable = $derived(
    workbench.files.filter((file) => !broken.includes(file)).flatMap((file) => file.properties),
  );
  const done = $derived(provable.filter((property) => !property.pending).length);
  const reading = $derived(workbench.files.filter((file) => file.loading).length);
  const exports = $derived(workbench.exports);
</script>

<footer>
  {#each STATUSES as status (status)}
    {@const number = count(properties, status)}
    {#if number > 0}<span><Glyph mark={status} />{number} {status}</span>{/if}
  {/each}
  {#if broken.length > 0}
    <span><Glyph mark="error" />{plural(broken.length, 'file')} with errors</span>
  {/if}
  <span role="status">
    {#if workbench.connection !== 'open'}
      Not connected
    {:else if done < provable.length}
      <progress value={done} max={provable.length} aria-label="Properties answered"></progress>
      Proving, {provable.length - done} to go
    {:else if reading > 0}
      Reading {plural(reading, 'file')}
    {/if}
  </span>
  {#snippet exporting(text: string)}
    <button class="link clipped" onclick={() => workbench.command('export-theory')}>{text}</button>
  {/snippet}
  {#if exports.course.stage === 'running'}
    {@render exporting(`${exports.course.progress}…`)}
    <button class="link" onclick={() => exports.stop()}>Stop</button>
  {:else if exports.course.stage === 'failed'}
    {@render exporting('The export failed')}
  {:else if exports.course.stage === 'done' && exports.course.report.checked}
    {@render exporting(`Last check: ${confirmation(exports.course.report)}`)}
  {/if}
  <p class="clipped trailing">{workbench.project?.root}</p>
</footer>

<style>
  footer {
    display: flex;
    flex: none;
    align-items: center;
    gap: 14px;
    height: 27px;
    padding: 0 14px 0 12px;
    border-top: 1px solid var(--line);
    background: var(--chrome);
    color: var(--muted);
    font-size: 12px;
    font-variant-numeric: tabular-nums;
  }
  span {
    display: flex;
    flex: none;
    align-items: center;
    gap: 4px;
  }
  progress {
    width: 72px;
    height: 4px;
    margin-right: 4px;
    border: 0;
    appearance: none;
  }
  progress::-webkit-progress-bar {
    background: var(--line);
  }
  progress::-webkit-progress-value {
    background: var(--accent);
  }
</style>
