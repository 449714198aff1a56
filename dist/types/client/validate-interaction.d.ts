import type { Finding } from '../findings/finding.js';
import type { Api, Operation } from '../openapi/model.js';
import type { Half, Interaction } from '../traffic/interaction.js';
import { type LiveInteraction } from './capture.js';
import { type Spec } from './spec.js';
export interface ValidateInteractionOptions {
    /** Checks this half alone. */
    readonly part?: Half;
    /** The operation of a response that comes without its request, such as `GET /dogs/{id}`. */
    readonly operation?: string;
}
export interface InteractionResult {
    readonly valid: boolean;
    /** The operation that the request reaches, such as `GET /dogs/{id}`. */
    readonly operation?: string;
    /** Each points at the line of the contract that is broken, and holds no value of the call. */
    readonly errors: readonly Finding[];
    /** What could not be checked. */
    readonly warnings: readonly Finding[];
}
/** Checks a request, a response or both against an OpenAPI document of any version. */
export declare function validateInteraction(spec: Spec, interaction: LiveInteraction, options?: ValidateInteractionOptions): Promise<InteractionResult>;
export declare function judge(api: Api, interaction: Interaction, part: Half | undefined): Promise<{
    operation?: Operation;
    result: InteractionResult;
}>;
