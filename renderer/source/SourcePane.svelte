<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import Placeholder from '../shell/Placeholder.svelte';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import { Editor } from './editor.ts';
  import { type Insertion, receiveInsertions } from './edits.ts';
  import Diagnostics from './Diagnostics.svelte';

  const { workbench, onopen }: { workbench: Workbench; onopen: () => void } = $props();

  let host: HTMLElement;
  let editor: Editor;
  /** It waits for its file to be in view. */
  let insertion = $state.raw<Insertion | null>(null);
  const { file, document, selection } = $derived(workbench);
  const diagnostics = $derived(file?.diagnostics);
  const problems = $derived(diagnostics?.filter(({ severity }) => severity !== 'info') ?? []);
  const answers = $derived(diagnostics?.filter(({ severity }) => severity === 'info') ?? []);

  onMount(() => {
    editor = new Editor(host, (path, property) => workbench.choose(path, property));
    return () => editor.destroy();
  });

  onMount(() =>
    receiveInsertions((received) => {
      workbench.showFile(received.path);
      insertion = received;
    }),
  );

  // Effects run in the order written, so the editor has its document before anything is drawn on it.
  $effect(() => {
    if (document) editor.show(document);
  });

  $effect(() => {
    if (document && file)
      editor.showVerdicts(file.properties, selection?.file === file ? selection.property.name : null);
  });

  $effect(() => {
    if (!document || !diagnostics || document.ahead || file?.loading) return;
    editor.showDiagnostics(diagnostics.filter((diagnostic) => diagnostic.file === document.path));
  });

  $effect(() => {
    const { destination } = workbench;
    if (!destination || destination.path !== document?.path) return;
    untrack(() => editor.goTo(destination.position, destination.focus));
    workbench.destination = null;
  });

  $effect(() => {
    if (!insertion || insertion.path !== document?.path) return;
    const { beforeLine, text } = insertion;
    insertion = null;
    untrack(() => editor.insertLines(beforeLine, text));
  });
</script>

<section class="pane" aria-label="Source" hidden={workbench.view !== 'source'}>
  <header class="pane-header">
    <h2 class="clipped">{workbench.path ?? 'Source'}</h2>
    {#if document?.unsaved}
      <span class="tag">Unsaved</span>
      <button class="button trailing" onclick={() => workbench.save()}>Save</button>
    {/if}
  </header>
  <div class="editor" hidden={!document} bind:this={host}></div>
  {#if workbench.path === null}
    <Placeholder title={workbench.project ? 'No source files here' : 'No folder is open'}>
      <p>
        Open a folder of Haskell, Isabelle or SMT-LIB files, and Zeno sets about proving every property in it.
      </p>
      <button class="button primary" onclick={onopen}>Choose a folder</button>
    </Placeholder>
  {:else if workbench.unreadable !== null}
    <Placeholder title="This file cannot be shown">{workbench.unreadable}</Placeholder>
  {:else if !document}
    <Placeholder title="Opening the file" busy />
  {/if}
  {#if problems.length > 0}<Diagnostics title="Problems" {workbench} diagnostics={problems} />{/if}
  {#if answers.length > 0}<Diagnostics title="Answers" {workbench} diagnostics={answers} />{/if}
</section>

<style>
  .editor {
    flex: 1;
    min-height: 0;
    isolation: isolate;
  }
</style>
