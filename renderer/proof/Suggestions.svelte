<!-- Lemmas that have survived testing and would close the stuck goals. -->
<script lang="ts">
  import type { Proof } from '../../main/api.ts';
  import { insertLines } from '../source/edits.ts';
  import { plural } from '../state/verdicts.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import { offer } from './commands.svelte.ts';
  import FormulaView from './FormulaView.svelte';
  import { firstLineOf, type Unproved } from './unproved.ts';

  const { workbench, proof, unproved }: { workbench: Workbench; proof: Proof; unproved: Unproved } = $props();

  const { suggestions = [], insertions = [] } = $derived(proof);

  function insert(declarations: readonly string[]): void {
    const { path, property } = unproved;
    const source = workbench.documents.get(path)?.text;
    const line = source === undefined ? property.place.line : firstLineOf(property, source);
    insertLines(path, line, declarations.map((text) => `${text.trimEnd()}\n\n`).join(''));
  }

  offer(
    () => workbench,
    [
      {
        id: 'proof.insert',
        title: 'Proof: Insert the suggested lemmas into the source',
        when: () => insertions.length > 0 && !unproved.stale,
        run: () => insert(insertions),
      },
    ],
  );
</script>

{#if suggestions.length > 0}
  <h3 class="caption">Would follow from {plural(suggestions.length, 'tested but unproved lemma')}</h3>
  <ul aria-label="Suggested lemmas">
    {#each suggestions as suggestion, index (index)}
      <li>
        <span class="tag">unproved</span>
        <FormulaView formula={suggestion} />
        {#if index < insertions.length}
          <button
            class="button trailing"
            title="Insert above the property:&#10;{insertions[index]}"
            disabled={unproved.stale}
            onclick={() => insert([insertions[index]])}
          >
            Insert
          </button>
        {/if}
      </li>
    {/each}
  </ul>
{/if}

<style>
  h3 {
    margin-top: 4px;
  }
  li {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: 28px;
  }
</style>
