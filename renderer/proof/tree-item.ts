/** What makes a card, or a row of the outline, an item of an ARIA tree. */
import type { Attachment } from 'svelte/attachments';
import type { HTMLAttributes } from 'svelte/elements';
import type { Exploration } from './exploration.svelte.ts';
import type { Row, Step } from './steps.ts';

/** Only the items in view are drawn, so each says where it stands. */
export function treeItem(exploration: Exploration, { step, expanded }: Row): HTMLAttributes<HTMLElement> {
  const selected = step === exploration.selected;
  return {
    role: 'treeitem',
    tabindex: selected ? 0 : -1,

    'aria-level': step.depth + 1,
    'aria-posinset': step.position + 1,
    'aria-setsize': step.parent?.children.length ?? 1,
    'aria-expanded': expanded,
    'aria-selected': selected,
    onclick: (event) => {
      if (!(event.target instanceof Element && event.target.closest('button'))) exploration.focus(step);
    },
  };
}

export function takingFocus(exploration: Exploration, step: Step): Attachment<HTMLElement> {
  return (element) => {
    if (!exploration.wantsFocus || step !== exploration.selected) return;
    exploration.wantsFocus = false;
    element.focus({ preventScroll: true });
  };
}

/** The key, if it was pressed on an item itself and is no shortcut. */
export function keyOnItem({ key, target, ctrlKey, metaKey, altKey }: KeyboardEvent): string | null {
  return target instanceof Element && target.role === 'treeitem' && !(ctrlKey || metaKey || altKey)
    ? key
    : null;
}
