<!-- A goal that is stuck or open: its case, its hypotheses, and its conclusion with what blocks it marked. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Formula } from '../../main/api.ts';
  import Glyph from '../shell/Glyph.svelte';
  import FormulaView from './FormulaView.svelte';
  import { pathTo, type Step } from './steps.ts';

  interface Props {
    number: number;
    /** Its leaf in the tree that is in view. */
    step: Step | undefined;
    hypotheses: readonly string[];
    goal: Formula;
    isFalse: boolean;
    selected: boolean;
    onselect: () => void;
    children: Snippet;
  }
  const { number, step, hypotheses, goal, isFalse, selected, onselect, children }: Props = $props();

  const cases = $derived(
    step
      ? pathTo(step)
          .flatMap(({ node }) => node.label ?? [])
          .join(' › ')
      : '',
  );
</script>

<div class="goal" class:selected role="group" aria-label="Goal {number}">
  <button class="heading" aria-current={selected} title={cases} onclick={onselect}>
    <Glyph mark={isFalse ? 'refuted' : 'unknown'} />
    <span class="caption">Goal {number}</span>
    <code class="clipped">{cases}</code>
  </button>
  <div class="sequent">
    {#each hypotheses as hypothesis, index (index)}
      <span class="muted">{index === 0 ? 'given' : 'and'}</span>
      <FormulaView formula={hypothesis} />
    {/each}
    <span class="muted">show</span>
    <FormulaView formula={goal} />
  </div>
  {#if isFalse}<p>Testing shows this goal to be false. Undo the step that led to it.</p>{/if}
  {@render children()}
</div>

<style>
  .goal {
    padding: 3px 10px 8px;
    border: 1px solid var(--line-strong);
    border-radius: 7px;
    background: var(--card);
    scroll-margin: 10px;
  }
  .selected {
    border-color: var(--accent);
  }
  .heading {
    display: flex;
    align-items: center;
    gap: 6px;
    width: 100%;
    height: 24px;
    border-radius: 4px;
    outline-offset: 0;
    white-space: nowrap;
  }
  .heading code {
    margin-left: 4px;
    color: var(--keyword);
  }
  .sequent {
    display: grid;
    grid-template-columns: 32px minmax(0, 1fr);
    align-items: baseline;
    gap: 2px 8px;
    font-size: 12px;
  }
  p {
    margin-top: 4px;
    color: var(--refuted);
    font-size: 12px;
  }
</style>
