<!-- Why a candidate refutes nothing. The prover puts code in that text between backticks. -->
<script lang="ts">
  const { why }: { why: string } = $props();
</script>

<b>Not a refutation.</b>
{#each why.split(/`([^`]*)`/) as part, index (index)}{#if index % 2 === 1}<code>
      {part}
    </code>{:else}{part}{/if}{/each}

<style>
  b {
    font-weight: 600;
  }
</style>
