import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { Endpoints } from '@octokit/types';
import { ApiError, apiErrorFrom } from './api-error.js';
import { Pacer } from './pacer.js';

const API_VERSION = '2022-11-28';
const BACKOFF_MILLISECONDS = [200, 600, 1800];
const MOST_RATE_LIMITS = 6;
const PAGE_SIZE = 100;

export interface RepositoryName {
  readonly owner: string;
  readonly repo: string;
}

interface Answer {
  readonly data: unknown;
  readonly headers: { readonly link?: string };
}

/** As much of Octokit as we use. It must have been given `createFetch()`. */
export interface Client {
  request(route: string, parameters: Record<string, unknown>): Promise<Answer>;
  graphql(query: string): Promise<unknown>;
}

type Route = keyof Endpoints;
type Parameters<Of extends Route> = Partial<Endpoints[Of]['parameters']>;
export type Data<Of extends Route> = Endpoints[Of]['response']['data'];

/** GitHub's REST API for one repository, with paging, retries and rate limits taken care of. */
export class GitHubApi {
  constructor(
    private readonly client: Client,
    private readonly repository: RepositoryName,
    private readonly pacer = new Pacer(),
  ) {}

  /** For requests that do no harm when repeated. */
  async request<Of extends Route>(route: Of, parameters: Parameters<Of> = {}): Promise<Data<Of>> {
    return (await withRetries(() => this.send(route, parameters))).data as Data<Of>;
  }

  /**
   * For writes that must not be repeated. One whose answer was lost may have taken effect, so it is sent again only
   * if `lookUp` finds no trace of it.
   */
  once<Of extends Route, Found>(
    route: Of,
    parameters: Parameters<Of>,
    lookUp: () => Promise<Found | undefined>,
  ): Promise<Data<Of> | Found> {
    return withRetries(
      async (inDoubt) => (inDoubt && (await lookUp())) || ((await this.send(route, parameters)).data as Data<Of>),
    );
  }

  /** Every page of a list. Where no `Link` header comes through, a full page is taken to have another behind it. */
  async list<Of extends Route>(route: Of, parameters: Parameters<Of>): Promise<Data<Of>> {
    const items: unknown[] = [];
    for (let page = 1; ; page++) {
      const { data, headers } = await withRetries(() => this.send(route, { ...parameters, per_page: PAGE_SIZE, page }));
      if (!Array.isArray(data)) throw new ApiError(`GitHub's answer to \`${route}\` is no list`, 200);
      // A server that ignores `page` would otherwise be asked for ever.
      if (isDeepStrictEqual(data, items)) return items as Data<Of>;
      items.push(...data);
      if (!(headers.link?.includes('rel="next"') ?? data.length === PAGE_SIZE)) return items as Data<Of>;
    }
  }

  query(query: string): Promise<unknown> {
    return withRetries(() => this.paced('POST /graphql', () => this.client.graphql(query)));
  }

  private send(route: string, parameters: object): Promise<Answer> {
    const repository = route.includes('{owner}') ? this.repository : {};
    const headers = { 'x-github-api-version': API_VERSION };
    // Octokit's JSON parser gives up on a blob of some megabytes, so createFetch does the parsing.
    const request = { parseSuccessResponseBody: false };
    return this.paced(route, () => this.client.request(route, { ...repository, ...parameters, headers, request }));
  }

  private paced<Result>(route: string, send: () => Promise<Result>): Promise<Result> {
    return this.pacer.run(() => send().catch((thrown) => Promise.reject(apiErrorFrom(route, thrown))));
  }
}

/** `inDoubt` tells an attempt that an earlier one may have taken effect. The pacer does the waiting for rate limits. */
async function withRetries<Result>(attempt: (inDoubt: boolean) => Promise<Result>): Promise<Result> {
  for (let failures = 0, limits = 0; ; ) {
    try {
      return await attempt(failures > 0);
    } catch (error) {
      if (!(error instanceof ApiError && error.transient)) throw error;
      const spent = error.resumeAt ? ++limits > MOST_RATE_LIMITS : ++failures > BACKOFF_MILLISECONDS.length;
      if (spent) throw error;
      if (!error.resumeAt) await sleep(BACKOFF_MILLISECONDS[failures - 1]);
    }
  }
}
