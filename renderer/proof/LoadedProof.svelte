<!-- Asks for a proof and shows it. While a new one is on its way, the same subject's last proof stays. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Proof } from '../../main/api.ts';
  import Placeholder from '../shell/Placeholder.svelte';
  import { messageOf } from '../state/client.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import ProofView from './ProofView.svelte';

  interface Props {
    workbench: Workbench;
    subject: string;
    /** Changes whenever the subject's proof may have. */
    version?: string;
    load: () => Promise<Proof | null>;
  }
  const { workbench, subject, version, load }: Props = $props();

  let answer = $state.raw<{ subject: string; proof: Proof | null; failure: string | null } | null>(null);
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
  <Placeholder title="Opening the proof" busy />
{:else if answer.proof}
  <ProofView {workbench} subject={answer.subject} proof={answer.proof} />
{:else if answer.failure !== null}
  <Placeholder title="The proof cannot be shown">{answer.failure}</Placeholder>
{:else}
  <Placeholder title="No proof to show">Zeno found neither a proof nor a counterexample.</Placeholder>
{/if}
