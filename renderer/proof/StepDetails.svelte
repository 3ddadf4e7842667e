<script lang="ts">
  import Glyph from '../shell/Glyph.svelte';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import CalculationView from './CalculationView.svelte';
  import type { Exploration } from './exploration.svelte.ts';
  import FormulaView from './FormulaView.svelte';
  import { hypothesesAt, hypothesesUsedAt, type Hypothesis } from './hypotheses.ts';
  import { pointing } from './pointing.ts';

  const { workbench, exploration }: { workbench: Workbench; exploration: Exploration } = $props();

  const { proof, selected } = $derived(exploration);
  const node = $derived(selected.node);
  const whole = $derived(node === proof.root);
  const lemmas = $derived(whole ? [...proof.lemmas.keys()] : node.lemmas);
  const hypotheses = $derived(hypothesesAt(selected));
  const used = $derived(hypothesesUsedAt(selected));

  function showNextUse(hypothesis: Hypothesis): void {
    exploration.selectNext((step) => hypothesesUsedAt(step).includes(hypothesis));
    exploration.focus();
  }
</script>

{#key selected.id}
  <!-- It scrolls, so the keyboard must be able to reach it. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <section aria-label="Selected step" tabindex="0">
    <h3>
      {#if node.step === 'stuck'}<Glyph mark="unknown" />{/if}
      <span class="title">{node.title}</span>
      {#if node.label !== null}<code>{node.label}</code>{/if}
    </h3>
    <dl>
      {#each hypotheses as hypothesis, index (index)}
        <dt>
          <button
            class="hypothesis"
            class:used={used.includes(hypothesis)}
            class:lit={exploration.pointed === hypothesis}
            title="Go to the next step that uses {hypothesis.name}"
            onclick={() => showNextUse(hypothesis)}
            {@attach pointing(exploration, hypothesis)}
          >
            <code>{hypothesis.name}</code>
          </button>
        </dt>
        <dd>
          <FormulaView formula={hypothesis.text} />
          {#if used.includes(hypothesis)}<span class="tag">used here</span>{/if}
        </dd>
      {/each}
      <dt>Goal</dt>
      <dd><FormulaView formula={node.stuck?.goal ?? node.goal} /></dd>
    </dl>
    {#each node.calculations as calculation, index (index)}
      <h4 class="caption">Simplifying {calculation.subject === 'goal' ? 'the goal' : calculation.subject}</h4>
      <CalculationView {workbench} {exploration} {calculation} {hypotheses} />
    {/each}
    {#if lemmas.length > 0}
      <h4 class="caption">{whole ? 'Lemmas in this proof' : 'Lemmas used here'}</h4>
      <dl>
        {#each lemmas as lemma, index (index)}
          <dt>Lemma {lemma + 1}</dt>
          <dd>
            <button class="link" onclick={() => exploration.enter(lemma)}>
              <code>{proof.lemmas[lemma].statement}</code>
            </button>
          </dd>
        {/each}
      </dl>
    {/if}
  </section>
{/key}

<style>
  section {
    flex: 1;
    padding: 10px 14px 14px;
    overflow: auto;
  }
  h3 {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 8px;
    margin-bottom: 6px;
  }
  .title {
    font-weight: 600;
  }
  h3 code {
    color: var(--keyword);
  }
  h4 {
    margin: 10px 0 3px;
  }
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: baseline;
    gap: 2px 10px;
  }
  dt {
    color: var(--muted);
    font-size: 12px;
  }
  .hypothesis {
    margin: 0 -3px;
    padding: 0 3px;
    border-radius: 3px;
  }
  dd > .link {
    display: block;
  }
  .used {
    color: var(--keyword);
  }
  .lit {
    background: color-mix(in srgb, var(--keyword) 13%, transparent);
    color: var(--keyword);
  }
</style>
