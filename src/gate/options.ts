import type { FailOn } from '../findings/report.js';
import { type Config, DEFAULT_CONFIG, type ProfileOptions } from './config.js';
import type { CrossChecker } from './cross-check.js';
import { Policy } from './policy.js';
import type { Settings } from './settings.js';

/** What whoever runs the gate decides. It overrides the config. */
export interface GateOptions extends Pick<ProfileOptions, 'modelTarget' | 'strict'> {
  /** As YYYY-MM-DD, for sunset dates and the expiry of `accept` entries. */
  readonly today: string;
  readonly failOn?: FailOn;
  /** Profiles for every contract, besides those that the config gives. */
  readonly profiles?: readonly string[];
  readonly crossCheck?: boolean;
  /** Runs the cross-check, where the option or the config switches it on. */
  readonly crossChecker?: CrossChecker;
}

export function policyFor(settings: Settings, options: GateOptions, configPaths?: readonly string[]): Promise<Policy> {
  const { profiles = [], modelTarget, strict } = options;
  const written = settings.deciding?.config ?? DEFAULT_CONFIG;
  const config: Config = {
    ...written,
    failOn: options.failOn ?? written.failOn,
    crossCheck: options.crossCheck ?? written.crossCheck,
  };
  const everywhere = { profiles, ...(modelTarget && { modelTarget }), ...(strict && { strict }) };
  return Policy.of({ config, proposed: settings.proposed?.config, everywhere, configPaths });
}
