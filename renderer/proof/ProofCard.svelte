<script lang="ts">
  import { plural } from '../state/verdicts.ts';
  import { scaled, type Detail, type Point } from './camera.ts';
  import { CARD, wordsOf, type Entry } from './card.ts';
  import type { Exploration } from './exploration.svelte.ts';
  import Found from './Found.svelte';
  import type { Arrangement, PlacedCard } from './layout.ts';
  import { pointing } from './pointing.ts';
  import { STEM } from './shapes.ts';
  import { takingFocus, treeItem } from './tree-item.ts';

  interface Props {
    exploration: Exploration;
    placed: PlacedCard;
    arrangement: Arrangement;
    detail: Detail;
    /** Of the card's box. Its text keeps its size. */
    scales: Point;
    found: boolean;
  }
  const { exploration, placed, arrangement, detail, scales, found }: Props = $props();

  const TWO_LINES = 36;
  const card = $derived(placed.card);
  const step = $derived(placed.row.step);
  const expanded = $derived(placed.row.expanded);
  const node = $derived(step.node);
  const box = $derived(scaled(placed, scales));
  /** The words that the card shows, in their order, without the glyphs and buttons between them. */
  const name = $derived.by(() => {
    const words = detail === 'formulas' ? wordsOf(card) : [node.label ?? '', node.title];
    return [...words, expanded === false ? `+${step.below} folded` : ''].join(' ').replace(/ +/g, ' ').trim();
  });
</script>

{#snippet entry({ prefix, lines }: Entry)}
  <span class="prefix">{prefix}</span>
  <span><Found text={lines.join('\n')} pattern={exploration.pattern} /></span>
{/snippet}

<div
  {...treeItem(exploration, placed.row)}
  class="card"
  class:stuck={node.step === 'stuck'}
  class:using={exploration.usesPointed(step)}
  class:mark={detail === 'marks'}
  class:found
  aria-label={name}
  style:transform="translate({Math.round(box.x)}px, {Math.round(box.y)}px)"
  style:width="{Math.round(box.width)}px"
  style:height="{Math.round(box.height)}px"
  style:line-height="{CARD.line}px"
  style:--padding="{CARD.band}px {CARD.padding}px"
  {@attach takingFocus(exploration, step)}
>
  {#if detail === 'formulas'}
    <div class="band">
      {#if card.label.length > 0}
        <div class="label"><Found text={card.label.join('\n')} pattern={exploration.pattern} /></div>
      {/if}
      {#each node.hypotheses as hypothesis, index (index)}
        <div
          class="entry"
          class:label={index === card.condition}
          class:lit={exploration.lit.includes(hypothesis)}
          {@attach pointing(exploration, hypothesis)}
        >
          {@render entry(card.hypotheses[index])}
        </div>
      {/each}
      <div class="entry">{@render entry(card.goal)}</div>
    </div>
    <div class="band step">
      <div class="entry title">{@render entry(card.title)}</div>
      {#each card.lemmas as lemma, index (index)}
        <button
          class="entry link"
          tabindex={step === exploration.selected ? 0 : -1}
          aria-label="Lemma {lemma.lines.map((line) => line.trim()).join(' ')}"
          data-number={lemma.prefix}
          title="Open the proof of this lemma"
          onclick={() => {
            // The card is selected in its own tree, before the lemma's takes that tree's place.
            exploration.select(step);
            exploration.enter(lemma.index);
          }}
        >
          <span><Found text={lemma.lines.join('\n')} pattern={exploration.pattern} /></span>
        </button>
      {/each}
    </div>
    {#if expanded !== undefined}
      <button
        class="fold"
        class:folded={!expanded}
        tabindex="-1"
        aria-label={expanded ? 'Fold' : `Unfold ${plural(step.below, 'step')}`}
        style:left={arrangement === 'stacked' ? `${STEM - 8}px` : 'calc(50% - 7px)'}
        onclick={() => {
          exploration.toggle(step);
          exploration.focus();
        }}
      >
        {expanded ? '−' : `+${step.below}`}
      </button>
    {/if}
  {:else if detail === 'labels'}
    <div class="summary" class:line={box.height < TWO_LINES} title={node.goal}>
      {#if node.label !== null}<div class="label clipped">{node.label}</div>{/if}
      <div class="title clipped">
        {card.title.prefix}
        {node.title}{expanded === false ? ` +${step.below}` : ''}
      </div>
    </div>
  {/if}
</div>

<style>
  .card {
    position: absolute;
    display: flex;
    flex-direction: column;
    border: 1px solid var(--line-strong);
    border-radius: 7px;
    background: var(--card);
    box-shadow: 0 1px 2px var(--shadow);
    font: 12px var(--mono);
    cursor: default;
  }
  .card:focus-visible {
    outline-offset: -1px;
  }
  .card[aria-selected='true'] {
    border-color: var(--accent);
    box-shadow: 0 0 0 3px var(--selected);
  }
  .band {
    padding: var(--padding);
  }
  .step {
    border-top: 1px solid var(--line);
    border-radius: 0 0 6px 6px;
    background: color-mix(in srgb, var(--text) 2.5%, transparent);
  }
  .label:not(.entry),
  .entry > span {
    white-space: pre;
  }
  .label {
    color: var(--keyword);
  }
  .entry {
    display: flex;
    gap: 1ch;
  }
  .prefix,
  .title {
    color: var(--muted);
  }
  .link::before {
    content: attr(data-number);
  }
  .title > :last-child {
    font-family: var(--sans);
    font-weight: 500;
  }
  .stuck {
    border-color: var(--unknown);
    border-style: dashed;
  }
  .stuck :is(.title, .title .prefix) {
    color: var(--unknown);
  }
  .lit,
  .using .title > :last-child {
    border-radius: 3px;
    background: color-mix(in srgb, var(--keyword) 13%, transparent);
  }
  .lit .prefix,
  .using .title {
    color: var(--keyword);
  }
  .card.using {
    border-color: var(--keyword);
  }
  .summary {
    display: flex;
    flex: 1;
    flex-direction: column;
    justify-content: center;
    padding: 0 8px;
    overflow: hidden;
    line-height: 16px;
  }
  .summary.line {
    min-height: 0;
    overflow: clip visible;
    flex-direction: row;
    align-items: center;
    justify-content: start;
    gap: 1ch;
  }
  .summary .label {
    flex: 0 0 auto;
    max-width: 100%;
  }
  .found .summary {
    border-radius: 6px;
    background: color-mix(in srgb, var(--mark) 45%, transparent);
  }
  .card.mark {
    min-width: 5px;
    min-height: 5px;
    border-radius: 2px;
    background: var(--accent);
  }
  .fold {
    position: absolute;
    bottom: -12px;
    min-width: 15px;
    height: 15px;
    border: 1px solid var(--line-strong);
    border-radius: 8px;
    background: var(--card);
    color: var(--muted);
    font: 500 12px/12px var(--sans);
    text-align: center;
  }
  .fold::after {
    content: '';
    position: absolute;
    inset: -5px;
  }
  .fold:hover,
  .folded {
    border-color: var(--accent);
    color: var(--accent);
  }
  .folded {
    padding: 0 4px;
  }
</style>
