<!-- Isabelle's word on a property's proof, if it has given one. -->
<script lang="ts">
  import type { PropertyState } from '../../main/api.ts';
  import Icon from '../shell/Icon.svelte';
  import { isabelleWord } from '../state/verdicts.ts';

  const { property, worded = false }: { property: PropertyState; worded?: boolean } = $props();

  const word = $derived(isabelleWord(property));
  const rejected = $derived(property.isabelle === 'rejected');
</script>

{#if word !== null}
  <span class="trailing" class:rejected title={word}>
    <Icon name={rejected ? 'rejected' : 'confirmed'} />{#if worded}{word}{/if}
  </span>
{/if}

<style>
  span {
    display: flex;
    flex: none;
    align-items: center;
    gap: 4px;
    color: var(--accent);
    font-size: 12px;
  }
  .rejected {
    color: var(--refuted);
  }
</style>
