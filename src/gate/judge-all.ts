import { Documents } from '../document/documents.js';
import type { Report } from '../findings/report.js';
import { conclude, type Judgement } from './conclude.js';
import type { ConsumerStep } from './consumers/step.js';
import { regraded } from './grading.js';
import { type JudgeContext, judge } from './judge.js';
import { loadSubject } from './load.js';
import type { GateOptions } from './options.js';
import type { Policy } from './policy.js';
import { type Settings, settingsFindings } from './settings.js';
import { buildReport } from './verdict.js';
import type { Pair } from './work/pair.js';
import type { Survey } from './work/survey.js';

/** All that a run of the gate goes by. */
export interface Run {
  readonly options: GateOptions;
  readonly settings: Settings;
  readonly policy: Policy;
  readonly consumers?: ConsumerStep;
}

export function contextOf({ options, policy, settings, consumers }: Run): JudgeContext {
  const crossChecker = policy.config.crossCheck ? options.crossChecker : undefined;
  const { profileSource, unusableProfiles } = settings;
  const profileFiles = new Documents(profileSource);
  return { policy, today: options.today, crossChecker, profileFiles, unusableProfiles, consumers };
}

/** Judges the contracts of a pull request one at a time, keeping only their findings. */
export async function judgeAll(pairs: readonly Pair[], survey: Survey, run: Run): Promise<Report> {
  const { policy, settings, consumers } = run;
  const context = contextOf(run);
  const judgements: Judgement[] = [];
  for (const pair of pairs) {
    const subject = await loadSubject(pair, survey, policy);
    if (subject) judgements.push(await judge(subject, context));
  }
  const further = regraded(settingsFindings(settings, judgements.length > 0), policy.config);
  const faults = (await consumers?.faults(judgements.length > 0)) ?? [];
  const parts = conclude(judgements, [...further, ...faults], policy, context.today);
  const { approvalLabel, acceptFromHead } = policy.config;
  return buildReport({ ...(consumers?.conclude(parts) ?? parts), approvalLabel, acceptFromHead });
}
