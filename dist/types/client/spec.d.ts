import type { Api } from '../openapi/model.js';
/** An OpenAPI document of any version: its path or URL, its JSON or YAML text, or the parsed object. */
export type Spec = string | URL | Uint8Array | object;
export declare function loadApi(spec: Spec): Promise<Api>;
