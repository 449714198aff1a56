import type { Location } from '../findings/finding.js';
import type { Report } from '../findings/report.js';
import { type TextOptions } from './text.js';
export declare const FORMATS: readonly ['text', 'json', 'markdown', 'sarif', 'junit', 'github'];
export type Format = (typeof FORMATS)[number];
export interface RenderContext extends TextOptions {
    /** The URL of a location, for Markdown. */
    readonly linkTo?: (location: Location) => string;
}
/** A report in one format, ending in a line break. The rarer formats load on demand. */
export declare function render(report: Report, format: Format, context?: RenderContext): Promise<string>;
