<!-- Saves the tree, as it is folded, as a picture. -->
<script lang="ts">
  import { MARKS, markOf } from '../state/verdicts.ts';
  import type { Workbench } from '../state/workbench.svelte.ts';
  import { offer } from './commands.svelte.ts';
  import type { Exploration } from './exploration.svelte.ts';
  import { layOut } from './layout.ts';
  import { savePicture, type PictureFormat } from './picture-files.ts';
  import { pictureOf } from './picture.ts';
  import Tool from './Tool.svelte';

  const { workbench, exploration }: { workbench: Workbench; exploration: Exploration } = $props();

  const FORMATS: readonly PictureFormat[] = ['svg', 'png'];
  const WIDTH = 1400;
  const id = $props.id();

  /** A picture travels alone, so it says what it is of, and what that rests on. */
  function describe(): { name: string; caption: string[] } {
    const { lemma, lemmaIndex } = exploration;
    const property = workbench.view === 'library' ? undefined : workbench.selection?.property;
    const assumptions = (property ? property.verdict : workbench.library.entry)?.assumptions ?? [];
    const name = property?.name ?? 'proof';
    const verdict = property
      ? `${name}: ${MARKS[markOf(property)].word}${property.pending ? ', out of date' : ''}`
      : 'From the library';
    const number = lemmaIndex + 1;
    return {
      name: lemma ? `${name}-lemma-${number}` : name,
      caption: [
        lemma ? `Lemma ${number} · ${verdict}` : verdict,
        ...assumptions.map(({ text }) => `Assuming ${text}`),
      ],
    };
  }

  function save(format: PictureFormat): void {
    const { rows, proof, view } = exploration;
    const { name, caption } = describe();
    savePicture(pictureOf(layOut(rows, proof.lemmas, WIDTH, view.arrangement), caption), format, name).catch(
      workbench.report,
    );
  }

  offer(
    () => workbench,
    FORMATS.map((format) => ({
      id: `proof.${format}`,
      title: `Proof: Save the tree as ${format.toUpperCase()}`,
      run: () => save(format),
    })),
  );
</script>

<Tool icon="picture" label="Save a picture" popovertarget={id} />
<div {id} popover="auto">
  {#each FORMATS as format (format)}
    <button class="tool" popovertarget={id} popovertargetaction="hide" onclick={() => save(format)}>
      Save as {format.toUpperCase()}
    </button>
  {/each}
</div>

<style>
  div {
    inset: auto;
    margin: 4px 0;
    padding: 4px;
    border: 1px solid var(--line-strong);
    border-radius: 8px;
    background: var(--card);
    box-shadow: 0 4px 16px var(--shadow);
    position-area: bottom span-left;
  }
  button {
    display: flex;
    justify-content: start;
    width: 100%;
    padding: 0 10px;
    color: var(--text);
  }
</style>
