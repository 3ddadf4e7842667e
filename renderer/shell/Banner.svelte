<script lang="ts">
  import type { Snippet } from 'svelte';
  import { MARKS } from '../state/verdicts.ts';
  import Glyph from './Glyph.svelte';

  const { severity, text, children }: { severity: 'error' | 'warning'; text: string; children?: Snippet } =
    $props();
</script>

<div role="alert" style:--tone={MARKS[severity].colour}>
  <Glyph mark={severity} />
  <p>{text}</p>
  {@render children?.()}
</div>

<style>
  div {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 5px 8px 5px 14px;
    border-bottom: 1px solid var(--line);
    background: color-mix(in srgb, var(--tone) 10%, var(--surface));
  }
  p {
    flex: 1;
    overflow-wrap: anywhere;
  }
</style>
