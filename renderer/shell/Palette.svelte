<!-- A field over a list that narrows as one types: of the commands, or of the files, properties and recent projects. -->
<script lang="ts">
  import { tick } from 'svelte';
  import { type Mark, markOf } from '../state/verdicts.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import { search } from './fuzzy.ts';
  import Glyph from './Glyph.svelte';
  import Icon from './Icon.svelte';
  import Keys from './Keys.svelte';
  import { modal } from './modal.ts';

  interface Entry {
    readonly id: string;
    readonly title: string;
    readonly detail?: string;
    readonly keys?: string;
    readonly mark?: Mark;
    readonly icon?: 'file' | 'folder';
    readonly run: () => void;
  }

  const { workbench, of }: { workbench: Workbench; of: 'commands' | 'places' } = $props();

  const SHOWN = 200;
  const PAGE = 8;
  let query = $state('');
  /** An id rather than an index, as commands come and go while the provers work. */
  let pointed = $state<string | null>(null);
  let list: HTMLElement;

  const prompt = $derived(of === 'commands' ? 'Run a command' : 'Go to a file or property');
  const entries = $derived(of === 'commands' ? commands() : places());
  const matches = $derived(search(entries, ({ title }) => title, query).slice(0, SHOWN));
  const current = $derived(
    Math.max(
      0,
      matches.findIndex(({ item }) => item.id === pointed),
    ),
  );

  $effect(() => {
    list.children[current]?.scrollIntoView({ block: 'nearest' });
  });

  function commands(): Entry[] {
    return workbench.commands.available.filter(({ id }) => id !== 'palette');
  }

  function places(): Entry[] {
    const files = workbench.files.map(({ path }): Entry => ({
      id: `file ${path}`,
      title: path,
      icon: 'file',
      run: () => workbench.chooseFile(path),
    }));
    const properties = workbench.files.flatMap(({ path, properties }) =>
      properties.map((property): Entry => ({
        id: `property ${path}\n${property.name}`,
        title: property.name,
        detail: path,
        mark: property.pending ? 'waiting' : markOf(property),
        run: () => workbench.reveal(path, property, { focus: true }),
      })),
    );
    const recent = workbench.recent.map(({ root, name }): Entry => ({
      id: `project ${root}`,
      title: name,
      detail: root,
      icon: 'folder',
      run: () => workbench.actions.openFolder(root),
    }));
    return [...files, ...properties, ...recent];
  }

  /** The focus is back where it was by the time that the entry runs. */
  async function run(entry: Entry): Promise<void> {
    workbench.closeDialog();
    await tick();
    entry.run();
  }

  function press(event: KeyboardEvent): void {
    const count = matches.length;
    const moves: Partial<Record<string, number>> = {
      ArrowDown: (current + 1) % count,
      ArrowUp: (current + count - 1) % count,
      PageDown: Math.min(count - 1, current + PAGE),
      PageUp: Math.max(0, current - PAGE),
    };
    const to = moves[event.key];
    if (count === 0 || event.isComposing) return;
    if (event.key === 'Enter') void run(matches[current].item);
    else if (to !== undefined) pointed = matches[to].item.id;
    else return;
    event.preventDefault();
  }

  function runsOf(title: string, offsets: ReadonlySet<number>): { text: string; matched: boolean }[] {
    const starts = [...Array(title.length).keys()].filter(
      (at) => at === 0 || offsets.has(at) !== offsets.has(at - 1),
    );
    return starts.map((at, index) => ({
      text: title.slice(at, starts[index + 1]),
      matched: offsets.has(at),
    }));
  }
</script>

<dialog class="sheet" aria-label={prompt} closedby="any" {@attach modal(() => workbench.closeDialog())}>
  <label>
    <Icon name="search" />
    <input
      role="combobox"
      aria-label={prompt}
      aria-expanded={matches.length > 0}
      aria-controls="palette-list"
      aria-autocomplete="list"
      aria-activedescendant={matches.length > 0 ? `palette-${current}` : undefined}
      placeholder="{prompt}…"
      spellcheck="false"
      autocomplete="off"
      bind:value={query}
      oninput={() => (pointed = null)}
      onkeydown={press}
    />
  </label>
  <ul
    id="palette-list"
    role="listbox"
    aria-label="Matches"
    tabindex="-1"
    hidden={matches.length === 0}
    bind:this={list}
  >
    {#each matches as { item, offsets }, index (item.id)}
      <!-- The field has the focus, and takes the keys. -->
      <!-- svelte-ignore a11y_click_events_have_key_events -->
      <li
        id="palette-{index}"
        role="option"
        aria-selected={index === current}
        onpointermove={() => (pointed = item.id)}
        onclick={() => run(item)}
      >
        {#if item.mark}<Glyph mark={item.mark} />{:else if item.icon}<Icon name={item.icon} />{/if}
        <span class="clipped title">
          {#each runsOf(item.title, offsets) as { text, matched }, at (at)}<span class:matched>
              {text}
            </span>{/each}
        </span>
        {#if item.detail}<span class="clipped muted">{item.detail}</span>{/if}
        <Keys keys={item.keys} />
      </li>
    {/each}
  </ul>
  {#if matches.length === 0}<p class="muted" role="status">Nothing matches.</p>{/if}
</dialog>

<style>
  dialog {
    width: 560px;
    margin-top: 11vh;
    padding: 0;
  }
  label {
    display: flex;
    align-items: center;
    gap: 9px;
    padding: 0 16px;
    border-bottom: 1px solid var(--line);
    color: var(--muted);
  }
  input {
    flex: 1;
    height: 44px;
    outline: 0;
    color: var(--text);
    font-size: 14px;
  }
  input::placeholder {
    color: var(--muted);
  }
  ul {
    max-height: min(372px, 60vh);
    padding: 6px;
    overflow: auto;
    scroll-padding: 6px;
  }
  li {
    display: flex;
    align-items: center;
    gap: 8px;
    height: 30px;
    padding: 0 8px 0 10px;
    border-radius: 6px;
    cursor: default;
  }
  li[aria-selected='true'] {
    background: var(--selected);
  }
  .title {
    flex-shrink: 0.01;
  }
  .matched {
    color: var(--accent);
    font-weight: 600;
  }
  p {
    padding: 14px 16px;
  }
</style>
