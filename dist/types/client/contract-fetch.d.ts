import { type FixtureOptions } from '../traffic/fixture.js';
import type { Half, Interaction } from '../traffic/interaction.js';
import { type Spec } from './spec.js';
import { type InteractionResult } from './validate-interaction.js';
export interface ContractFetchOptions {
    /** The `fetch` to wrap. By default, the global one. */
    readonly fetch?: typeof fetch;
    /** Answers from fixtures and sends nothing. A map picks them by operation: `{ 'GET /dogs/{id}': { status: 404 } }`. */
    readonly mock?: boolean | Readonly<Record<string, Omit<FixtureOptions, 'part'>>>;
    /** A file to write the recording to, after each call. */
    readonly record?: string | URL;
    /** Which halves to check. By default, both. */
    readonly validate?: boolean | Half;
    /** Is told of a call that breaks the contract, which then goes on. By default, such a call throws a ContractError. */
    readonly onInvalid?: (result: InteractionResult) => void;
}
export type ContractFetch = typeof fetch & {
    /** The calls so far, as a plain recording. */
    readonly interactions: readonly Interaction[];
};
/** A `fetch` for a consumer's tests, which checks each call against a contract and records it. */
export declare function contractFetch(spec: Spec, options?: ContractFetchOptions): ContractFetch;
