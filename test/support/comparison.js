import { compareContracts } from '../../lib/checks/compatibility/compare.js';
import { toFindings } from '../../lib/findings/draft.js';
import { contractIn } from './contracts.js';

export const TODAY = '2026-06-01';

/** Compares two sets of files, of which the first is the root. */
export async function compareFiles(base, head, role = 'input') {
  const contracts = [await contractIn(base, 'base'), await contractIn(head, 'head')];
  const { drafts, version } = await compareContracts(...contracts, { role, today: TODAY });
  return { drafts, version, findings: toFindings(drafts, 'contract') };
}

/** The findings between two documents, each given as text or as a value. */
export async function findingsBetween(base, head, role) {
  return (await compareFiles({ 'contract.yaml': base }, { 'contract.yaml': head }, role)).findings;
}

/** The sorted ids of the rules that report errors or warnings. */
export function alarmsIn(findings) {
  return findings
    .filter(({ severity }) => severity !== 'info')
    .map(({ rule }) => rule)
    .sort();
}

export const json = (schema) => ({ content: { 'application/json': { schema } } });

/** An OpenAPI document whose only operation is `POST /dogs`. */
export function apiWith(operation, rest = {}) {
  const info = { title: 'Dogs', version: '1.0.0' };
  return { openapi: '3.0.3', info, paths: { '/dogs': { post: operation } }, ...rest };
}
