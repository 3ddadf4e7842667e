<script lang="ts">
  import { confirmation } from '../state/exports.svelte.ts';
  import { count, errorCount, plural, progressOf, STATUSES } from '../state/verdicts.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import Glyph from './Glyph.svelte';

  const { workbench }: { workbench: Workbench } = $props();

  const properties = $derived(workbench.files.flatMap((file) => file.properties));
  const broken = $derived(workbench.files.filter((file) => errorCount(file) > 0));
  const { total, working, stopped } = $derived(progressOf(workbench.files));
  const reading = $derived(workbench.files.filter((file) => file.loading).length);
  const exports = $derived(workbench.exports);

  /** The dialog shows an export only under the file or project that it is of. */
  function showExport(): void {
    const { course } = exports;
    if (course.stage === 'idle') return;
    exports.scope = course.path === null ? 'project' : 'file';
    if (course.path !== null && workbench.project?.files.includes(course.path))
      workbench.chooseFile(course.path);
    workbench.command('export-theory');
  }
</script>

<footer>
  {#each STATUSES as status (status)}
    {@const number = count(properties, status)}
    {#if number > 0}<span><Glyph mark={status} />{number} {status}</span>{/if}
  {/each}
  {#if broken.length > 0}
    <span><Glyph mark="error" />{plural(broken.length, 'file')} with errors</span>
  {/if}
  {#snippet exporting(text: string)}
    <button class="link clipped" onclick={showExport}>{text}</button>
  {/snippet}
  {#if exports.course.stage === 'running'}
    {@render exporting(`${exports.course.progress}…`)}
    <button class="link" onclick={() => exports.stop()}>Stop</button>
  {:else if exports.course.stage === 'failed'}
    {@render exporting('The export failed')}
  {:else if exports.course.stage === 'done' && exports.course.report.checked}
    {@render exporting(
      `Last check of ${exports.course.path ?? 'the project'}: ${confirmation(exports.course.report)}`,
    )}
  {/if}
  <p class="clipped trailing">{workbench.project?.root}</p>
  <span role="status">
    {#if workbench.connection !== 'open'}
      Not connected
    {:else if working + stopped > 0}
      <progress value={total - working - stopped} max={total} aria-label="Properties answered"></progress>
      {working > 0 ? `Proving, ${working} to go` : `Stopped, ${stopped} to go`}
    {:else if reading > 0}
      Reading {plural(reading, 'file')}
    {/if}
  </span>
  {#if workbench.connection === 'open' && working + stopped > 0}
    {@const action = working > 0 ? 'Stop' : 'Resume'}
    <button
      class="link control"
      aria-label="{action} proving"
      onclick={() => workbench.command(working > 0 ? 'stop' : 'resume')}
    >
      {action}
    </button>
  {/if}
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
    margin-right: 4px;
  }
  [role='status']:empty {
    margin-left: -14px;
  }
  .control {
    flex: none;
    margin-left: -4px;
  }
</style>
