import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { LIMITS, tooLargeError } from '../support/limits.js';

interface Request {
  readonly path: string;
  resolve(bytes: Uint8Array): void;
  reject(error: Error): void;
}

/** The part of an answer that is still to come: the blob, and the line feed after it. */
interface Body {
  readonly size: number;
  /** Absent for a blob over the limit, which is read past. */
  readonly bytes?: Buffer;
  received: number;
}

const IDLE_MILLISECONDS = 500;

/** Reads blobs through one `git cat-file` process, which ends by itself when it is idle. */
export class BlobReader {
  private child?: ChildProcessWithoutNullStreams;
  private idle?: NodeJS.Timeout;
  private readonly waiting: Request[] = [];
  private header = '';
  private body?: Body;

  constructor(
    private readonly root: string,
    private readonly env: NodeJS.ProcessEnv,
  ) {}

  read(id: string, path: string): Promise<Uint8Array> {
    return new Promise((resolve, reject) => {
      clearTimeout(this.idle);
      this.child ??= this.start();
      this.waiting.push({ path, resolve, reject });
      keepAlive(this.child, 'ref');
      this.child.stdin.write(`${id}\n`);
    });
  }

  private start(): ChildProcessWithoutNullStreams {
    const child = spawn('git', ['cat-file', '--batch'], { cwd: this.root, env: this.env });
    const fail = (): void => {
      if (this.child !== child) return;
      [this.child, this.header, this.body] = [undefined, '', undefined];
      for (const { path, reject } of this.waiting.splice(0)) reject(missingBlobError(path));
    };
    child.on('error', fail).on('close', fail);
    child.stdin.on('error', fail);
    child.stderr.resume();
    child.stdout.on('data', (chunk: Buffer) => {
      for (let rest = chunk; rest.length > 0; ) rest = this.body ? this.fill(this.body, rest) : this.readHeader(rest);
      if (this.waiting.length === 0) this.rest(child);
    });
    return child;
  }

  private readHeader(chunk: Buffer): Buffer {
    const end = chunk.indexOf('\n');
    this.header += chunk.toString('latin1', 0, end < 0 ? chunk.length : end);
    if (end < 0) return chunk.subarray(chunk.length);
    const size = Number(this.header.split(' ')[2]);
    this.header = '';
    if (Number.isNaN(size)) {
      const request = this.waiting.shift();
      request?.reject(missingBlobError(request.path));
    } else {
      this.body = { size, bytes: size > LIMITS.fileBytes ? undefined : Buffer.allocUnsafe(size + 1), received: 0 };
    }
    return chunk.subarray(end + 1);
  }

  private fill(body: Body, chunk: Buffer): Buffer {
    const taken = Math.min(chunk.length, body.size + 1 - body.received);
    body.bytes?.set(chunk.subarray(0, taken), body.received);
    body.received += taken;
    if (body.received > body.size) {
      this.body = undefined;
      const request = this.waiting.shift();
      if (body.bytes) request?.resolve(body.bytes.subarray(0, body.size));
      else request?.reject(tooLargeError(request.path));
    }
    return chunk.subarray(taken);
  }

  private rest(child: ChildProcessWithoutNullStreams): void {
    keepAlive(child, 'unref');
    this.idle = setTimeout(() => {
      this.child = undefined;
      child.stdin.end();
    }, IDLE_MILLISECONDS).unref();
  }
}

function keepAlive(child: ChildProcessWithoutNullStreams, method: 'ref' | 'unref'): void {
  for (const handle of [child, ...(child.stdio as unknown as Socket[])]) handle[method]();
}

/** Not an InputError: the fault is the clone's, so it must stop the run and not become a finding on the file. */
function missingBlobError(path: string): Error {
  return new Error(`Git could not read ${path}. If this is a partial clone, fetch its blobs or clone it in full.`);
}
