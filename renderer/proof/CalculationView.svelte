<!-- A chain of equal formulas. Beside each stands the reason by which its marked part becomes the next line's. -->
<script lang="ts">
  import type { Calculation } from '../../main/api.ts';
  import { plural } from '../state/verdicts.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import type { Exploration } from './exploration.svelte.ts';
  import FormulaView from './FormulaView.svelte';
  import { originOf, type Hypothesis } from './hypotheses.ts';
  import { pointing } from './pointing.ts';

  interface Props {
    workbench: Workbench;
    exploration: Exploration;
    calculation: Calculation;
    /** Those that hold at the step. */
    hypotheses: readonly Hypothesis[];
  }
  const { workbench, exploration, calculation, hypotheses }: Props = $props();

  const LINES_AT_A_TIME = 100;
  let shown = $state(LINES_AT_A_TIME);
</script>

<ol>
  {#each calculation.lines.slice(0, shown) as { formula, reason }, index (index)}
    <li>
      <code class="muted">{index > 0 ? '≡' : ''}</code>
      <FormulaView {formula} />
      <span class="reason">
        {#if reason}
          {@const { lemma, place } = reason}
          {@const hypothesis = hypotheses.findLast(({ name }) => name === reason.hypothesis)}
          {#if lemma !== undefined}
            <button
              class="link"
              title="Open the proof of this lemma"
              onclick={() => exploration.enter(lemma)}
            >
              {reason.text}
            </button>
          {:else if hypothesis}
            <button
              class="link hypothesis"
              class:lit={exploration.pointed === hypothesis}
              title="Go to where {hypothesis.name} enters: {hypothesis.text}"
              onclick={() => exploration.focus(originOf(hypothesis, exploration.selected))}
              {@attach pointing(exploration, hypothesis)}
            >
              {reason.text}
            </button>
          {:else if place && workbench.view === 'source' && workbench.pathOf(place) !== null}
            <button
              class="link"
              title="Go to {place.file}:{place.line}"
              onclick={() => workbench.goTo(place)}
            >
              {reason.text}
            </button>
          {:else}
            {reason.text}
          {/if}
        {/if}
      </span>
    </li>
  {/each}
</ol>
{#if calculation.lines.length > shown}
  <button class="link" onclick={() => (shown += LINES_AT_A_TIME)}>
    Show more of the {plural(calculation.lines.length, 'line')}
  </button>
{/if}

<style>
  ol {
    display: grid;
    grid-template-columns: 10px minmax(0, auto) fit-content(36%);
    justify-content: start;
    column-gap: 8px;
  }
  li {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    padding: 2px 0;
  }
  .reason {
    padding-left: 14px;
    color: var(--muted);
    font-size: 12px;
    line-height: 18px;
  }
  .hypothesis {
    margin: 0 -3px;
    padding: 0 3px;
    border-radius: 3px;
    color: var(--keyword);
  }
  .lit {
    background: color-mix(in srgb, var(--keyword) 13%, transparent);
  }
</style>
