import type { Finding, Location, Severity } from '../findings/finding.js';
import type { Report } from '../findings/report.js';
import { unique } from '../support/collections.js';
import { plainText } from './explanation.js';
import { renderJson } from './json.js';
import { worstFirst } from './standing.js';

/** Code scanning keeps this many results of a run. */
const MOST_RESULTS = 5000;
const LEVELS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'note' };

export function renderSarif(report: Report): string {
  const findings = worstFirst(report.findings).slice(0, MOST_RESULTS);
  const rules = unique(findings.map(({ rule }) => rule)).map((id) => ({ id }));
  const results = findings.map((finding) => resultOf(finding, report));
  return renderJson({ version: '2.1.0', runs: [{ tool: { driver: { name: 'specgate', rules } }, results }] });
}

function resultOf(finding: Finding, report: Report): object {
  return {
    ruleId: finding.rule,
    level: LEVELS[finding.severity],
    message: { text: plainText(finding, report) },
    locations: [locationOf(finding.location)],
    partialFingerprints: { 'specgate/v1': finding.fingerprint },
  };
}

function locationOf({ file, line, column, endColumn }: Location): object {
  const region = { startLine: line, startColumn: column, endColumn };
  return { physicalLocation: { artifactLocation: { uri: encodeURI(file) }, region } };
}
