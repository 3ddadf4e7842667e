<!-- The choice between unsaved text and what another program has written, with the lines in which they differ. -->
<script lang="ts">
  import Dialog from '../shell/Dialog.svelte';
  import { messageOf } from '../state/client.ts';
  import type { SourceDocument } from '../state/document.svelte.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import { difference } from './difference.ts';

  const { workbench, document }: { workbench: Workbench; document: SourceDocument } = $props();

  const SHOWN = 300;
  let problem = $state<string | null>(null);
  const lines = $derived(difference(document.disk ?? '', document.text));

  const close = (): void => workbench.closeDialog();
  const fail = (error: unknown): void => void (problem = messageOf(error));

  function overwrite(): void {
    document.overrule();
    document
      .save()
      .then((outcome) => (outcome === 'saved' ? close() : fail('The file has changed again.')), fail);
  }
</script>

<Dialog title="{document.path} has changed on disk" wide {problem} onsubmit={overwrite} onclose={close}>
  <p class="muted">
    Another program has written the file since you began to edit it. Which text do you want?
  </p>
  <!-- A region that scrolls must be within the keyboard's reach. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="lines" role="region" aria-label="Differences" tabindex="0">
    {#each lines.slice(0, SHOWN) as { side, number, text }, index (index)}
      <p class={side}>
        <span class="side">{side === 'left' ? 'On disk' : 'Mine'}</span><span class="number">
          {number}
        </span><code>{text}</code>
      </p>
    {/each}
    {#if lines.length > SHOWN}<p class="muted">and {lines.length - SHOWN} more lines</p>{/if}
  </div>
  {#snippet actions()}
    <!-- svelte-ignore a11y_autofocus -->
    <button class="button" type="button" autofocus onclick={close}>Cancel</button>
    <button class="button" type="button" onclick={() => document.revert().then(close, fail)}>
      Take the disk’s
    </button>
    <button class="button primary">Overwrite with mine</button>
  {/snippet}
</Dialog>

<style>
  .lines {
    max-height: 42vh;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: 6px;
    background: var(--surface);
  }
  .lines p {
    display: flex;
    gap: 10px;
    padding: 2px 10px;
    font-size: 12px;
    line-height: 18px;
  }
  .right {
    background: var(--selected);
  }
  .side,
  .number {
    flex: none;
    color: var(--muted);
  }
  .side {
    width: 46px;
  }
  .number {
    min-width: 24px;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  code {
    white-space: pre-wrap;
  }
</style>
