<!-- A text, with what a search finds in it marked. -->
<script lang="ts">
  import { segmentsOf } from './marks.ts';
  import { occurrences } from './search.ts';

  const { text, pattern }: { text: string; pattern: RegExp | null } = $props();
</script>

{#if pattern === null}{text}{:else}{#each segmentsOf( { text, marks: occurrences(pattern, text) } ) as segment, index (index)}{#if segment.marked}<mark>
        {segment.text}
      </mark>{:else}{segment.text}{/if}{/each}{/if}

<style>
  mark {
    border-radius: 3px;
    background: var(--mark);
    color: var(--text);
  }
</style>
