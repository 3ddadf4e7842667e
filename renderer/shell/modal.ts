import type { Attachment } from 'svelte/attachments';
import { rememberFocus } from './focus.ts';

/** Shows a `<dialog>` for as long as it is in the page, and then gives the focus back. */
export function modal(onclose: () => void): Attachment<HTMLDialogElement> {
  return (dialog) => {
    const restoreFocus = rememberFocus();
    // `close` comes only with the next frame, which is after the next key if that is quick.
    const listening = new AbortController();
    for (const event of ['cancel', 'close'])
      dialog.addEventListener(event, onclose, { signal: listening.signal });
    dialog.showModal();
    return () => {
      listening.abort();
      restoreFocus();
    };
  };
}
