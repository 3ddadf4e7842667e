<!-- The open files. -->
<script lang="ts">
  import { tick } from 'svelte';
  import Icon from '../shell/Icon.svelte';
  import type { Workbench } from '../state/workbench.svelte.ts';

  const { workbench }: { workbench: Workbench } = $props();

  const MIDDLE_BUTTON = 1;
  let list: HTMLElement;
  const { tabs } = $derived(workbench);
  const current = $derived(tabs.indexOf(workbench.path ?? ''));

  $effect(() => {
    list.children[current]?.scrollIntoView({ inline: 'nearest', block: 'nearest' });
  });

  function nameOf(path: string): string {
    return path.slice(path.lastIndexOf('/') + 1);
  }

  async function press(event: KeyboardEvent, index: number): Promise<void> {
    const moves: Partial<Record<string, number>> = {
      ArrowLeft: (index + tabs.length - 1) % tabs.length,
      ArrowRight: (index + 1) % tabs.length,
      Home: 0,
      End: tabs.length - 1,
      Enter: index,
    };
    const to = moves[event.key];
    if (event.key === 'Delete') workbench.actions.closeTab(tabs[index]);
    else if (to !== undefined) workbench.chooseFile(tabs[to]);
    else return;
    event.preventDefault();
    await tick();
    (list.children[current] as HTMLElement | undefined)?.focus();
  }
</script>

<div
  class="tabs"
  role="tablist"
  aria-label="Open files"
  hidden={tabs.length === 0}
  bind:this={list}
  onwheel={(event) => (list.scrollLeft += event.deltaY)}
>
  {#each tabs as path, index (path)}
    {@const unsaved = workbench.documents.get(path)?.unsaved ?? false}
    {@const hasNamesake = tabs.some((other) => other !== path && nameOf(other) === nameOf(path))}
    <div
      class="tab"
      class:unsaved
      class:glance={path === workbench.glance}
      role="tab"
      tabindex={index === current ? 0 : -1}
      aria-selected={index === current && workbench.view === 'source'}
      aria-label="{path}{unsaved ? ', unsaved' : ''}"
      title={path}
      onclick={() => workbench.chooseFile(path)}
      onauxclick={({ button }) => button === MIDDLE_BUTTON && workbench.actions.closeTab(path)}
      onkeydown={(event) => press(event, index)}
    >
      <span class="clipped">{hasNamesake ? path : nameOf(path)}</span>
      <span
        class="close"
        title="Close"
        aria-hidden="true"
        onclick={(event) => {
          event.stopPropagation();
          workbench.actions.closeTab(path);
        }}
      >
        <Icon name="close" />
      </span>
    </div>
  {/each}
</div>

<style>
  .tabs {
    display: flex;
    gap: 2px;
    min-width: 0;
    overflow-x: auto;
    scrollbar-width: none;
  }
  .tab {
    display: flex;
    flex: none;
    align-items: center;
    gap: 4px;
    max-width: 220px;
    height: 27px;
    padding: 0 4px 0 10px;
    border: 1px solid transparent;
    border-radius: 6px;
    color: var(--muted);
    font-weight: 500;
    cursor: default;
    user-select: none;
  }
  .tab:hover {
    background: var(--hover);
  }
  .tab[aria-selected='true'] {
    border-color: var(--line);
    background: var(--card);
    color: var(--text);
  }
  .glance .clipped {
    padding-right: 1px;
    font-style: italic;
  }
  .close {
    display: grid;
    flex: none;
    place-items: center;
    width: 18px;
    height: 18px;
    border-radius: 4px;
    color: transparent;
  }
  .tab:hover .close,
  .tab[aria-selected='true']:not(.unsaved) .close {
    color: var(--muted);
  }
  .close:hover {
    background: var(--hover);
  }
  .unsaved:not(:hover) .close {
    background: radial-gradient(circle, var(--accent) 3px, transparent 3.7px);
  }
</style>
