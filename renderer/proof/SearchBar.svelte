<script lang="ts">
  import type { Exploration } from './exploration.svelte.ts';
  import Tool from './Tool.svelte';

  const { exploration }: { exploration: Exploration } = $props();

  let field: HTMLInputElement;
  const matches = $derived(exploration.matches);
  const position = $derived(exploration.matchNumber);

  export function focus(): void {
    field.focus();
    field.select();
  }

  function search(query: string): void {
    exploration.query = query;
    if (position === 0) exploration.selectMatch(1);
  }

  function close(): void {
    exploration.query = null;
    exploration.focus();
  }

  function press(event: KeyboardEvent): void {
    if (event.key === 'Enter') exploration.selectMatch(event.shiftKey ? -1 : 1);
    else if (event.key === 'Escape') close();
    else return;
    event.preventDefault();
  }
</script>

<div class="search" role="search" aria-label="Proof">
  <input
    class="field"
    aria-label="Find in the proof"
    placeholder="Find a formula, a case or a step"
    spellcheck="false"
    bind:this={field}
    bind:value={() => exploration.query ?? '', search}
    onkeydown={press}
  />
  <span class="muted" aria-live="polite">
    {#if matches.length > 0}{position || '–'} of {matches.length}{:else if exploration.pattern}No match{/if}
  </span>
  <Tool
    icon="up"
    label="Previous match"
    key="Shift-Enter"
    disabled={matches.length === 0}
    onclick={() => exploration.selectMatch(-1)}
  />
  <Tool
    icon="down"
    label="Next match"
    key="Enter"
    disabled={matches.length === 0}
    onclick={() => exploration.selectMatch(1)}
  />
  <Tool icon="close" label="Close the search" key="Esc" onclick={close} />
</div>

<style>
  .search {
    display: flex;
    flex: none;
    align-items: center;
    padding: 4px 8px;
    border-bottom: 1px solid var(--line);
  }
  input {
    flex: 1;
    min-width: 0;
    height: 26px;
    font: 12px var(--mono);
  }
  input::placeholder {
    font-family: var(--sans);
  }
  span {
    min-width: 72px;
    padding: 0 8px;
    font-size: 12px;
    font-variant-numeric: tabular-nums;
    text-align: right;
    white-space: nowrap;
  }
</style>
