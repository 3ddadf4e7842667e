<!-- The copies that an export has made of edited files, before it replaced them. -->
<script lang="ts">
  import type { KeptFile } from '../../main/api.ts';
  import Glyph from '../shell/Glyph.svelte';

  const { kept }: { kept: readonly KeptFile[] } = $props();

  const nameOf = (path: string): string => path.replace(/^.*[\\/]/, '');
</script>

{#each kept as { path, copy, reason } (path)}
  <p class="remark">
    <Glyph mark="warning" />
    <span>Kept the former <code>{nameOf(path)}</code> as <code>{nameOf(copy)}</code>: {reason}.</span>
  </p>
{/each}
