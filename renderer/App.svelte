<script lang="ts">
  import ExportProof from './export/ExportProof.svelte';
  import ExportTheory from './export/ExportTheory.svelte';
  import EntryPane from './library/EntryPane.svelte';
  import LibraryPane from './library/LibraryPane.svelte';
  import OpenFolder from './project/OpenFolder.svelte';
  import Sidebar from './project/Sidebar.svelte';
  import PropertyPane from './proof/PropertyPane.svelte';
  import Banner from './shell/Banner.svelte';
  import Icon from './shell/Icon.svelte';
  import Placeholder from './shell/Placeholder.svelte';
  import Split from './shell/Split.svelte';
  import StatusBar from './shell/StatusBar.svelte';
  import SourcePane from './source/SourcePane.svelte';
  import type { Workbench } from './state/workbench.svelte.ts';

  const { workbench }: { workbench: Workbench } = $props();

  const SIDEBAR_WIDTH = 236;
  /** There, Ctrl-E goes to the end of the line. */
  const IS_MAC = navigator.userAgent.includes('Macintosh');
  let opener: { start(): void };
  let dismissedNotice = $state<string | null>(null);

  $effect(() =>
    document.documentElement.style.setProperty('--code-size', `${workbench.settings.fontSize}px`),
  );

  function shortcut(event: KeyboardEvent): void {
    workbench.commands.press(event);
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey) return;
    const key = event.key.toLowerCase();
    if (key === 's') workbench.save();
    else if (key === 'o') opener.start();
    else if (key === 'e' && !(IS_MAC && event.ctrlKey)) workbench.command('export-theory');
    else return;
    event.preventDefault();
  }

  function warnOfUnsaved(event: BeforeUnloadEvent): void {
    if (workbench.unsaved.length > 0) event.preventDefault();
  }
</script>

<svelte:window onkeydown={shortcut} onfocus={() => workbench.refresh()} onbeforeunload={warnOfUnsaved} />
<svelte:head>
  <title>{workbench.project ? `${workbench.project.name} – ` : ''}Zeno Workbench</title>
</svelte:head>

<div class="window">
  {#if workbench.connection === 'lost'}
    <Banner
      severity="error"
      text="The connection to Zeno is lost, so nothing is proved or saved. If it was restarted, copy any unsaved text and open the new address that it printed."
    >
      <button class="button" onclick={() => workbench.reconnect()}>Reconnect</button>
    </Banner>
  {/if}
  {#if workbench.failure !== null}
    <Banner severity="error" text={workbench.failure}>
      <button class="tool" aria-label="Dismiss" onclick={() => (workbench.failure = null)}>
        <Icon name="close" />
      </button>
    </Banner>
  {/if}
  {#if workbench.notice !== null && workbench.notice !== dismissedNotice}
    <Banner severity="warning" text={workbench.notice}>
      <button class="tool" aria-label="Dismiss" onclick={() => (dismissedNotice = workbench.notice)}>
        <Icon name="close" />
      </button>
    </Banner>
  {/if}

  <main class="pane">
    {#if workbench.project === null && workbench.connection === 'connecting'}
      <Placeholder title="Starting Zeno" busy />
    {:else}
      <Split
        label="Width of the file list"
        direction="row"
        initial={Math.min(30, (100 * SIDEBAR_WIDTH) / innerWidth)}
      >
        {#snippet first()}
          <Sidebar {workbench} onopen={() => opener.start()} />
        {/snippet}
        {#snippet second()}
          <Split label="Width of the source" direction="row" initial={44}>
            {#snippet first()}
              <SourcePane {workbench} onopen={() => opener.start()} />
              {#if workbench.view === 'library'}<LibraryPane {workbench} />{/if}
            {/snippet}
            {#snippet second()}
              <section class="pane" aria-label="Proof tree">
                {#if workbench.view === 'library'}
                  <EntryPane {workbench} />
                {:else}
                  <PropertyPane {workbench} />
                {/if}
              </section>
            {/snippet}
          </Split>
        {/snippet}
      </Split>
    {/if}
  </main>
  <StatusBar {workbench} />
</div>
<OpenFolder {workbench} bind:this={opener} />
{#if workbench.exports.dialog === 'theory'}
  <ExportTheory {workbench} />
{:else if workbench.exports.dialog === 'proof' && workbench.selection}
  <ExportProof
    {workbench}
    path={workbench.selection.file.path}
    property={workbench.selection.property.name}
  />
{/if}

<style>
  .window {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
</style>
