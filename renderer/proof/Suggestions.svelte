<!-- Lemmas that have survived testing and would close the stuck goals. -->
<script lang="ts">
  import type { Proof } from '../../main/api.ts';
  import Glyph from '../shell/Glyph.svelte';
  import { insertLemmas } from '../source/restating.ts';
  import { plural } from '../state/verdicts.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import { offer } from './commands.svelte.ts';
  import FormulaView from './FormulaView.svelte';
  import type { Unproved } from './unproved.ts';

  const { workbench, proof, unproved }: { workbench: Workbench; proof: Proof; unproved: Unproved } = $props();

  const { suggestions = [], insertables = [] } = $derived(proof);
  let isInserting = $state(false);
  /** Why the latest Insert did nothing. It is shown only beside the attempt that it was for. */
  let refusal = $state.raw<{ readonly proof: Proof; readonly reason: string } | null>(null);

  async function insert(chosen: readonly string[]): Promise<void> {
    if (isInserting) return;
    const [{ path, property }, attempt] = [unproved, proof];
    const request = { path, property: property.name, insertables: chosen };
    [isInserting, refusal] = [true, null];
    const reason = await insertLemmas(workbench, path, () =>
      workbench.request('restateSuggestions', request),
    );
    [isInserting, refusal] = [false, reason === null ? null : { proof: attempt, reason }];
  }

  offer(
    () => workbench,
    [
      {
        id: 'proof.insert',
        title: 'Proof: Insert the suggested lemmas into the source',
        when: () => insertables.length > 0 && !unproved.stale,
        run: () => insert(insertables),
      },
    ],
  );
</script>

{#if suggestions.length > 0}
  <h3 class="caption">Would follow from {plural(suggestions.length, 'tested but unproved lemma')}</h3>
  <ul aria-label="Suggested lemmas" aria-busy={isInserting}>
    {#each suggestions as suggestion, index (index)}
      <li>
        <span class="tag">unproved</span>
        <FormulaView formula={suggestion} />
        <button
          class="button trailing"
          title="Insert above the property"
          disabled={unproved.stale}
          onclick={() => insert([insertables[index]])}
        >
          Insert
        </button>
      </li>
    {/each}
  </ul>
  {#if refusal?.proof === proof}
    <p class="remark" role="alert"><Glyph mark="warning" />Not inserted. {refusal.reason}</p>
  {/if}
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
