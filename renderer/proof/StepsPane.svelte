<!-- The steps of a proof as a tree or an outline, under the tools that work on them. -->
<script lang="ts">
  import { tick } from 'svelte';
  import Icon from '../shell/Icon.svelte';
  import { matches } from '../state/keys.ts';
  import { plural } from '../state/verdicts.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import { offer } from './commands.svelte.ts';
  import type { Exploration } from './exploration.svelte.ts';
  import Outline from './Outline.svelte';
  import PictureMenu from './PictureMenu.svelte';
  import ProofTree from './ProofTree.svelte';
  import SearchBar from './SearchBar.svelte';
  import { isStuck } from './steps.ts';
  import Tool from './Tool.svelte';
  import { keyOnItem } from './tree-item.ts';
  import { preferences } from './view-state.svelte.ts';
  import { Viewport, ZOOM_STEP } from './viewport.svelte.ts';

  const { workbench, exploration }: { workbench: Workbench; exploration: Exploration } = $props();

  let searchBar = $state<{ focus(): void }>();
  // svelte-ignore state_referenced_locally
  const viewport = new Viewport(exploration);
  const { proof, lemma, steps } = $derived(exploration);
  const isTree = (): boolean => !preferences.outline;

  async function find(): Promise<void> {
    exploration.query ??= '';
    await tick();
    searchBar?.focus();
  }

  async function switchView(): Promise<void> {
    preferences.outline = !preferences.outline;
    await tick();
    exploration.focus();
  }

  function press(event: KeyboardEvent): void {
    const key = keyOnItem(event);
    if (key === '/' || matches('Mod-f', event)) void find();
    else if (key === 'o') void switchView();
    else return;
    event.preventDefault();
  }

  offer(
    () => workbench,
    [
      { id: 'proof.focus', title: 'Proof: Go to the selected step', run: () => exploration.focus() },
      { id: 'proof.find', title: 'Proof: Find a step', run: () => void find() },
      { id: 'proof.unfold', title: 'Proof: Unfold all', run: () => exploration.unfoldAll() },
      { id: 'proof.fold', title: 'Proof: Fold all', run: () => exploration.foldAll() },
      { id: 'proof.outline', title: 'Proof: Switch between tree and outline', run: () => void switchView() },
      {
        id: 'proof.arrange',
        title: 'Proof: Stack the cases, or put them side by side',
        when: isTree,
        run: () => viewport.rearrange(),
      },
      { id: 'proof.zoom-in', title: 'Proof: Zoom in', when: isTree, run: () => viewport.zoomBy(ZOOM_STEP) },
      {
        id: 'proof.zoom-out',
        title: 'Proof: Zoom out',
        when: isTree,
        run: () => viewport.zoomBy(1 / ZOOM_STEP),
      },
      {
        id: 'proof.full-size',
        title: 'Proof: Zoom to full size',
        when: isTree,
        run: () => viewport.fullSize(),
      },
      { id: 'proof.fit', title: 'Proof: Fit the whole tree', when: isTree, run: () => viewport.fit() },
      {
        id: 'proof.lemma',
        title: 'Proof: Open the step’s lemma',
        when: () => exploration.selected.node.lemmas.length > 0,
        run: () => exploration.enter(exploration.selected.node.lemmas[0]),
      },
      {
        id: 'proof.back',
        title: 'Proof: Go back from the lemma',
        when: () => lemma !== undefined,
        run: () => exploration.back(),
      },
      {
        id: 'proof.stuck',
        title: 'Proof: Go to the next stuck goal',
        when: () => exploration.stuck.length > 0,
        run: () => exploration.selectNext(isStuck),
      },
    ],
  );
</script>

<div class="pane" role="presentation" onkeydown={press}>
  {#if lemma}
    <div class="lemma">
      <button class="tool back" title="Back (Esc)" onclick={() => exploration.back()}>
        <Icon name="back" />Back
      </button>
      <span class="tag">Lemma {exploration.lemmaIndex + 1}</span>
      <code class="clipped" title={lemma.statement}>{lemma.statement}</code>
    </div>
  {/if}
  <div class="toolbar">
    <span class="size clipped">
      {plural(steps.length, 'step')}{!lemma && proof.lemmas.length > 0
        ? ` · ${plural(proof.lemmas.length, 'lemma')}`
        : ''}
    </span>
    {#if isTree()}
      <div class="group">
        <Tool icon="minus" label="Zoom out" key="−" onclick={() => viewport.zoomBy(1 / ZOOM_STEP)} />
        <button class="tool scale" title="Full size (0)" onclick={() => viewport.fullSize()}>
          {viewport.zoom < 0.01 ? '<1' : Math.round(100 * viewport.zoom)}%
        </button>
        <Tool icon="plus" label="Zoom in" key="+" onclick={() => viewport.zoomBy(ZOOM_STEP)} />
        <Tool icon="fit" label="Fit" key="F" onclick={() => viewport.fit()} />
        <Tool
          icon={viewport.otherArrangement}
          label={viewport.otherArrangement === 'stacked' ? 'Stack the cases' : 'Put the cases side by side'}
          onclick={() => viewport.rearrange()}
        />
      </div>
    {/if}
    <div class="group">
      <Tool icon="fold" label="Fold all" onclick={() => exploration.foldAll()} />
      <Tool icon="unfold" label="Unfold all" key="*" onclick={() => exploration.unfoldAll()} />
    </div>
    <div class="group">
      <Tool icon="search" label="Find a step" key="/" onclick={find} />
      <Tool icon="outline" label="Outline" key="O" aria-pressed={preferences.outline} onclick={switchView} />
      <PictureMenu {workbench} {exploration} />
    </div>
  </div>
  {#if exploration.query !== null}<SearchBar {exploration} bind:this={searchBar} />{/if}
  {#if isTree()}
    <ProofTree {exploration} {viewport} />
  {:else}
    <Outline {exploration} />
  {/if}
</div>

<style>
  .toolbar {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    justify-content: end;
    padding: 4px 8px 3px 14px;
    border-bottom: 1px solid var(--line);
  }
  .lemma {
    display: flex;
    flex: none;
    align-items: center;
    gap: 8px;
    padding: 2px 14px;
    border-bottom: 1px solid var(--line);
  }
  .group {
    display: flex;
    align-items: center;
  }
  .group + .group::before {
    content: '';
    height: 14px;
    margin: 0 4px;
    border-left: 1px solid var(--line);
  }
  .scale {
    width: 44px;
    font-variant-numeric: tabular-nums;
  }
  .back {
    margin-left: -6px;
    color: var(--accent);
  }
  .size {
    flex: 1 1 60px;
    color: var(--muted);
    font-size: 12px;
  }
</style>
