import type { Severity } from '../findings/finding.js';
import type { FailOn } from '../findings/report.js';
export declare const FAIL_ON: readonly ["error", "warning", "never"];
export declare const ROLES: readonly ['input', 'output', 'both'];
export declare const MODEL_TARGETS: readonly ['fine-tuned'];
/** Who must keep working when a standalone schema changes: those who write its documents, who read them, or both. */
export type Role = (typeof ROLES)[number];
/** How profiles are applied to a file. */
export interface ProfileOptions {
    readonly modelTarget?: (typeof MODEL_TARGETS)[number];
    readonly strict?: boolean;
    readonly operations?: readonly string[];
    readonly components?: readonly string[];
}
export interface FileEntry {
    readonly match: readonly string[];
    readonly role?: Role;
    /** Ids, or paths of a team's own. */
    readonly profiles: readonly string[];
    readonly options: ProfileOptions;
}
export interface AcceptEntry {
    readonly fingerprint: string;
    readonly reason: string;
    /** The last day on which it holds, as YYYY-MM-DD. */
    readonly until?: string;
}
/** `.github/specgate.yml`, with its defaults filled in. */
export interface Config {
    readonly failOn: FailOn;
    readonly files: readonly FileEntry[];
    readonly ignore: readonly string[];
    readonly rules: ReadonlyMap<string, Severity | 'off'>;
    readonly approvalLabel: string;
    readonly allowOnMajorBump: boolean;
    readonly accept: readonly AcceptEntry[];
    readonly acceptFromHead: boolean;
    readonly crossCheck: boolean;
    /** `consumers`: only a break that reaches a registered consumer blocks. */
    readonly gate: 'all' | 'consumers';
    /** The environments whose consumers count. Absent means all. */
    readonly environments?: readonly string[];
}
export declare const DEFAULT_CONFIG: Config;
/** Whether a text is a day of the calendar, written YYYY-MM-DD. */
export declare function isDay(value: string): boolean;
