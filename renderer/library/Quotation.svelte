<!-- The entry that a dialog is about. -->
<script lang="ts">
  import type { LibraryEntry } from '../../main/api.ts';
  import Glyph from '../shell/Glyph.svelte';
  import { textOf } from './entries.ts';

  const { entry }: { entry: LibraryEntry } = $props();
</script>

<p class="remark"><Glyph mark={entry.status} /><code>{textOf(entry)}</code></p>

<style>
  p {
    margin: 2px 0;
    padding: 8px 10px;
    border: 1px solid var(--line);
    border-radius: 6px;
    background: var(--canvas);
  }
  code {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 6;
    line-clamp: 6;
  }
</style>
