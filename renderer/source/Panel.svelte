<!-- Under the editor: the file's problems and answers, its definitions, and the prompt. -->
<script lang="ts" module>
  export type Tab = 'Problems' | 'Answers' | 'Definitions' | 'Evaluate';
</script>

<script lang="ts">
  import type { Line } from '@codemirror/state';
  import { tick } from 'svelte';
  import type { Position } from '../../main/api.ts';
  import Glyph from '../shell/Glyph.svelte';
  import Icon from '../shell/Icon.svelte';
  import type { SourceDocument } from '../state/document.svelte.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import Definitions from './Definitions.svelte';
  import Diagnostics from './Diagnostics.svelte';
  import PanelGrip from './PanelGrip.svelte';
  import Prompt from './Prompt.svelte';

  interface Props {
    workbench: Workbench;
    /** Null while a file is being opened. The panel stays, and so keeps its tab and its transcripts. */
    document: SourceDocument | null;
    /** The cursor's. */
    line: Line;
    onreveal: (position: Position) => void;
    /** The editor is to have the focus back. */
    onleave: () => void;
  }
  const { workbench, document, line, onreveal, onleave }: Props = $props();

  /** Until the user chooses, it opens by itself on what the file has to report. */
  let chosen = $state<Tab | 'closed' | null>(null);
  const HEIGHT = 'Height of the panel under the source';
  /** Of the pane's height, in percent. */
  const share = $derived(workbench.panes.sizes[HEIGHT] ?? 40);
  let element: HTMLElement;
  let prompt: Prompt;

  const diagnostics = $derived(workbench.file?.diagnostics ?? []);
  const lists = $derived({
    Problems: diagnostics.filter(({ severity }) => severity !== 'info'),
    Answers: diagnostics.filter(({ severity }) => severity === 'info'),
  });
  const reports = $derived((['Problems', 'Answers'] as const).filter((tab) => lists[tab].length > 0));
  const tabs = $derived<readonly Tab[]>(['Definitions', 'Evaluate', ...reports]);
  const active = $derived(
    chosen === 'closed' ? undefined : (tabs.find((tab) => tab === chosen) ?? reports.at(0)),
  );
  const isTool = $derived(active === 'Definitions' || active === 'Evaluate');

  export function has(tab: Tab): boolean {
    return tabs.includes(tab);
  }

  export async function show(tab: Tab): Promise<void> {
    chosen = tab;
    await tick();
    if (tab === 'Evaluate') prompt.focus();
    else
      element
        .querySelector<HTMLElement>('[role=tabpanel] section:not([hidden]) :is(button, [tabindex])')
        ?.focus();
  }

  export function evaluate(expression: string): void {
    void show('Evaluate');
    if (expression !== '') void prompt.evaluate(expression);
  }

  /** Closing a tool uncovers any problems. */
  export function toggle(): void {
    chosen = isTool ? null : active ? 'closed' : (reports.at(0) ?? 'Definitions');
    if (element.contains(globalThis.document.activeElement)) onleave();
  }

  function move(event: KeyboardEvent, from: number): void {
    const steps: Record<string, number> = { ArrowLeft: from - 1, ArrowRight: from + 1, Home: 0, End: -1 };
    if (!(event.key in steps)) return;
    event.preventDefault();
    const to = (steps[event.key] + tabs.length) % tabs.length;
    chosen = tabs[to];
    element.querySelectorAll<HTMLElement>('[role=tab]')[to].focus();
  }
</script>

<!-- svelte-ignore a11y_no_static_element_interactions -->
<div
  class="panel"
  hidden={!document}
  class:list={active && !isTool}
  style:height={isTool ? `${share}%` : null}
  bind:this={element}
  onkeydown={({ key }) => key === 'Escape' && onleave()}
>
  {#if isTool}<PanelGrip label={HEIGHT} {share} />{/if}
  <div class="bar">
    <div role="tablist" aria-label="About the file">
      {#each tabs as tab, index (tab)}
        <button
          role="tab"
          aria-selected={tab === active}
          tabindex={tab === (active ?? tabs[0]) ? 0 : -1}
          onclick={() => (tab === 'Evaluate' ? show(tab) : (chosen = tab))}
          onkeydown={(event) => move(event, index)}
        >
          {#if tab === 'Problems'}
            <Glyph mark={lists.Problems.some(({ severity }) => severity === 'error') ? 'error' : 'warning'} />
          {/if}
          {tab}
          {#if tab === 'Problems' || tab === 'Answers'}<span class="tag">{lists[tab].length}</span>{/if}
        </button>
      {/each}
    </div>
    {#if active}
      <button class="tool trailing" aria-label="Close the panel" title="Close the panel" onclick={toggle}>
        <Icon name="close" />
      </button>
    {/if}
  </div>
  <div class="pane content" role="tabpanel" aria-label={active} hidden={!active}>
    {#if active === 'Problems' || active === 'Answers'}
      <Diagnostics title={active} {workbench} diagnostics={lists[active]} />
    {:else if active === 'Definitions' && document}
      <section class="pane" aria-label="Definitions">
        {#key document}<Definitions
            {workbench}
            {document}
            {line}
            onchoose={({ place }) => onreveal(place)}
          />{/key}
      </section>
    {/if}
    <section class="pane" aria-label="Evaluate" hidden={active !== 'Evaluate'}>
      <Prompt {workbench} {document} bind:this={prompt} />
    </section>
  </div>
</div>

<style>
  .panel {
    position: relative;
    display: flex;
    flex: none;
    flex-direction: column;
    border-top: 1px solid var(--line);
  }
  .list {
    max-height: 30%;
  }
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    height: 32px;
    padding: 0 6px;
  }
  [role='tablist'] {
    display: flex;
    min-width: 0;
    height: 100%;
    overflow-x: auto;
    scrollbar-width: none;
  }
  [role='tab'] {
    display: flex;
    align-items: center;
    gap: 4px;
    padding: 0 8px;
    color: var(--muted);
    font-size: 12px;
    font-weight: 500;
  }
  [role='tab']:hover,
  [aria-selected='true'] {
    color: var(--text);
  }
  [aria-selected='true'] {
    background: linear-gradient(var(--accent) 0 0) bottom 2px center / calc(100% - 16px) 2px no-repeat;
  }
  .tag {
    padding: 0 6px;
    line-height: 16px;
  }
  .content {
    flex: auto;
  }
</style>
