<!-- A button of the proof pane that shows an icon alone. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import Icon from '../shell/Icon.svelte';

  interface Props extends HTMLButtonAttributes {
    icon: ComponentProps<typeof Icon>['name'];
    label: string;
    /** The key that does the same. */
    key?: string;
  }
  const { icon, label, key, ...attributes }: Props = $props();
</script>

<button class="tool" aria-label={label} title={key ? `${label} (${key})` : label} {...attributes}>
  <Icon name={icon} />
</button>

<style>
  [aria-pressed='true'] {
    background: var(--selected);
    color: var(--accent);
  }
</style>
