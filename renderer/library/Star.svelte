<script lang="ts">
  import Icon from '../shell/Icon.svelte';

  const { isLit }: { isLit: boolean } = $props();
</script>

<span class:lit={isLit}><Icon name="star" /></span>

<style>
  .lit {
    color: var(--accent);
  }
  .lit :global(path) {
    fill: currentColor;
  }
</style>
