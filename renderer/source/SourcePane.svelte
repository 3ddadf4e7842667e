<script lang="ts">
  import type { EditorState } from '@codemirror/state';
  import { onMount, untrack } from 'svelte';
  import Placeholder from '../shell/Placeholder.svelte';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import { sourceCommands } from './commands.ts';
  import { Editor } from './editor.ts';
  import { type Insertion, receiveInsertions } from './edits.ts';
  import FindBar from './FindBar.svelte';
  import { Jumps } from './jumps.ts';
  import Panel from './Panel.svelte';

  const { workbench }: { workbench: Workbench } = $props();

  let host: HTMLElement;
  let editor = $state.raw() as Editor;
  let jumps: Jumps;
  let find = $state<FindBar>();
  let panel = $state<Panel>();
  /** The editor's state when its text or cursor last changed. */
  let editing = $state.raw<EditorState | null>(null);
  /** It waits for its file to be in view. */
  let insertion = $state.raw<Insertion | null>(null);
  const { file, document, selection } = $derived(workbench);
  const diagnostics = $derived(file?.diagnostics);

  onMount(() => {
    jumps = new Jumps(workbench);
    editor = new Editor(host, {
      choose: (path, property) => workbench.choose(path, property),
      namesOf: (document) => jumps.servicesFor(document),
      moved: (state) => (editing = state),
      escape: () => find?.close() ?? false,
    });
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
    if (document?.path) untrack(() => editor.show(document));
  });

  $effect(() => {
    if (!document || !find || !panel || workbench.view !== 'source') return;
    const commands = sourceCommands({ view: editor.view, jumps, find, panel });
    const removals = commands.map((command) => workbench.commands.register(command));
    return () => removals.forEach((remove) => remove());
  });

  $effect(() => {
    void workbench.settings.fontSize;
    editor.view.requestMeasure();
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
    const { edits } = insertion;
    insertion = null;
    untrack(() => editor.insert(edits));
  });
</script>

<section class="pane" aria-label="Source" hidden={workbench.view !== 'source'}>
  {#if document && editing}
    <FindBar view={editor.view} {editing} bind:this={find} />
  {/if}
  <div class="editor" hidden={!document} bind:this={host}></div>
  {#if workbench.unreadable !== null}
    <Placeholder title="This file cannot be shown">{workbench.unreadable}</Placeholder>
  {:else if !document && workbench.path !== null}
    <Placeholder title="Opening the file" busy />
  {/if}
  {#if editing}
    <Panel
      {workbench}
      {document}
      line={editing.doc.lineAt(editing.selection.main.head)}
      onreveal={(position) => editor.goTo(position, false)}
      onleave={() => editor.view.focus()}
      bind:this={panel}
    />
  {/if}
</section>

<style>
  .editor {
    flex: 1;
    min-height: 0;
    isolation: isolate;
    container-type: inline-size;
  }
</style>
