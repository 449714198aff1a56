import type { Finding } from '../../findings/finding.js';
import type { ContractSummary, Report } from '../../findings/report.js';
import { remember } from '../../support/collections.js';
import { numeral } from '../../support/wording.js';
import { onlyValidates } from '../headline.js';
import { standingOf } from '../standing.js';
import { longTable, type Section } from './long-table.js';
import type { MarkdownOptions } from './options.js';
import { label, link, span } from './syntax.js';

interface Totals {
  breaking: number;
  error: number;
  warning: number;
}

/** The table of files, worst first. A file with findings that is no contract has a row too. */
export function contractsSection(report: Report, options: MarkdownOptions): Section {
  const contracts = new Map(report.contracts.map((contract) => [contract.file, contract]));
  const compared = !onlyValidates(report);
  const columns = {
    File: ':-',
    Breaking: '-:',
    [compared ? 'Other errors' : 'Errors']: '-:',
    Warnings: '-:',
    Version: ':-',
  };
  const rows = [...totalsByFile(report)]
    .sort(
      ([, left], [, right]) =>
        right.breaking - left.breaking || right.error - left.error || right.warning - left.warning,
    )
    .map(([file, { breaking, error, warning }]) => [
      fileCell(file, contracts.get(file), options),
      compared ? numeral(breaking) : '',
      numeral(error),
      numeral(warning),
      versionCell(contracts.get(file)),
    ]);
  return longTable(columns, rows, 'file');
}

function totalsByFile({ contracts, findings }: Report): Map<string, Totals> {
  const totals = new Map<string, Totals>();
  const totalsOf = (file: string): Totals => remember(totals, file, () => ({ breaking: 0, error: 0, warning: 0 }));
  for (const { file } of contracts) totalsOf(file);
  for (const finding of findings) {
    const standing = standingOf(finding);
    if (standing !== 'breaking' && standing !== 'error' && standing !== 'warning') continue;
    for (const file of filesOf(finding)) totalsOf(file)[standing]++;
  }
  return totals;
}

function filesOf({ contracts, location }: Finding): readonly string[] {
  return contracts.length > 0 ? contracts : [location.file];
}

function fileCell(file: string, contract: ContractSummary | undefined, { linkTo }: MarkdownOptions): string {
  const side = contract?.status === 'deleted' ? 'base' : 'head';
  const name = link(span(file), linkTo?.({ file, side, line: 1, column: 1, pointer: '' }));
  if (contract?.status === 'added') return `${name} (new)`;
  if (contract?.status === 'deleted') return `${name} (deleted)`;
  return contract?.previousFile ? `${name} (was ${span(contract.previousFile)})` : name;
}

function versionCell(contract: ContractSummary | undefined): string {
  if (!contract?.version) return '';
  const { base, head, bump, needs } = contract.version;
  if (!head) return bump === 'none' ? '' : `${bump} change`;
  const versions = base && base !== head ? `${label(base)} → ${label(head)}` : label(head);
  return needs ? `${versions}, needs ${label(needs)}` : versions;
}
