<!-- Opening another folder: first what is to become of unsaved text, then the host's dialog or a path field. -->
<script lang="ts">
  import Dialog from '../shell/Dialog.svelte';
  import { messageOf } from '../state/client.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';

  const { workbench }: { workbench: Workbench } = $props();

  let question = $state<'unsaved' | 'path' | null>(null);
  let path = $state('');
  let problem = $state<string | null>(null);

  export function start(): void {
    problem = null;
    if (workbench.unsaved.length > 0) question = 'unsaved';
    else askForFolder();
  }

  function askForFolder(): void {
    problem = null;
    path = workbench.project?.root ?? '';
    question = workbench.hasFolderDialog ? null : 'path';
    if (workbench.hasFolderDialog) workbench.request('openFolder', { path: null }).catch(workbench.report);
  }

  function show(error: unknown): void {
    problem = messageOf(error);
  }

  function saveAll(): void {
    Promise.all(workbench.unsaved.map((document) => document.save())).then(askForFolder, show);
  }

  function close(): void {
    question = null;
  }

  function open(): void {
    workbench.request('openFolder', { path: path.trim() }).then(close, show);
  }
</script>

{#if question === 'unsaved'}
  <Dialog title="Save your changes first?" {problem} onsubmit={saveAll} onclose={close}>
    <p class="muted">
      Opening another folder discards the changes to
      {workbench.unsaved.map((document) => document.path).join(', ')}.
    </p>
    {#snippet actions()}
      <button class="button" type="button" onclick={close}>Cancel</button>
      <button class="button" type="button" onclick={askForFolder}>Don’t save</button>
      <button class="button primary">Save</button>
    {/snippet}
  </Dialog>
{:else if question === 'path'}
  <Dialog title="Open Folder" {problem} onsubmit={open} onclose={close}>
    <label class="muted" for="open-path">Path of the folder</label>
    <input id="open-path" class="field" spellcheck="false" autocomplete="off" bind:value={path} />
    {#snippet actions()}
      <button class="button" type="button" onclick={close}>Cancel</button>
      <button class="button primary" disabled={path.trim() === ''}>Open</button>
    {/snippet}
  </Dialog>
{/if}

<style>
  input {
    font: 12px var(--mono);
  }
</style>
