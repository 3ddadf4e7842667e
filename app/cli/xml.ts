/** Writes XML in which any text stays text. */

export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** All that is no `Char` of XML 1.0, which not even a reference may stand for, and the controls that it discourages. */
const FORBIDDEN = /[^\t\n\r\x20-\x7e\xa0-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escape(text: string, special: RegExp): string {
  return text
    .replace(FORBIDDEN, '')
    .replace(special, (found) => ENTITIES[found] ?? `&#${found.charCodeAt(0)};`);
}

/** A parser would turn an attribute's bare tabs and line ends into spaces. */
function startTag(name: string, attributes: Attributes): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escape(String(value), /[&<>"\t\n\r]/g)}"`,
  );
  return `<${name}${written.join('')}>`;
}

export function textElement(name: string, attributes: Attributes, text: string): string {
  return `${startTag(name, attributes)}${escape(text, /[&<>\r]/g)}</${name}>`;
}

/** As lines, with the children indented. */
export function element(name: string, attributes: Attributes, children: readonly string[]): string[] {
  return [startTag(name, attributes), ...children.map((child) => `  ${child}`), `</${name}>`];
}
