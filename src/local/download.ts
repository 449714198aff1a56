import { InputError } from '../support/input-error.js';
import { LIMITS, tooLargeError } from '../support/limits.js';
import { code } from '../support/wording.js';

const TIMEOUT_SECONDS = 60;

/** A URL without the parts that may hold a secret, for reports and messages. */
export function publicName(url: URL): string {
  return url.origin + url.pathname;
}

/** Fetches a document that the user named. A user and password in the URL are sent as basic authentication. */
export async function download(url: URL): Promise<Uint8Array> {
  const file = publicName(url);
  const credentials = Buffer.from(`${decodeURIComponent(url.username)}:${decodeURIComponent(url.password)}`);
  const headers = {
    accept: 'application/json, application/yaml, */*',
    ...(url.username && { authorization: `Basic ${credentials.toString('base64')}` }),
  };
  try {
    const response = await fetch(file + url.search, { headers, signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000) });
    if (response.ok) return await readAll(response.body ?? [], file);
    await response.body?.cancel();
    throw new InputError(`The server answered ${response.status}.`, 'Check the URL, or download the file first.', {
      file,
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { cause, message } = error as Error & { cause?: Error };
    throw new InputError(`The download failed: ${code(cause?.message || message)}.`, 'Check the URL and the network.', {
      file,
    });
  }
}

/** All of a stream, up to the size limit. */
export async function readAll(
  stream: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  name: string,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > LIMITS.fileBytes) throw tooLargeError(name);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
