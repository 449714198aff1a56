import type { Location } from '../findings/finding.js';
import type { Report } from '../findings/report.js';
/** The text of a location's line, on its side. */
type SourceLine = (location: Location) => string | undefined;
export interface TextOptions {
    readonly color?: boolean;
    readonly sourceLine?: SourceLine;
}
/** The verdict comes last, since the end is what stays on a terminal's screen. */
export declare function renderText(report: Report, { color, sourceLine }: TextOptions): string;
export {};
