<!-- The steps as indented text, with the tree's folds and selection. Only the rows in view are drawn. -->
<script lang="ts">
  import { cumsum } from 'd3';
  import { tick, untrack } from 'svelte';
  import Icon from '../shell/Icon.svelte';
  import { plural } from '../state/verdicts.ts';
  import { columnsIn } from './card.ts';
  import type { Exploration } from './exploration.svelte.ts';
  import Found from './Found.svelte';
  import { pointing } from './pointing.ts';
  import { glyphOf, type Row, type Step } from './steps.ts';
  import { keyOnItem, takingFocus, treeItem } from './tree-item.ts';
  import { wrap } from './wrap.ts';

  const { exploration }: { exploration: Exploration } = $props();

  /** In pixels. */
  const [LINE, PADDING, INDENT, GUTTER, BEYOND] = [18, 3, 16, 26, 200];
  let scroller: HTMLElement;
  let width = $state(0);
  let height = $state(0);

  const rows = $derived(exploration.rows);
  const tops = $derived([0, ...cumsum(rows, heightOf)]);
  const drawn = $derived.by(() => {
    const [from, to] = [exploration.view.scroll - BEYOND, exploration.view.scroll + height + BEYOND];
    const [{ selected }, edges] = [exploration, tops];
    return rows.flatMap((row, index) =>
      row.step === selected || (edges[index + 1] > from && edges[index] < to)
        ? [{ row, top: edges[index] }]
        : [],
    );
  });

  function heightOf({ step: { node } }: Row): number {
    return LINE * (2 + node.hypotheses.length + node.lemmas.length) + 2 * PADDING;
  }

  /** Beyond half the width, steps are indented no further. */
  function indentOf({ depth }: Row): number {
    return GUTTER + Math.min(depth * INDENT, width / 2);
  }

  async function show(step: Step): Promise<void> {
    await tick();
    const index = rows.findIndex((row) => row.step === step);
    if (index >= 0)
      scroller?.scrollTo({
        top: Math.min(tops[index], Math.max(scroller.scrollTop, tops[index + 1] - height)),
      });
  }

  $effect(() => {
    const { view } = exploration;
    scroller.scrollTop = untrack(() => view.scroll);
  });

  $effect(() => {
    exploration.follower = (step, change) => {
      change();
      void show(step);
    };
  });

  function press(event: KeyboardEvent): void {
    const key = keyOnItem(event);
    if (key !== null && exploration.press(key)) event.preventDefault();
  }
</script>

{#snippet line(row: Row, prefix: string, text: string)}
  {@const [shown] = wrap(text, Math.max(8, columnsIn(width - indentOf(row)) - prefix.length - 1), 1)}
  <span class="prefix">{prefix}</span>
  <Found text={shown} pattern={exploration.pattern} />
{/snippet}

<div
  class="outline"
  bind:this={scroller}
  bind:clientWidth={width}
  bind:clientHeight={height}
  onscroll={() => (exploration.view.scroll = scroller.scrollTop)}
>
  <!-- The items take the focus, and their keys rise to here. -->
  <!-- svelte-ignore a11y_interactive_supports_focus -->
  <div
    role="tree"
    aria-label="Outline of the proof"
    style:height="{tops[rows.length]}px"
    style:line-height="{LINE}px"
    onkeydown={press}
  >
    {#each drawn as { row, top } (row.step.id)}
      {@const { step, expanded } = row}
      {@const { node } = step}
      <div
        {...treeItem(exploration, row)}
        class="row"
        class:stuck={node.step === 'stuck'}
        class:using={exploration.usesPointed(step)}
        style:top="{top}px"
        style:padding="{PADDING}px 8px {PADDING}px {indentOf(row)}px"
        style:--guides="{indentOf(row) - GUTTER}px"
        {@attach takingFocus(exploration, step)}
      >
        {#if expanded !== undefined}
          <button
            class="fold"
            class:expanded
            tabindex="-1"
            aria-label={expanded ? 'Fold' : `Unfold ${plural(step.below, 'step')}`}
            onclick={() => {
              exploration.toggle(step);
              exploration.focus();
            }}
          >
            <Icon name="chevron" />
          </button>
        {/if}
        <div class="heading clipped">
          {#if node.label !== null}<span class="label">
              <Found text={node.label} pattern={exploration.pattern} />
            </span>{/if}
          <span class="prefix">{glyphOf(node)}</span>
          <span class="title"><Found text={node.title} pattern={exploration.pattern} /></span>
          {#if expanded === false}<span class="prefix">+{step.below}</span>{/if}
        </div>
        {#each node.hypotheses as hypothesis, index (index)}
          <div
            class="clipped"
            class:lit={exploration.lit.includes(hypothesis)}
            {@attach pointing(exploration, hypothesis)}
          >
            {@render line(row, hypothesis.name, hypothesis.text)}
          </div>
        {/each}
        <div class="clipped">{@render line(row, '⊢', node.goal)}</div>
        {#each node.lemmas as lemma, index (index)}
          {@const { statement } = exploration.proof.lemmas[lemma]}
          <button
            class="link clipped"
            tabindex={step === exploration.selected ? 0 : -1}
            title="Open the proof of this lemma"
            onclick={() => {
              exploration.select(step);
              exploration.enter(lemma);
            }}
          >
            {@render line(row, `↗${lemma + 1}`, statement)}
          </button>
        {/each}
      </div>
    {/each}
  </div>
</div>

<style>
  .outline {
    flex: 1;
    min-height: 0;
    overflow: hidden auto;
    font: 12px var(--mono);
  }
  [role='tree'] {
    position: relative;
  }
  .row {
    position: absolute;
    inset-inline: 0;
    background: repeating-linear-gradient(90deg, var(--line) 0 1px, transparent 1px 16px) 15px 0 /
      var(--guides) 100% no-repeat;
    cursor: default;
  }
  .row > .clipped {
    display: block;
    width: fit-content;
    max-width: 100%;
  }
  .row:hover {
    background-color: var(--hover);
  }
  .row[aria-selected='true'] {
    background-color: var(--selected);
  }
  .fold {
    position: absolute;
    margin: -1px 0 0 -20px;
    padding: 2px;
    color: var(--muted);
  }
  .expanded {
    rotate: 90deg;
  }
  .label {
    color: var(--keyword);
  }
  .prefix {
    color: var(--muted);
  }
  .link .prefix {
    color: inherit;
  }
  .title {
    font: 600 12px/1 var(--sans);
  }
  .stuck .heading :is(.title, .prefix) {
    color: var(--unknown);
  }
  .lit,
  .using .title {
    border-radius: 3px;
    background: color-mix(in srgb, var(--keyword) 10%, transparent);
  }
  .lit .prefix,
  .using .title {
    color: var(--keyword);
  }
</style>
