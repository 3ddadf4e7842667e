<!-- What is to become of unsaved text, before its tab or its project is closed. -->
<script lang="ts">
  import Dialog from '../shell/Dialog.svelte';
  import { messageOf } from '../state/client.ts';
  import type { UnsavedQuestion } from '../state/dialogs.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';

  const { workbench, question }: { workbench: Workbench; question: UnsavedQuestion } = $props();

  let problem = $state<string | null>(null);
  const paths = $derived(question.documents.map(({ path }) => path).join(', '));

  const fail = (error: unknown): void => void (problem = messageOf(error));

  function proceed(): void {
    workbench.closeDialog();
    question.proceed();
  }

  function decline(): void {
    const dropped = question.otherwise === 'lost' ? question.documents : [];
    Promise.all(dropped.map((document) => document.revert())).then(proceed, fail);
  }

  function save(): void {
    workbench.actions.save(question.documents).then((saved) => saved && proceed(), fail);
  }
</script>

<Dialog title="Save your changes first?" {problem} onsubmit={save} onclose={() => workbench.closeDialog()}>
  <p class="remark muted">
    {#if question.otherwise === 'lost'}
      If you don’t, the changes to {paths} are lost.
    {:else}
      If you don’t, the changes to {paths} wait, unsaved, until you open this folder again.
    {/if}
  </p>
  {#snippet actions()}
    <button class="button" type="button" onclick={() => workbench.closeDialog()}>Cancel</button>
    <button class="button" type="button" onclick={decline}>Don’t save</button>
    <!-- svelte-ignore a11y_autofocus -->
    <button class="button primary" autofocus>Save</button>
  {/snippet}
</Dialog>
