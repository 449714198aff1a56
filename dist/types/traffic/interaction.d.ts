export type Half = 'request' | 'response';
/** Names in any case. A list stands for a repeated header. */
export type RecordedHeaders = Readonly<Record<string, string | number | boolean | readonly string[] | undefined>> | Iterable<readonly [string, string]>;
export interface RecordedMessage {
    readonly headers?: RecordedHeaders;
    /** The parsed JSON, a form's fields, or the text as it was sent. */
    readonly body?: unknown;
    /** Set where `body` holds bytes. */
    readonly bodyEncoding?: 'base64';
    /** Set where there was a body that was not kept. */
    readonly bodyOmitted?: boolean;
}
export interface RecordedRequest extends RecordedMessage {
    readonly method: string;
    /** With its query string. A whole URL will do. */
    readonly path: string;
    /** Adds to the query string of `path`. */
    readonly query?: Readonly<Record<string, unknown>>;
}
export interface RecordedResponse extends RecordedMessage {
    readonly statusCode: number;
}
/** One call, as plain recordings and fixtures spell it. */
export interface Interaction {
    /** Such as `GET /dogs/{id}`. It stands in for a request that is left out. */
    readonly operation?: string;
    readonly request?: RecordedRequest;
    readonly response?: RecordedResponse;
}
