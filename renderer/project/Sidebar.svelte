<script lang="ts">
  import Icon from '../shell/Icon.svelte';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import PropertyTree from './PropertyTree.svelte';

  const { workbench, onopen }: { workbench: Workbench; onopen: () => void } = $props();

  const inLibrary = $derived(workbench.view === 'library');
</script>

<nav class="pane" aria-label="Project">
  <header class="pane-header">
    <h1 class="clipped" title={workbench.project?.root}>{workbench.project?.name ?? 'Zeno'}</h1>
    <button class="tool trailing" onclick={onopen}><Icon name="folder" />Open Folder</button>
  </header>
  <div class="files">
    {#key workbench.project?.root}
      {#if workbench.files.length > 0}<PropertyTree {workbench} />{/if}
    {/key}
  </div>
  <button
    class="entrance"
    aria-haspopup="dialog"
    disabled={workbench.files.length === 0}
    onclick={() => workbench.command('export-theory')}
  >
    <Icon name="export" />Export to Isabelle…
  </button>
  <button
    class="entrance"
    aria-pressed={inLibrary}
    onclick={() => (workbench.view = inLibrary ? 'source' : 'library')}
  >
    <Icon name="library" />Library
  </button>
</nav>

<style>
  nav {
    background: var(--chrome);
  }
  h1 {
    font-weight: 600;
  }
  .files {
    flex: 1;
    padding: 6px;
    overflow: auto;
  }
  .entrance {
    display: flex;
    flex: none;
    align-items: center;
    gap: 7px;
    height: 36px;
    padding: 0 12px;
    border-top: 1px solid var(--line);
    font-weight: 500;
  }
  .entrance:enabled:hover {
    background: var(--hover);
  }
  .entrance[aria-pressed='true'] {
    background: var(--selected);
    color: var(--accent);
  }
</style>
