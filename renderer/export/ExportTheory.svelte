<!-- Exporting to Isabelle: what and where, then how it goes. Closing the dialog leaves the export running. -->
<script lang="ts">
  import Dialog from '../shell/Dialog.svelte';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import FolderField from './FolderField.svelte';
  import TheoryResult from './TheoryResult.svelte';

  const { workbench }: { workbench: Workbench } = $props();

  const exports = $derived(workbench.exports);
  const subject = $derived(exports.subject(workbench.path));
  const latest = $derived(exports.course);
  const running = $derived(latest.stage === 'running');
  /** The latest export, if it is of what is chosen here. */
  const course = $derived(latest.stage !== 'idle' && latest.path === subject ? latest : null);
</script>

<Dialog
  title="Export to Isabelle"
  problem={course?.stage === 'failed' ? course.message : null}
  onsubmit={() => exports.write(workbench.path)}
  onclose={() => exports.close()}
>
  <div role="radiogroup" aria-label="Files">
    <label class="choice" class:muted={workbench.path === null}>
      <input
        type="radio"
        name="scope"
        disabled={workbench.path === null}
        checked={subject !== null}
        onchange={() => (exports.scope = 'file')}
      />
      This file<span class="muted clipped">{workbench.path ?? 'none is open'}</span>
    </label>
    <label class="choice">
      <input
        type="radio"
        name="scope"
        checked={subject === null}
        onchange={() => (exports.scope = 'project')}
      />
      Every file of the project
    </label>
  </div>
  <div>
    <label class="choice">
      <input type="checkbox" bind:checked={exports.wholeProgram} />
      The whole program<span class="muted">not only what the proofs use</span>
    </label>
    <label class="choice" class:muted={!exports.hasIsabelle}>
      {#if exports.hasIsabelle}
        <input type="checkbox" bind:checked={exports.check} />
      {:else}
        <input type="checkbox" disabled />
      {/if}
      Check with Isabelle
      {#if !exports.hasIsabelle}<span>(<code>isabelle</code> is not on the PATH)</span>{/if}
    </label>
  </div>
  <FolderField {workbench} bind:value={exports.theoryFolder} />
  <div class="course" role="status">
    {#if latest.stage === 'running'}
      <p class="clipped muted">
        {#if !course}{`${latest.path ?? 'Every file'}: `}{/if}{latest.progress}…
      </p>
    {:else if course?.stage === 'done'}
      <TheoryResult report={course.report} kept={course.kept} />
    {:else if course?.stage === 'outdated'}
      <p class="muted">The text has changed since the last export or check began.</p>
    {/if}
  </div>
  {#snippet actions()}
    <button class="button" type="button" onclick={() => exports.close()}>Close</button>
    {#if running}
      <button class="button" type="button" onclick={() => exports.stop()}>Stop</button>
    {:else if exports.hasIsabelle}
      <button
        class="button"
        type="button"
        title="Keep no files"
        onclick={() => exports.checkOnly(workbench.path)}
      >
        Only check
      </button>
    {/if}
    <button class="button primary" disabled={running || exports.theoryFolder.trim() === ''}>Export</button>
  {/snippet}
</Dialog>

<style>
  .course:has(:global(p)) {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
    margin-top: 6px;
    padding-top: 12px;
    border-top: 1px solid var(--line);
  }
</style>
