/** `zeno check FILE...`: has the kernel verify certificates. */
import { verifyCertificate } from '../../main/export/proofs.ts';
import { describeError } from '../../main/files/errors.ts';
import { readSourceIfPresent } from '../../main/files/source.ts';
import { Cancelled, Pool } from '../../main/pool/pool.ts';
import type { CertificateCheck } from '../../prover/report.ts';
import type { Host } from './host.ts';
import type { CheckOptions } from './options.ts';
import { UNDER } from './table.ts';
import type { Line } from './terminal.ts';

type Checked = CertificateCheck & { readonly path: string };

const LIMIT_BYTES = 256 * 2 ** 20;

async function checkFile(pool: Pool, path: string, signal: AbortSignal): Promise<CertificateCheck> {
  try {
    const text = readSourceIfPresent(path, LIMIT_BYTES)?.text;
    if (text === undefined) return { status: 'unreadable', reason: 'there is no such file' };
    return await verifyCertificate(pool, text, signal);
  } catch (error) {
    if (error instanceof Cancelled) throw error;
    return { status: 'unreadable', reason: describeError(error) };
  }
}

/** Every line of a text is indented, so that none from the file can pass for a heading. */
function section(title: string, texts: readonly string[]): Line[] {
  const lines = texts.flatMap((text) => text.split('\n')).map((line) => [UNDER, UNDER, line]);
  return texts.length === 0 ? [] : [[UNDER, ['dim', title]], ...lines];
}

function linesOf(checked: Checked): Line[] {
  const { path } = checked;
  if (checked.status !== 'accepted') {
    const label = checked.status === 'rejected' ? '✗ rejected' : '? unreadable';
    return [
      [['red', label], `  ${path}`],
      [UNDER, checked.reason.replace(/\s*\n\s*/g, ' ')],
    ];
  }
  const { says, theorems, premises, assumptions, meanings, definitions, derivations } = checked;
  const extent = `  (definitions: ${definitions}, derivations: ${derivations})`;
  return [
    [
      premises.length + assumptions.length > 0 ? ['cyan', '◐ accepted'] : ['green', '✓ accepted'],
      `  ${path}`,
      ['dim', extent],
    ],
    ...section('The kernel proved', theorems),
    ...section('from these premises, which are not proved', premises),
    ...section(
      'It holds of a program only if',
      assumptions.map(({ kind, text }) => `(${kind}) ${text}`),
    ),
    ...section('where the certificate defines', meanings),
    ...section('The certificate says of itself, unchecked', [
      `${says.property}: ${says.statement}`,
      ...says.assumptions.map(({ kind, text }) => `assuming (${kind}) ${text}`),
    ]),
  ];
}

/** Gives the exit code, once every prover has gone. */
export async function check({ paths, json }: CheckOptions, host: Host): Promise<number> {
  const { terminal, interruption, startProver } = host;
  const pool = new Pool(startProver, 1);
  const certificates: Checked[] = [];
  try {
    for (const path of paths) {
      terminal.progress(`Checking ${path}…`);
      const checked = { path, ...(await checkFile(pool, path, interruption)) };
      certificates.push(checked);
      if (!json) terminal.print(linesOf(checked));
    }
  } catch (error) {
    if (!(error instanceof Cancelled)) throw error;
  } finally {
    terminal.progress('');
    await pool.close();
  }
  if (json) terminal.json({ version: 1, certificates });
  if (certificates.some(({ status }) => status === 'unreadable')) return 3;
  return certificates.some(({ status }) => status === 'rejected') ? 1 : 0;
}
