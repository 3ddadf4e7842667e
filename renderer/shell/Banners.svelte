<!-- What has gone wrong, across the top of the window. -->
<script lang="ts">
  import type { Workbench } from '../state/workbench.svelte.ts';
  import Banner from './Banner.svelte';
  import Icon from './Icon.svelte';

  const { workbench }: { workbench: Workbench } = $props();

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
    text="The connection to Zeno is lost, so nothing is proved or saved. If it was restarted, copy what you have typed since and open the new address that it printed."
  >
    <button class="button" onclick={() => workbench.reconnect()}>Reconnect</button>
  </Banner>
{/if}
{@render dismissible('error', workbench.failure, () => (workbench.failure = null))}
{@render dismissible('warning', workbench.incident, () => (workbench.incident = null))}
{#if workbench.notice !== dismissedNotice}
  {@render dismissible('warning', workbench.notice, () => (dismissedNotice = workbench.notice))}
{/if}
