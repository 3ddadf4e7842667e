<!-- A proof or an attempt: the tree of the property or of one of its lemmas, over the selected step. -->
<script lang="ts">
  import type { Proof } from '../../main/api.ts';
  import Glyph from '../shell/Glyph.svelte';
  import Icon from '../shell/Icon.svelte';
  import Split from '../shell/Split.svelte';
  import { plural } from '../state/verdicts.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import type { Visible } from './layout.ts';
  import ProofTree from './ProofTree.svelte';
  import StepDetails from './StepDetails.svelte';
  import { idOf, stepsOf, stuckSteps, unfoldedAtFirst, type Step } from './steps.ts';
  import { stateOf } from './view-state.svelte.ts';

  const { workbench, subject, proof }: { workbench: Workbench; subject: string; proof: Proof } = $props();

  const STUCK_GOALS_LISTED = 3;
  let tree = $state<{ reveal(step: Step): void; focus(): Promise<void> }>();

  const remembered = $derived(stateOf(subject));
  // A new proof may do without a lemma that the user had entered.
  const trail = $derived(
    remembered.trail.flatMap((entered) => proof.lemmas.find(({ statement }) => statement === entered) ?? []),
  );
  const lemma = $derived(trail.at(-1));
  const view = $derived(remembered.tree(lemma?.statement ?? null));
  const root = $derived(stepsOf((lemma ?? proof).root));
  const steps = $derived(root.descendants());
  const stuck = $derived(stuckSteps(root));
  const unfolded = $derived(unfoldedAtFirst(root));
  const visible: Visible = $derived({
    root,
    lemmas: proof.lemmas,
    isUnfolded: (step) => view.unfolded.get(idOf(step)) ?? unfolded.has(step),
  });
  const selected = $derived.by(() => {
    const wanted = steps.find((step) => idOf(step) === view.selected) ?? stuck.at(0) ?? root;
    return wanted.ancestors().findLast((step) => !visible.isUnfolded(step)) ?? wanted;
  });

  function follow(lemmas: Proof['lemmas']): void {
    remembered.trail = lemmas.map(({ statement }) => statement);
    void tree?.focus();
  }

  function enter(index: number): void {
    follow([...trail, proof.lemmas[index]]);
  }

  function press(event: KeyboardEvent): void {
    if (lemma && (event.key === 'Backspace' || event.key === 'Escape')) follow(trail.slice(0, -1));
  }
</script>

<div class="pane" role="presentation" onkeydown={press}>
  {#if stuck.length > 0}
    <section class="stuck" aria-label="Stuck goals">
      <h3 class="caption">
        Stuck at {plural(stuck.length, 'goal')}{stuck.length > STUCK_GOALS_LISTED ? ', first these' : ''}
      </h3>
      {#each stuck.slice(0, STUCK_GOALS_LISTED) as step (step)}
        {@const { goal } = step.data}
        <button title={goal} onclick={() => tree?.reveal(step)}>
          <Glyph mark="unknown" /><code class="clipped">{goal}</code>
        </button>
      {/each}
      {#if proof.suggestions?.length}
        <h3 class="caption">
          Would follow from {plural(proof.suggestions.length, 'tested but unproved lemma')}
        </h3>
        <ul aria-label="Suggested lemmas">
          {#each proof.suggestions as suggestion, index (index)}
            <li><Glyph mark="waiting" /><code>{suggestion}</code></li>
          {/each}
        </ul>
      {/if}
    </section>
  {/if}
  <Split label="Height of the tree" direction="column" initial={66}>
    {#snippet first()}
      <ProofTree {visible} {view} {selected} onlemma={enter} bind:this={tree}>
        {#if lemma}
          <button class="tool back" title="Back (Esc)" onclick={() => follow(trail.slice(0, -1))}>
            <Icon name="back" />Back
          </button>
          <span class="tag">Lemma {proof.lemmas.indexOf(lemma) + 1}</span>
          <code class="clipped" title={lemma.statement}>{lemma.statement}</code>
        {:else}
          <span class="size clipped">
            {plural(steps.length, 'step')}{proof.lemmas.length > 0
              ? ` · ${plural(proof.lemmas.length, 'lemma')}`
              : ''}
          </span>
        {/if}
      </ProofTree>
    {/snippet}
    {#snippet second()}
      {#key selected}<StepDetails {workbench} {proof} step={selected} onlemma={enter} />{/key}
    {/snippet}
  </Split>
</div>

<style>
  .stuck {
    flex: none;
    max-height: 35%;
    overflow: auto;
    padding: 7px 8px;
    border-bottom: 1px solid var(--line);
  }
  .stuck h3 {
    padding: 0 6px 2px;
  }
  .stuck button {
    display: flex;
    gap: 6px;
    width: 100%;
    padding: 2px 6px;
    border-radius: 5px;
  }
  .stuck button:hover {
    background: var(--hover);
  }
  .stuck h3:not(:first-child) {
    padding-top: 6px;
  }
  li {
    display: flex;
    gap: 6px;
    padding: 2px 6px;
    overflow-wrap: anywhere;
    user-select: text;
  }
  .back {
    margin-left: -6px;
    color: var(--accent);
  }
  .size {
    color: var(--muted);
    font-size: 12px;
  }
</style>
