<!-- An icon that runs a command, and tells its shortcut. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { MenuCommand } from '../../main/api.ts';
  import { keyCaps } from '../state/keys.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import Icon from './Icon.svelte';

  interface Props {
    workbench: Workbench;
    id: MenuCommand;
    label: string;
    icon: ComponentProps<typeof Icon>['name'];
  }
  const { workbench, id, label, icon }: Props = $props();

  const command = $derived(workbench.commands.get(id));
</script>

<button
  class="tool"
  aria-label={label}
  title={command?.keys ? `${label} (${keyCaps(command.keys).join(' ')})` : label}
  disabled={command?.when?.() === false}
  onclick={() => workbench.command(id)}
>
  <Icon name={icon} />
</button>
