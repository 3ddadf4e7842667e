<!-- What a pane shows when it is empty, waiting or has failed. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, busy = false, children }: { title: string; busy?: boolean; children?: Snippet } = $props();
</script>

<div class="placeholder" class:busy>
  {#if busy}<span class="spinner"></span>{/if}
  <p class="title">{title}</p>
  {#if children}<div class="body">{@render children()}</div>{/if}
</div>

<style>
  .placeholder {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 6px;
    padding: 24px;
    text-align: center;
  }
  /* A wait too short to notice shows nothing. */
  .busy {
    animation: appear 0.2s 0.2s backwards;
  }
  .title {
    font-weight: 600;
  }
  .body {
    display: grid;
    justify-items: center;
    gap: 14px;
    max-width: 380px;
    color: var(--muted);
    overflow-wrap: anywhere;
    text-wrap: balance;
  }
  .spinner {
    width: 18px;
    height: 18px;
    margin-bottom: 4px;
    border: 2px solid var(--line);
    border-top-color: var(--accent);
    border-radius: 50%;
    @media (prefers-reduced-motion: no-preference) {
      animation: turn 0.9s linear infinite;
    }
  }
</style>
