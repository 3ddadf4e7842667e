<script lang="ts">
  import CommandButton from '../shell/CommandButton.svelte';
  import Icon from '../shell/Icon.svelte';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import Account from './Account.svelte';
  import PropertyTree from './PropertyTree.svelte';

  const { workbench }: { workbench: Workbench } = $props();

  const inLibrary = $derived(workbench.view === 'library');
</script>

<nav class="pane" aria-label="Project">
  <header class="pane-header">
    <h1 class="clipped" title={workbench.project?.root}>{workbench.project?.name ?? 'Zeno'}</h1>
    <div class="tools trailing">
      <CommandButton {workbench} id="new-file" label="New File" icon="new-file" />
      <CommandButton {workbench} id="open-folder" label="Open Folder" icon="folder" />
    </div>
  </header>
  <div class="files">
    {#key workbench.project?.root}
      {#if workbench.files.length > 0}<PropertyTree {workbench} />{:else}<p class="muted">
          {workbench.project ? 'No source files here' : 'No folder is open'}
        </p>{/if}
    {/key}
  </div>
  <Account {workbench} />
  <button
    class="entrance"
    aria-haspopup="dialog"
    disabled={workbench.files.length === 0}
    onclick={() => workbench.command('export-theory')}
  >
    <Icon name="export" />Export to Isabelle…
  </button>
  <button class="entrance" aria-pressed={inLibrary} onclick={() => workbench.command('library')}>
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
  .tools {
    display: flex;
  }
  p {
    padding: 4px 8px;
  }
  .files {
    flex: 1;
    padding: 6px;
    contain: strict;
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
