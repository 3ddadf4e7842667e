/** Blanks the prose of a literate script, in Bird or LaTeX style, and leaves the code where it stands. */
export function unliterate(script: string): string {
  let inCode = false;
  const lines = script.split('\n').map((line) => {
    if (line.startsWith(inCode ? '\\end{code}' : '\\begin{code}')) {
      inCode = !inCode;
      return '';
    }
    if (inCode) return line;
    return line.startsWith('>') ? ` ${line.slice(1)}` : '';
  });
  return lines.join('\n');
}
