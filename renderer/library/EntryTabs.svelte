<!-- The ways of looking at an entry, over the one that is chosen. -->
<script lang="ts">
  import { tick, type Snippet } from 'svelte';
  import Tool from '../proof/Tool.svelte';
  import { TABS, type LibraryBrowser } from './browser.svelte.ts';
  import { KEYS } from './commands.ts';
  import { titleOf } from './entries.ts';

  const { library, tools, children }: { library: LibraryBrowser; tools: Snippet; children: Snippet } =
    $props();

  const id = $props.id();
  let list: HTMLElement;
  let panel: HTMLElement;
  const { opened, trail } = $derived(library);
  const before = $derived(trail.at(-1));
  const counts: Partial<Record<string, number>> = $derived(
    opened?.kind === 'found'
      ? { Definitions: opened.definitions.length, Graph: opened.graph.nodes.length - 1 }
      : {},
  );

  function focusTab(): void {
    list.querySelector<HTMLElement>('[aria-selected="true"]')?.focus();
  }

  $effect(() => {
    if (library.wantsFocus !== 'tab') return;
    library.wantsFocus = null;
    void tick().then(() => {
      const content = panel.querySelector<HTMLElement>('[tabindex="0"]:not([role="separator"])');
      if (content) content.focus();
      else focusTab();
    });
  });

  function press(event: KeyboardEvent, index: number): void {
    const moves: Partial<Record<string, number>> = {
      ArrowLeft: index - 1,
      ArrowRight: index + 1,
      Home: 0,
      End: -1,
    };
    const to = moves[event.key];
    if (to === undefined) return;
    event.preventDefault();
    library.tab = TABS[(to + TABS.length) % TABS.length];
    void tick().then(focusTab);
  }
</script>

<div class="bar">
  <div class="tabs" role="tablist" aria-label="Views of the entry" bind:this={list}>
    {#each TABS as tab, index (tab)}
      <button
        id="{id}-{tab}"
        role="tab"
        tabindex={tab === library.tab ? 0 : -1}
        aria-selected={tab === library.tab}
        aria-controls={id}
        title="{tab} ({index + 1})"
        onclick={() => (library.tab = tab)}
        onkeydown={(event) => press(event, index)}
      >
        {tab}{#if counts[tab]}<span class="count">{counts[tab]}</span>{/if}
      </button>
    {/each}
  </div>
  <div class="tools">
    {#if before}
      <Tool icon="back" label="Back to {titleOf(before)}" key={KEYS.back} onclick={() => library.back()} />
    {/if}
    {@render tools()}
  </div>
</div>
<div {id} class="pane" role="tabpanel" aria-labelledby="{id}-{library.tab}" bind:this={panel}>
  {@render children()}
</div>

<style>
  .bar {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    padding: 0 8px 0 6px;
    border-bottom: 1px solid var(--line);
  }
  .tabs,
  .tools {
    display: flex;
    align-items: center;
    height: 36px;
  }
  .tools {
    flex: 1 1 100px;
    justify-content: end;
    gap: 4px;
    min-width: 0;
  }
  [role='tab'] {
    position: relative;
    height: 100%;
    padding: 0 8px;
    color: var(--muted);
    font-size: 12px;
    font-weight: 500;
    white-space: nowrap;
  }
  [role='tab']:hover,
  [aria-selected='true'] {
    color: var(--text);
  }
  [aria-selected='true']::after {
    content: '';
    position: absolute;
    inset: auto 8px -1px;
    height: 2px;
    background: var(--accent);
  }
  .count {
    margin-left: 5px;
    color: var(--muted);
    font-weight: 400;
    font-variant-numeric: tabular-nums;
  }
</style>
