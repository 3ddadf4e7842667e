/** Gives the way to put the focus back where it is now. */
export function rememberFocus(): () => void {
  let holder = document.activeElement;
  // The editor is in a shadow root.
  while (holder?.shadowRoot?.activeElement) holder = holder.shadowRoot.activeElement;
  return () => {
    if (holder instanceof HTMLElement || holder instanceof SVGElement) holder.focus({ preventScroll: true });
  };
}
