<script lang="ts">
  import type { Proof } from '../../main/api.ts';
  import Glyph from '../shell/Glyph.svelte';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import CalculationView from './CalculationView.svelte';
  import { hypothesesAt, type Step } from './steps.ts';

  interface Props {
    workbench: Workbench;
    proof: Proof;
    step: Step;
    onlemma: (index: number) => void;
  }
  const { workbench, proof, step, onlemma }: Props = $props();

  const node = $derived(step.data);
  const whole = $derived(node === proof.root);
  const lemmas = $derived(whole ? [...proof.lemmas.keys()] : node.lemmas);
  const used = $derived(
    node.calculations.flatMap(({ lines }) => lines.map(({ reason }) => reason?.hypothesis)),
  );
</script>

<!-- It scrolls, so the keyboard must be able to reach it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<section aria-label="Selected step" tabindex="0">
  <h3>
    {#if node.step === 'stuck'}<Glyph mark="unknown" />{/if}
    <span class="title">{node.title}</span>
    {#if node.label !== null}<code>{node.label}</code>{/if}
  </h3>
  <dl>
    {#each hypothesesAt(step) as { name, text } (name)}
      <dt><code>{name}</code></dt>
      <dd>
        <code>{text}</code>
        {#if used.includes(name)}<span class="tag">used here</span>{/if}
      </dd>
    {/each}
    <dt>Goal</dt>
    <dd><code>{node.goal}</code></dd>
  </dl>
  {#each step.data.calculations as calculation, index (index)}
    <h4 class="caption">Simplifying {calculation.subject === 'goal' ? 'the goal' : calculation.subject}</h4>
    <CalculationView {workbench} {calculation} {onlemma} />
  {/each}
  {#if lemmas.length > 0}
    <h4 class="caption">{whole ? 'Lemmas in this proof' : 'Lemmas used here'}</h4>
    <dl>
      {#each lemmas as lemma, index (index)}
        <dt>Lemma {lemma + 1}</dt>
        <dd>
          <button class="link" onclick={() => onlemma(lemma)}>
            <code>{proof.lemmas[lemma].statement}</code>
          </button>
        </dd>
      {/each}
    </dl>
  {/if}
</section>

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
</style>
