<!-- Asks for a proof and shows it. While a new one is on its way, the same subject's last proof stays. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Proof } from '../../main/api.ts';
  import Placeholder from '../shell/Placeholder.svelte';
  import { messageOf } from '../state/client.ts';
  import { plural } from '../state/verdicts.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import ProofView from './ProofView.svelte';
  import type { Unproved } from './unproved.ts';

  interface Props {
    workbench: Workbench;
    subject: string;
    /** Changes whenever the subject's proof may have. */
    version?: string;
    load: () => Promise<Proof | null>;
    unproved?: Unproved;
  }
  const { workbench, subject, version, load, unproved }: Props = $props();

  let answer = $state.raw<{ subject: string; proof: Proof | null; failure: string | null } | null>(null);
  const proof = $derived(unproved?.guide.progress?.proof ?? answer?.proof);
  const wanted = $derived(JSON.stringify([subject, version, workbench.connection]));

  $effect(() => {
    const asked = wanted;
    untrack(load).then(
      (proof) => {
        if (asked === wanted) answer = { subject, proof, failure: null };
      },
      (error: unknown) => {
        if (asked === wanted && answer?.subject !== subject)
          answer = { subject, proof: null, failure: messageOf(error) };
      },
    );
  });
</script>

{#if answer?.subject !== subject}
  <div class="pane opening"><Placeholder title="Opening the proof" /></div>
{:else if proof}
  <ProofView {workbench} subject={answer.subject} {proof} {unproved} />
{:else if answer.failure !== null}
  <Placeholder title="The proof cannot be shown">{answer.failure}</Placeholder>
{:else}
  <Placeholder title="No proof to show">
    <p>Zeno found neither a proof nor a counterexample.</p>
    {#if unproved}
      {@const { guide, stale } = unproved}
      {@const disabled = stale || guide.busy !== null}
      <button class="button" {disabled} onclick={() => guide.act({ kind: 'begin' })}>Prove by hand</button>
      {#if guide.discarded > 0}
        <button class="button" {disabled} onclick={() => guide.act({ kind: 'restore' })}>
          Restore {plural(guide.discarded, 'step')}
        </button>
      {/if}
      {#if guide.problem !== null}<p role="alert">{guide.problem}</p>{/if}
    {/if}
  </Placeholder>
{/if}

<style>
  /* A short wait shows nothing. There is no spinner: without a GPU, drawing one delays a large proof by half a second. */
  .opening {
    animation: hidden 0s 0.6s backwards;
  }
  @keyframes hidden {
    from {
      visibility: hidden;
    }
  }
</style>
