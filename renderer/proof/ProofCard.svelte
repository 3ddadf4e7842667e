<script lang="ts">
  import { plural } from '../state/verdicts.ts';
  import { CARD, type Entry } from './card.ts';
  import { STEM, type Arrangement, type PlacedCard } from './layout.ts';

  interface Props {
    placed: PlacedCard;
    arrangement: Arrangement;
    selected: boolean;
    scale: number;
    onselect: () => void;
    ontoggle: () => void;
    onlemma: (index: number) => void;
    onkeydown: (event: KeyboardEvent) => void;
  }
  const { placed, arrangement, selected, scale, onselect, ontoggle, onlemma, onkeydown }: Props = $props();

  const { card, step, expanded } = $derived(placed);
  const node = $derived(step.data);
  const foldedSteps = $derived(expanded === false ? step.descendants().length - 1 : 0);
</script>

{#snippet entry({ prefix, lines }: Entry)}
  <span class="prefix">{prefix}</span>
  <span>{lines.join('\n')}</span>
{/snippet}

<div
  class="card"
  class:stuck={node.step === 'stuck'}
  role="treeitem"
  tabindex={selected ? 0 : -1}
  aria-label={[node.label, node.goal, node.title].filter(Boolean).join('; ')}
  aria-level={placed.depth + 1}
  aria-expanded={expanded}
  aria-selected={selected}
  style:left="{placed.x}px"
  style:top="{placed.y}px"
  style:width="{card.width}px"
  style:height="{card.height}px"
  style:line-height="{CARD.line}px"
  style:--padding="{CARD.band}px {CARD.padding}px"
  onclick={onselect}
  {onkeydown}
>
  {#if scale >= 1}
    <div class="band">
      {#if card.label.length > 0}<div class="label">{card.label.join('\n')}</div>{/if}
      {#each card.hypotheses as hypothesis, index (index)}
        <div class="entry" class:label={index === card.condition}>{@render entry(hypothesis)}</div>
      {/each}
      <div class="entry">{@render entry(card.goal)}</div>
    </div>
    <div class="band step">
      <div class="entry title">{@render entry(card.title)}</div>
      {#each card.lemmas as lemma, index (index)}
        <button
          class="entry link"
          tabindex={selected ? 0 : -1}
          aria-label="Lemma {lemma.lines.map((line) => line.trim()).join(' ')}"
          title="Open the proof of this lemma"
          onclick={(event) => {
            // The card is selected in its own tree, before the lemma's takes that tree's place.
            event.stopPropagation();
            onselect();
            onlemma(lemma.index);
          }}
        >
          {@render entry(lemma)}
        </button>
      {/each}
    </div>
  {:else}
    <!-- Formulas would shrink below 12 px, so the card keeps its case, and at last only its glyph. -->
    <div class="summary" style:font-size="{12 / scale}px">
      {#if card.height * scale >= 18}
        {#if node.label !== null}<div class="label clipped">{node.label}</div>{/if}
        {#if node.label === null || card.height * scale >= 34}<div class="title clipped">
            {card.title.prefix}
            {node.title}
          </div>{/if}
      {:else}
        <div class="title">{card.title.prefix}</div>
      {/if}
    </div>
  {/if}
  {#if expanded !== undefined}
    <button
      class="fold"
      class:folded={!expanded}
      tabindex="-1"
      aria-label={expanded ? 'Fold' : `Unfold ${plural(foldedSteps, 'step')}`}
      style:left={arrangement === 'stacked' ? `${STEM - 8}px` : 'calc(50% - 7px)'}
      onclick={ontoggle}
    >
      {expanded ? '−' : `+${foldedSteps}`}
    </button>
  {/if}
</div>

<style>
  .card {
    position: absolute;
    display: flex;
    flex-direction: column;
    border: var(--hairline) solid var(--line-strong);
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
    box-shadow: 0 0 0 calc(3 * var(--hairline)) var(--selected);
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
  .link .prefix {
    color: inherit;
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
  .summary {
    display: flex;
    flex: 1;
    flex-direction: column;
    justify-content: center;
    padding: 0 9px;
    overflow: hidden;
    line-height: 1.3;
    text-align: center;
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
