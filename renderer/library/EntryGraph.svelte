<!-- What uses an entry, and what it uses. An arrow leads from a proof to a lemma that it cites. -->
<script lang="ts">
  import { sort } from 'd3';
  import type { LibraryEntry, LibraryGraph } from '../../main/api.ts';
  import Glyph from '../shell/Glyph.svelte';
  import { treeAction } from '../shell/tree-keys.ts';
  import { MARKS } from '../state/verdicts.ts';
  import { fileOf, textOf, titleOf } from './entries.ts';
  import { CARD, layOutGraph, type Link, type Side } from './graph-layout.ts';

  const { graph, onfollow }: { graph: LibraryGraph; onfollow: (entry: LibraryEntry) => void } = $props();

  const CAPTIONS: Record<Side, string> = { user: 'Used by', self: 'This entry', used: 'Uses' };
  let frame: HTMLElement;
  let hovered = $state<number | null>(null);
  const self = $derived(graph.nodes[0].id);
  let focused = $derived(self);
  const { bands, cards, links, gutter, height } = $derived(layOutGraph(graph));
  const current = $derived(cards.some(({ entry }) => entry.id === focused) ? focused : self);
  const isLit = ({ user, used }: Link): boolean => [user, used].includes(hovered ?? current);

  function elementOf(id: number): HTMLElement | null {
    return frame.querySelector(`[data-entry="${id}"]`);
  }

  $effect(() => {
    const card = elementOf(self);
    card?.scrollIntoView({ block: 'center' });
    if (frame.contains(document.activeElement)) card?.focus();
  });

  function press(event: KeyboardEvent, index: number): void {
    const rows = cards.map(() => ({ depth: 0, expanded: undefined }));
    const action = treeAction(event.key, rows, index);
    if (action?.kind !== 'move') return;
    event.preventDefault();
    elementOf(cards[action.index].entry.id)?.focus();
  }
</script>

<div class="frame" role="group" aria-label="Graph of uses" bind:this={frame}>
  <div class="graph" style:height="{height}px" style:--gutter="{gutter}px">
    <svg width={gutter} {height} aria-hidden="true">
      {#each sort(links, isLit) as link (`${link.user} ${link.used}`)}
        <path class:lit={isLit(link)} d={link.path} />
      {/each}
    </svg>
    {#each bands as band (band.side)}
      <div class="place" style:top="{band.y}px" style:height="{band.height}px" aria-hidden="true">
        <div class="caption">{CAPTIONS[band.side]}</div>
      </div>
    {/each}
    {#each cards as { entry, side, isDirect, y }, index (entry.id)}
      <div class="place" style:top="{y}px" style:height="{CARD}px">
        <button
          data-entry={entry.id}
          tabindex={entry.id === current ? 0 : -1}
          aria-current={side === 'self'}
          title={textOf(entry)}
          onclick={() => onfollow(entry)}
          onfocus={() => ([focused, hovered] = [entry.id, null])}
          onpointermove={() => (hovered = entry.id)}
          onpointerleave={() => (hovered = null)}
          onkeydown={(event) => press(event, index)}
        >
          <Glyph mark={entry.status} />
          <span class="unseen">{CAPTIONS[side]}:</span>
          <code class="clipped">{textOf(entry)}</code>
          <span class="about clipped muted">
            {titleOf(entry)} · {fileOf(entry)}{side === 'self' || isDirect ? '' : ' · indirectly'}
          </span>
          <span class="unseen">{MARKS[entry.status].word}</span>
        </button>
      </div>
    {/each}
  </div>
  {#if graph.isCapped}
    <p class="remark muted"><Glyph mark="warning" />Only the {cards.length - 1} nearest entries are shown.</p>
  {:else if cards.length === 1}
    <p class="muted">Its proof cites no other entry, and none cites it.</p>
  {/if}
</div>

<style>
  .frame {
    flex: 1;
    padding: 0 14px 14px;
    overflow: hidden auto;
    background: var(--canvas);
    scroll-padding: 32px 0 14px;
  }
  .graph {
    position: relative;
  }
  path {
    fill: none;
    stroke: color-mix(in srgb, var(--muted) 70%, var(--canvas));
    stroke-width: 1.4;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .lit {
    stroke: var(--accent);
    stroke-width: 1.8;
  }
  .place {
    position: absolute;
    right: 0;
    left: var(--gutter);
  }
  .caption {
    position: sticky;
    top: 0;
    z-index: 1;
    padding: 7px 2px 3px;
    background: var(--canvas);
    line-height: 18px;
  }
  button {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-content: center;
    column-gap: 6px;
    width: 100%;
    height: 100%;
    padding: 0 10px 0 8px;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--card);
    box-shadow: 0 1px 2px var(--shadow);
  }
  button:hover {
    border-color: var(--line-strong);
  }
  button[aria-current='true'] {
    border-color: var(--accent);
    background: linear-gradient(var(--selected) 0 0) var(--card);
    cursor: default;
  }
  .about {
    grid-column: 2;
    font-size: 12px;
  }
  p {
    margin-top: 12px;
    font-size: 12px;
  }
</style>
