<!-- A formula with its marks. A long one leaves out subterms, until the user asks for them. -->
<script lang="ts">
  import type { Formula } from '../../main/api.ts';
  import { elisionsOf } from './elision.ts';
  import { segmentsOf } from './marks.ts';

  const { formula }: { formula: Formula | string } = $props();

  const LONGEST = 240;
  let element: HTMLElement;
  let opened = $state<string | null>(null);
  const whole = $derived(typeof formula === 'string' ? { text: formula, marks: [] } : formula);
  const segments = $derived(segmentsOf(whole, opened === whole.text ? [] : elisionsOf(whole, LONGEST)));

  function open(): void {
    opened = whole.text;
    element.focus();
  }
</script>

<code tabindex="-1" bind:this={element}>
  {#each segments as { text, marked, elided }, index (index)}{#if elided}<button
        aria-label="Show the whole formula"
        title={text}
        onclick={open}
      >
        …
      </button>{:else if marked}<mark>{text}</mark>{:else}{text}{/if}{/each}
</code>

<style>
  code {
    outline: 0;
  }
  mark {
    border-radius: 3px;
    background: var(--mark);
    color: inherit;
    box-shadow: 0 1px 0 var(--conditional);
  }
  button {
    padding: 0 3px;
    border-radius: 3px;
    background: var(--selected);
    color: var(--accent);
  }
</style>
