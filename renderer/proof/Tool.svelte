<!-- A button of the proof pane that shows an icon alone. -->
<script lang="ts" module>
  const PATHS = {
    fold: 'm5 2.5 3 3 3-3m-6 11 3-3 3 3M3 8h10',
    unfold: 'm5 5 3-3 3 3m-6 6 3 3 3-3M3 8h10',
    outline: 'M2.5 3h9M5.5 6.3h8M5.5 9.7h6M2.5 13h9',
    picture: 'M2.5 3h11v10h-11zm0 8L6 7.5l3 3 1.5-1.5 3 3M10.5 6h.01',
    source: 'm5.5 4.5-3.5 3.5 3.5 3.5m5-7L14 8l-3.5 3.5',
    up: 'm4 10 4-4 4 4',
    down: 'm4 6 4 4 4-4',
  };
</script>

<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import Icon from '../shell/Icon.svelte';

  type Own = keyof typeof PATHS;
  interface Props extends HTMLButtonAttributes {
    icon: Own | ComponentProps<typeof Icon>['name'];
    label: string;
    /** The key that does the same. */
    key?: string;
  }
  const { icon, label, key, ...attributes }: Props = $props();

  const isOwn = (name: string): name is Own => name in PATHS;
</script>

<button class="tool" aria-label={label} title={key ? `${label} (${key})` : label} {...attributes}>
  {#if isOwn(icon)}
    <svg viewBox="0 0 16 16" aria-hidden="true"><path d={PATHS[icon]} /></svg>
  {:else}
    <Icon name={icon} />
  {/if}
</button>

<style>
  svg {
    width: 15px;
    height: 15px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.4;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  [aria-pressed='true'] {
    background: var(--selected);
    color: var(--accent);
  }
</style>
