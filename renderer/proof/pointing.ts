import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';
import type { Exploration } from './exploration.svelte.ts';
import type { Hypothesis } from './hypotheses.ts';

/** Lights a hypothesis and its uses while the pointer or the focus is on an element. */
export function pointing(exploration: Exploration, hypothesis: Hypothesis): Attachment<HTMLElement> {
  return (element) => {
    let isPointing = false;
    const point = (): void => {
      isPointing = true;
      exploration.pointed = hypothesis;
    };
    // The element may go while the page is being updated, when no state may change.
    const leave = (): void => {
      if (!isPointing) return;
      isPointing = false;
      queueMicrotask(() => {
        if (!isPointing && exploration.pointed === hypothesis) exploration.pointed = null;
      });
    };
    const listeners = [
      on(element, 'pointerenter', point),
      on(element, 'focus', point),
      on(element, 'pointerleave', leave),
      on(element, 'blur', leave),
    ];
    return () => {
      for (const remove of listeners) remove();
      leave();
    };
  };
}
