<!-- A chain of equal formulas. Beside each stands the reason by which its marked part becomes the next line's. -->
<script lang="ts">
  import type { Calculation } from '../../main/api.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import { segmentsOf } from './marks.ts';

  interface Props {
    workbench: Workbench;
    calculation: Calculation;
    onlemma: (index: number) => void;
  }
  const { workbench, calculation, onlemma }: Props = $props();
</script>

<ol>
  {#each calculation.lines as { formula, reason }, index (index)}
    <li>
      <code class="muted">{index > 0 ? '≡' : ''}</code>
      <code>
        {#each segmentsOf(formula) as { text, marked }, part (part)}{#if marked}<mark>
              {text}
            </mark>{:else}{text}{/if}{/each}
      </code>
      <span class="reason">
        {#if reason}
          {@const { lemma, place } = reason}
          {#if lemma !== undefined}
            <button class="link" title="Open the proof of this lemma" onclick={() => onlemma(lemma)}>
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
  mark {
    border-radius: 3px;
    background: var(--mark);
    color: inherit;
    box-shadow: 0 1px 0 var(--conditional);
  }
  .reason {
    padding-left: 14px;
    color: var(--muted);
    font-size: 12px;
    line-height: 18px;
  }
</style>
