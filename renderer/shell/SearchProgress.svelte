<!-- How far the search for the chosen property has come. It floats, so that nothing moves when it comes and goes. -->
<script lang="ts">
  import type { Activity } from '../../main/api.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';

  interface Props {
    workbench: Workbench;
    activity: Activity;
    /** An older verdict fills the pane. Otherwise the pane itself says what is happening, and offers to stop. */
    isRetry: boolean;
  }
  const { workbench, activity, isRetry }: Props = $props();

  /** A search that ends sooner shows nothing. */
  const TICK_MS = 500;
  /** Seconds. */
  const WINDING_UP = 2;
  let now = $state<number | null>(null);

  $effect(() => {
    const timer = setInterval(() => (now = Date.now()), TICK_MS);
    return () => clearInterval(timer);
  });
</script>

{#if now !== null && (isRetry || activity.kind === 'running')}
  <div role="group" aria-label="Progress of the search">
    {#if activity.kind === 'running'}
      {@const { budget } = workbench.settings}
      {@const seconds = Math.max(0, ((now ?? 0) - activity.since) / 1000)}
      <!-- The budget is processor time, of which a busy machine gives less than the clock shows. -->
      {#if seconds < budget + WINDING_UP}
        <progress value={seconds} max={budget} aria-label="Budget used"></progress>
        Searching, {Math.floor(Math.min(budget, seconds))} of {budget} s
      {:else}
        Still searching: the machine is busy, and only processor time counts
      {/if}
    {:else}
      {activity.kind === 'queued' ? 'Waiting for a prover' : 'Stopped'}
    {/if}
    {#if isRetry}<button
        class="link"
        onclick={() => workbench.commands.run(activity.kind === 'stopped' ? 'prove-again' : 'stop-property')}
      >
        {activity.kind === 'stopped' ? 'Resume' : 'Stop'}
      </button>{/if}
  </div>
{/if}

<style>
  div {
    position: absolute;
    bottom: 14px;
    left: 50%;
    z-index: 3;
    display: flex;
    align-items: center;
    gap: 10px;
    height: 30px;
    padding: 0 14px;
    border: 1px solid var(--line-strong);
    border-radius: 15px;
    background: var(--card);
    box-shadow: 0 3px 12px var(--shadow);
    font-size: 12px;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
    translate: -50%;
  }
</style>
