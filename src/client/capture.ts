import { isUtf8 } from 'node:buffer';
import { essenceOf, isJsonType } from '../openapi/media-type.js';
import type { Api, Operation } from '../openapi/model.js';
import type { Interaction, RecordedMessage, RecordedRequest, RecordedResponse } from '../traffic/interaction.js';
import { parsedJson } from '../traffic/texts.js';

/** Leaves the host out, so that a recording does not depend on a test server's port. */
export async function captureRequest(request: Request): Promise<RecordedRequest> {
  const { pathname, search } = new URL(request.url);
  return { method: request.method, path: pathname + search, ...(await captureMessage(request)) };
}

export async function captureResponse(response: Response): Promise<RecordedResponse> {
  return { statusCode: response.status, ...(await captureMessage(response)) };
}

async function captureMessage(message: Request | Response): Promise<RecordedMessage> {
  const headers = Object.fromEntries(message.headers);
  const contentType = headers['content-type'] ?? '';
  // An event stream may never end.
  if (essenceOf(contentType) === 'text/event-stream') return { headers, bodyOmitted: true };
  const bytes = Buffer.from(await message.clone().arrayBuffer());
  if (bytes.length === 0) return { headers };
  if (!isUtf8(bytes)) return { headers, body: bytes.toString('base64'), bodyEncoding: 'base64' };
  const parsed = isJsonType(contentType) ? parsedJson(bytes.toString())?.value : undefined;
  return { headers, body: typeof parsed === 'object' && parsed !== null ? parsed : bytes.toString() };
}

const REDACTED = 'redacted';
const CREDENTIAL_HEADERS = ['authorization', 'proxy-authorization', 'set-cookie'];
const PASSING_HEADERS = ['date', 'connection', 'keep-alive'];

/**
 * An interaction that is fit to commit: without credentials, and without headers that differ on each run. What the
 * operation declares as a parameter or a header stays, since a replay has to check it.
 */
export function fitToKeep({ request, response }: Interaction, api: Api, operation: Operation | undefined): Interaction {
  const declared = [
    ...(operation?.parameters ?? []),
    ...(operation?.responses.flatMap(({ headers }) => headers) ?? []),
  ];
  const isDeclared = (place: string, name: string): boolean =>
    declared.some((each) => each.in === place && each.name.toLowerCase() === name.toLowerCase());
  const keys = [...api.securitySchemes.values()].flatMap(({ key }) => key ?? []);
  const isSecret = (place: string, name: string): boolean =>
    !isDeclared(place, name) &&
    (place === 'cookie' ||
      CREDENTIAL_HEADERS.includes(name) ||
      keys.some((key) => key.in === place && key.name.toLowerCase() === name.toLowerCase()));
  const maskPairs = (text: string, place: string, pair: RegExp): string =>
    text.replace(pair, (whole, name) => (isSecret(place, name) ? `${name}=${REDACTED}` : whole));
  const headersOf = ({ headers = {} }: RecordedMessage): Record<string, string> => {
    const kept = Object.entries(headers).filter(
      ([name]) => !PASSING_HEADERS.includes(name) || isDeclared('header', name),
    );
    const masked = kept.map(([name, value]) =>
      name === 'cookie'
        ? [name, maskPairs(value, name, /([^;=\s]+)=[^;]*/g)]
        : [name, isSecret('header', name) ? REDACTED : value],
    );
    return Object.fromEntries(masked);
  };
  return {
    ...(request && {
      request: {
        ...request,
        path: maskPairs(request.path, 'query', /(?<=[?&])([^?&=]+)=[^&]*/g),
        headers: headersOf(request),
      },
    }),
    ...(response && { response: { ...response, headers: headersOf(response) } }),
  };
}
