<script lang="ts">
  import { untrack } from 'svelte';
  import { innerWidth } from 'svelte/reactivity/window';
  import LibraryView from './library/LibraryView.svelte';
  import ConflictBanner from './project/ConflictBanner.svelte';
  import DropTarget from './project/DropTarget.svelte';
  import Sidebar from './project/Sidebar.svelte';
  import Tabs from './project/Tabs.svelte';
  import Welcome from './project/Welcome.svelte';
  import PropertyPane from './proof/PropertyPane.svelte';
  import Banners from './shell/Banners.svelte';
  import CommandButton from './shell/CommandButton.svelte';
  import { shellCommands } from './shell/commands.ts';
  import Dialogs from './shell/Dialogs.svelte';
  import Placeholder from './shell/Placeholder.svelte';
  import SearchProgress from './shell/SearchProgress.svelte';
  import Split from './shell/Split.svelte';
  import StatusBar from './shell/StatusBar.svelte';
  import SourcePane from './source/SourcePane.svelte';
  import { providePanes } from './state/panes.svelte.ts';
  import type { Workbench } from './state/workbench.svelte.ts';

  const { workbench }: { workbench: Workbench } = $props();

  const SIDEBAR_WIDTH = 236;
  const { view, settings, project, selection } = $derived(workbench);
  const welcomes = $derived(view === 'welcome' || (view === 'source' && workbench.path === null));
  const showsSource = $derived(view === 'source' && !welcomes);

  untrack(() => {
    providePanes(workbench.panes);
    for (const command of shellCommands(workbench)) workbench.commands.register(command);
  });

  $effect(() => {
    const { style, dataset } = document.documentElement;
    style.setProperty('--code-size', `${settings.fontSize}px`);
    dataset.theme = settings.theme;
  });

  function warnOfUnsaved(event: BeforeUnloadEvent): void {
    workbench.sendEdits();
    if (workbench.unsaved.length > 0) event.preventDefault();
  }
</script>

<svelte:window
  onkeydown={(event) => workbench.hasDialog || workbench.commands.press(event)}
  onfocus={() => workbench.refresh()}
  onbeforeunload={warnOfUnsaved}
  onpagehide={() => workbench.keepEdits()}
  onstorage={() => workbench.recovery.refresh()}
/>
<svelte:head>
  <title>{project ? `${project.name} – ` : ''}Zeno Workbench</title>
</svelte:head>

{#snippet source()}
  {#if view === 'source' && workbench.document?.conflicted}
    <ConflictBanner {workbench} document={workbench.document} />
  {/if}
  <SourcePane {workbench} />
{/snippet}

{#snippet proof()}
  <section class="pane proof" aria-label="Proof tree">
    {#if showsSource}
      <PropertyPane {workbench} />
      {#if selection?.property.activity}
        <SearchProgress
          {workbench}
          activity={selection.property.activity}
          isRetry={selection.property.verdict !== null}
        />
      {/if}
    {/if}
  </section>
{/snippet}

<div class="window">
  <Banners {workbench} />
  <main class="pane">
    {#if project === null && workbench.connection === 'connecting'}
      <Placeholder title="Starting Zeno" busy />
    {:else}
      <Split
        label="Width of the file list"
        direction="row"
        initial={Math.min(30, (100 * SIDEBAR_WIDTH) / (innerWidth.current ?? 1))}
      >
        {#snippet first()}
          <Sidebar {workbench} />
        {/snippet}
        {#snippet second()}
          <div class="pane-header bar">
            <Tabs {workbench} />
            <div class="tools trailing">
              {#if view === 'source' && workbench.document?.unsaved}
                <CommandButton {workbench} id="save" label="Save" icon="save" />
              {/if}
              <CommandButton {workbench} id="palette" label="Commands" icon="search" />
              <CommandButton {workbench} id="welcome" label="Welcome" icon="home" />
              <CommandButton {workbench} id="settings" label="Settings" icon="settings" />
            </div>
          </div>
          {#if welcomes}<Welcome {workbench} />{/if}
          {#if view === 'library'}<LibraryView {workbench} />{/if}
          <!-- The editor stays, with each file's undo history. -->
          <div class="pane" hidden={!showsSource}>
            <Split label="Width of the source" direction="row" initial={44} first={source} second={proof} />
          </div>
        {/snippet}
      </Split>
    {/if}
  </main>
  <StatusBar {workbench} />
</div>
<Dialogs {workbench} />
<DropTarget {workbench} />

<style>
  .window {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .bar {
    padding-left: 6px;
    background: var(--chrome);
  }
  .tools {
    display: flex;
  }
  .proof {
    position: relative;
  }
</style>
