/** Asks about a file that is given as text, for tests. */
import { loadFile } from '../index.ts';

/** The first of the files is the one that is asked about. Time is limited by a count of polls. */
export function inquirer(files: Record<string, string>) {
  const [[path, text]] = Object.entries(files);
  const file = loadFile(path, { read: (name) => files[name], includeDirs: [] });
  const ask = (inquiry, polls = 30_000) => file.inquire(inquiry, () => polls-- < 0);
  return {
    file,
    ask,
    /** Of the name that follows `^` in a piece of the text: its signature, and where it is defined. */
    name(marked: string) {
      const offset = text.indexOf(marked.replace('^', ''));
      if (offset < 0) throw new Error(`The file has no ${marked}`);
      const lines = text.slice(0, offset + marked.indexOf('^')).split('\n');
      const position = { line: lines.length, column: lines[lines.length - 1].length + 1 };
      const reply = ask({ kind: 'name', position });
      if (reply.kind !== 'name') return null;
      const { signature, definedAt: at } = reply;
      return at ? `${signature} @ ${at.file}:${at.line}:${at.column}` : signature;
    },
    /** `value :: type` and the notes, or else the refusal. */
    value(expression: string, polls?: number) {
      const reply = ask({ kind: 'evaluate', expression }, polls);
      if (reply.kind === 'value') return [`${reply.value} :: ${reply.type}`, ...reply.notes].join('\n');
      return reply.kind === 'none' ? reply.reason : null;
    },
    definition: (name: string) => ask({ kind: 'definition', name }),
  };
}
