<!-- What has gone wrong, across the top of the window. -->
<script lang="ts">
  import type { Loss } from '../state/channel.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import Banner from './Banner.svelte';
  import Icon from './Icon.svelte';

  const { workbench }: { workbench: Workbench } = $props();

  const ADVICE: Record<Loss, string> = {
    closed: 'What you type is kept in this browser, and comes back with the connection.',
    unreachable: `Nothing answers at this address. Run “zeno serve --port ${location.port}” on the same folder, and reconnect. What you type is kept in this browser until then.`,
    foreign:
      'Another server has this address now. If it is Zeno, open the address that it printed: what you have typed comes back when this project is opened there.',
  };

  let dismissedNotice = $state<string | null>(null);
</script>

{#snippet dismissible(severity: 'error' | 'warning', text: string | null, dismiss: () => void)}
  {#if text !== null}
    <Banner {severity} {text}>
      <button class="tool" aria-label="Dismiss" onclick={dismiss}><Icon name="close" /></button>
    </Banner>
  {/if}
{/snippet}

{#if workbench.connection === 'lost'}
  <Banner
    severity="error"
    text="The connection to Zeno is lost, so nothing is proved or saved. {ADVICE[workbench.loss]}"
  >
    <button class="button" onclick={() => workbench.reconnect()}>Reconnect</button>
  </Banner>
{/if}
{#if !workbench.recovery.isSafe}
  <Banner severity="error" text="This browser has no room for your text. Do not close or reload the page." />
{/if}
{#each workbench.recovery.diverged as kept (kept.id)}
  <Banner
    severity="warning"
    text="{kept.path} was changed elsewhere while you typed in it without a connection. Both texts are kept."
  >
    <button class="button" onclick={() => (workbench.dialog = { kind: 'undelivered', kept })}>
      Compare…
    </button>
  </Banner>
{/each}
{@render dismissible('error', workbench.failure, () => (workbench.failure = null))}
{@render dismissible('warning', workbench.incident, () => (workbench.incident = null))}
{#if workbench.notice !== dismissedNotice}
  {@render dismissible('warning', workbench.notice, () => (dismissedNotice = workbench.notice))}
{/if}
