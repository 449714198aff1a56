import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** `SPECGATE_NODE` names another Node to run the bundles on, such as the one that action.yml asks for. */
export const NODE = process.env.SPECGATE_NODE || process.execPath;

let copy;

/** The entry of a bundle, in a copy of dist/ from which no node_modules can be reached. */
export function isolatedBundle(name) {
  if (!copy) {
    copy = mkdtempSync(join(tmpdir(), 'specgate-bundle-'));
    process.on('exit', () => rmSync(copy, { recursive: true, force: true }));
  }
  for (const folder of [name, 'cross-check']) {
    const source = new URL(`../../../dist/${folder}`, import.meta.url);
    if (existsSync(source) && !existsSync(join(copy, folder))) cpSync(source, join(copy, folder), { recursive: true });
  }
  return join(copy, name, 'index.js');
}
