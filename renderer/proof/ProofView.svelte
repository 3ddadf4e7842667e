<!-- A proof: its steps over the selected one. In an attempt, the goals that are left come first. -->
<script lang="ts">
  import { tick, untrack } from 'svelte';
  import type { Proof } from '../../main/api.ts';
  import Split from '../shell/Split.svelte';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import AttemptPanel from './AttemptPanel.svelte';
  import { Exploration } from './exploration.svelte.ts';
  import StepDetails from './StepDetails.svelte';
  import StepsPane from './StepsPane.svelte';
  import { isStuck, stepsOf } from './steps.ts';
  import type { Unproved } from './unproved.ts';
  import { stateOf } from './view-state.svelte.ts';

  interface Props {
    workbench: Workbench;
    subject: string;
    proof: Proof;
    unproved?: Unproved;
  }
  const { workbench, subject, proof, unproved }: Props = $props();

  let pane = $state<HTMLElement>();
  const exploration = new Exploration(
    () => proof,
    () => stateOf(subject),
  );
  const isAttempt = $derived(
    unproved !== undefined && (unproved.guide.kept !== null || stepsOf(proof.root).some(isStuck)),
  );

  // A new proof, or the closing of the last goal, can take away what had the focus. The selected step then gets it.
  $effect.pre(() => {
    void [exploration.proof, isAttempt];
    if (!untrack(() => pane)?.contains(document.activeElement)) return;
    void tick().then(() => {
      if (document.activeElement === document.body) exploration.wantsFocus = true;
    });
  });

  function press(event: KeyboardEvent): void {
    if (
      event.defaultPrevented ||
      event.target instanceof HTMLInputElement ||
      document.querySelector(':popover-open')
    )
      return;
    if (!exploration.lemma || (event.key !== 'Backspace' && event.key !== 'Escape')) return;
    event.preventDefault();
    exploration.back();
  }
</script>

{#snippet steps()}<StepsPane {workbench} {exploration} />{/snippet}

<div class="pane" role="presentation" onkeydown={press} bind:this={pane}>
  {#if unproved && isAttempt}
    <Split label="Height of the goals" direction="column" initial={61} second={steps}>
      {#snippet first()}<AttemptPanel {workbench} {exploration} {unproved} />{/snippet}
    </Split>
  {:else}
    <Split label="Height of the tree" direction="column" initial={63} first={steps}>
      {#snippet second()}<StepDetails {workbench} {exploration} />{/snippet}
    </Split>
  {/if}
</div>
