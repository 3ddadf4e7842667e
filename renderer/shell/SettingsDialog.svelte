<!-- Each setting takes effect as soon as it is changed. -->
<script lang="ts">
  import type { Workbench } from '../state/workbench.svelte.ts';
  import { FONT_SIZES } from './commands.ts';
  import Dialog from './Dialog.svelte';

  const { workbench }: { workbench: Workbench } = $props();

  const THEMES = [
    { theme: 'system', label: 'System' },
    { theme: 'light', label: 'Light' },
    { theme: 'dark', label: 'Dark' },
  ] as const;

  const NUMBERS = [
    { key: 'fontSize', label: 'Font size', hint: 'Of the source, in pixels', ...FONT_SIZES, whole: true },
    {
      key: 'budget',
      label: 'Budget',
      hint: 'Seconds of search for each property',
      least: 0.1,
      most: 86_400,
      whole: false,
    },
    { key: 'jobs', label: 'Jobs', hint: 'Provers that work at once', least: 1, most: 1024, whole: true },
  ] as const;

  let problems = $state<Partial<Record<string, string>>>({});
  const problem = $derived(Object.values(problems).find(Boolean) ?? null);

  function change({ key, label, least, most, whole }: (typeof NUMBERS)[number], value: number): void {
    const valid = value >= least && value <= most && (!whole || Number.isInteger(value));
    problems[key] = valid
      ? undefined
      : `${label} must be a ${whole ? 'whole ' : ''}number from ${least} to ${most}.`;
    if (valid) workbench.configure({ [key]: value });
  }
</script>

<Dialog
  title="Settings"
  {problem}
  onsubmit={() => problem === null && workbench.closeDialog()}
  onclose={() => workbench.closeDialog()}
>
  <div class="setting">
    <span class="name" id="setting-theme">Theme</span>
    <div class="themes" role="radiogroup" aria-labelledby="setting-theme">
      {#each THEMES as { theme, label } (theme)}
        <label class="choice">
          <!-- svelte-ignore a11y_autofocus -->
          <input
            autofocus={workbench.settings.theme === theme}
            type="radio"
            name="theme"
            checked={workbench.settings.theme === theme}
            onchange={() => workbench.configure({ theme })}
          />
          {label}
        </label>
      {/each}
    </div>
  </div>
  {#each NUMBERS as setting (setting.key)}
    {@const { key, label, hint, least, most, whole } = setting}
    <div class="setting">
      <div>
        <label class="name" for="setting-{key}">{label}</label>
        <p class="muted" id="hint-{key}">{hint}</p>
      </div>
      <input
        id="setting-{key}"
        class="field"
        type="number"
        min={least}
        max={most}
        step={whole ? 1 : 'any'}
        value={workbench.settings[key]}
        aria-describedby="hint-{key}"
        aria-invalid={problems[key] !== undefined}
        onchange={({ currentTarget }) => change(setting, currentTarget.valueAsNumber)}
      />
    </div>
  {/each}
  <div class="setting">
    <div>
      <label class="name" for="setting-isabelle">Isabelle</label>
      <p class="muted" id="hint-isabelle">The folder with its src/HOL, for imports</p>
    </div>
    <input
      id="setting-isabelle"
      class="field path"
      type="text"
      spellcheck="false"
      placeholder="Found automatically"
      value={workbench.settings.isabelleHome ?? ''}
      aria-describedby="hint-isabelle"
      onchange={({ currentTarget }) => workbench.configure({ isabelleHome: currentTarget.value.trim() })}
    />
  </div>
  {#snippet actions()}
    <button class="button primary" formnovalidate>Done</button>
  {/snippet}
</Dialog>

<style>
  .setting {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 16px;
    min-height: 46px;
    padding-bottom: 8px;
    border-bottom: 1px solid var(--line);
  }
  .name {
    font-weight: 500;
  }
  p {
    font-size: 12px;
  }
  .themes {
    display: flex;
    gap: 16px;
  }
  .field {
    width: 84px;
  }
  .path {
    width: 180px;
  }
  .field[aria-invalid='true'] {
    border-color: var(--refuted);
    outline-color: var(--refuted);
  }
</style>
