<!-- Opening another folder: first what is to become of unsaved text, then the host's dialog or a path field. -->
<script lang="ts">
  import Glyph from '../shell/Glyph.svelte';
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

  function open(event: SubmitEvent): void {
    event.preventDefault();
    workbench.request('openFolder', { path: path.trim() }).then(() => (question = null), show);
  }
</script>

{#snippet failure()}
  {#if problem !== null}<p class="problem" role="alert"><Glyph mark="error" />{problem}</p>{/if}
{/snippet}

{#key question}
  {#if question !== null}
    <dialog
      aria-labelledby="open-title"
      {@attach (dialog) => dialog.showModal()}
      onclose={() => (question = null)}
    >
      {#if question === 'unsaved'}
        <form method="dialog">
          <h2 id="open-title">Save your changes first?</h2>
          <p class="muted">
            Opening another folder discards the changes to
            {workbench.unsaved.map((document) => document.path).join(', ')}.
          </p>
          {@render failure()}
          <div class="actions">
            <button class="button">Cancel</button>
            <button class="button" type="button" onclick={askForFolder}>Don’t save</button>
            <button class="button primary" type="button" onclick={saveAll}>Save</button>
          </div>
        </form>
      {:else}
        <form onsubmit={open}>
          <h2 id="open-title">Open Folder</h2>
          <label class="muted" for="open-path">Path of the folder</label>
          <input id="open-path" class="field" spellcheck="false" autocomplete="off" bind:value={path} />
          {@render failure()}
          <div class="actions">
            <button class="button" type="button" onclick={() => (question = null)}>Cancel</button>
            <button class="button primary" disabled={path.trim() === ''}>Open</button>
          </div>
        </form>
      {/if}
    </dialog>
  {/if}
{/key}

<style>
  dialog {
    width: 480px;
    margin-top: 18vh;
    padding: 18px;
    border: 1px solid var(--line-strong);
    border-radius: 10px;
    background: var(--card);
    color: inherit;
    box-shadow: 0 12px 40px var(--shadow);
  }
  dialog::backdrop {
    background: #0a0b1050;
  }
  form {
    display: grid;
    gap: 8px;
  }
  h2 {
    font-size: 15px;
    font-weight: 600;
  }
  input {
    font: 12px var(--mono);
  }
  .problem {
    display: flex;
    gap: 6px;
    overflow-wrap: anywhere;
  }
  .actions {
    display: flex;
    justify-content: end;
    gap: 8px;
    margin-top: 8px;
  }
</style>
