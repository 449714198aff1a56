import { versionAfter } from '../checks/compatibility/version.js';
import { toFindings } from '../findings/draft.js';
import type { Finding } from '../findings/finding.js';
import type { ContractSummary } from '../findings/report.js';
import { unique } from '../support/collections.js';
import { isApprovable } from './approval.js';
import { type Comparison, type ComparisonContext, compare } from './comparison.js';
import type { Judgement } from './conclude.js';
import type { ConsumerStep } from './consumers/step.js';
import { regraded } from './grading.js';
import { type Inspection, type InspectionContext, inspect } from './inspection.js';
import type { Subject } from './load.js';
import type { Policy } from './policy.js';
import { pathsOf } from './work/pair.js';

export interface JudgeContext extends ComparisonContext, InspectionContext {
  /** Leaves out validity and profiles. */
  readonly compatibilityOnly?: boolean;
  readonly consumers?: ConsumerStep;
}

const NOT_INSPECTED: Inspection = { drafts: [], preexisting: [] };

/** Runs every check on one contract. */
export async function judge(subject: Subject, context: JudgeContext): Promise<Judgement> {
  const { config } = context.policy;
  const comparison = await compare(subject, context);
  const { drafts, preexisting } = context.compatibilityOnly ? NOT_INSPECTED : await inspect(subject, context);
  const graded = regraded(comparison.drafts, config);
  const changes = (await context.consumers?.assess(subject, graded)) ?? toFindings(graded, subject.name);
  const findings = [
    ...regraded(subject.findings, config),
    ...(config.allowOnMajorBump && comparison.majorBump ? changes.map(allowedByMajorBump) : changes),
    ...toFindings(drafts, subject.name),
  ];
  // Cloned, since a message made from a slice of the text would keep the whole file in memory.
  return structuredClone({
    summary: summaryOf(subject, versionOf(comparison, changes), context.policy),
    findings,
    preexisting,
  });
}

/** A warning that a consumer has made an error calls for a major version like any other break. */
function versionOf({ version }: Comparison, changes: readonly Finding[]): Comparison['version'] {
  const breaks = changes.some(({ severity, consumers }) => severity === 'error' && consumers.length > 0);
  return version && breaks ? versionAfter('major', version.base, version.head) : version;
}

function allowedByMajorBump(finding: Finding): Finding {
  return isApprovable(finding) ? { ...finding, accepted: { via: 'major-bump' } } : finding;
}

function summaryOf(
  { name, pair, kind, status }: Subject,
  version: Comparison['version'],
  policy: Policy,
): ContractSummary {
  return {
    file: name,
    ...(status === 'renamed' && { previousFile: pair.base }),
    kind,
    status,
    profiles: unique(policy.runsFor(pathsOf(pair), 'head').flatMap(({ profiles }) => profiles)),
    ...(version && { version }),
  };
}
