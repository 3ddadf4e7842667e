import type { Workbench } from '../state/workbench.svelte.ts';

/** When the chosen property gives way to a new one on the same line, it has been renamed, and that one is chosen. */
export function followRenaming(workbench: () => Workbench): void {
  let last: Workbench['selection'] = null;
  $effect(() => {
    const { selection, chosen, files } = workbench();
    if (selection) last = selection;
    if (selection || !last) return;
    const { file, property } = last;
    if (file.path !== chosen?.path || property.name !== chosen.name) return;
    const renamed = files
      .find(({ path }) => path === file.path)
      ?.properties.find(({ place }) => place.line === property.place.line);
    if (renamed && !file.properties.some(({ name }) => name === renamed.name))
      workbench().choose(file.path, renamed);
  });
}
