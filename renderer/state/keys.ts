/** Shortcuts such as `Mod-Shift-p`, in which `Mod` is Cmd on macOS and Ctrl elsewhere. */

export const IS_MAC = navigator.userAgent.includes('Macintosh');

function parse(keys: string): { modifiers: string[]; key: string } {
  const parts = keys.split(/-(?!$)/);
  const modifiers = parts.slice(0, -1).map((name) => (name === 'Mod' ? (IS_MAC ? 'Meta' : 'Ctrl') : name));
  return { modifiers, key: parts[parts.length - 1] };
}

const CAPS: Partial<Record<string, string>> = {
  ArrowLeft: '←',
  ArrowUp: '↑',
  ArrowRight: '→',
  ArrowDown: '↓',
  Escape: 'Esc',
  PageUp: 'PgUp',
  PageDown: 'PgDn',
  ...(IS_MAC ? { Meta: '⌘', Ctrl: '⌃', Alt: '⌥', Shift: '⇧' } : {}),
};

/** What is printed on the keys. */
export function keyCaps(keys: string): string[] {
  const { modifiers, key } = parse(keys);
  return [...modifiers, key.length === 1 ? key.toUpperCase() : key].map((name) => CAPS[name] ?? name);
}

export function matches(keys: string, event: KeyboardEvent): boolean {
  const { modifiers, key } = parse(keys);
  const held = { Ctrl: event.ctrlKey, Meta: event.metaKey, Alt: event.altKey, Shift: event.shiftKey };
  // With Option held, or in a script other than Latin, a letter's key gives another character.
  const typed = /^[ -~]+$/.test(event.key) ? event.key : event.code.replace(/^(Key|Digit)/, '');
  return (
    typed.toLowerCase() === key.toLowerCase() &&
    Object.entries(held).every(([name, down]) => down === modifiers.includes(name))
  );
}
