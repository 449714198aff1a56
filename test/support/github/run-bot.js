import { spawn } from 'node:child_process';
import { createHmac, generateKeyPairSync, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { isolatedBundle, NODE } from './bundles.js';
import { APP } from './routes.js';

const SECRET = 'webhook-secret-of-the-test';
let privateKey;

/** Waits until a condition holds, and gives its value. The limit only keeps a broken test from hanging. */
export async function eventually(condition, what = String(condition)) {
  for (const limit = Date.now() + 120_000; Date.now() < limit; await sleep(20)) {
    const value = await condition();
    if (value) return value;
  }
  throw new Error(`Gave up waiting for ${what}`);
}

/** Starts the bundled bot, without waiting for it to listen. */
export function spawnBot(test, github, env) {
  privateKey ??= generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({
    type: 'pkcs1',
    format: 'pem',
  });
  const child = spawn(NODE, [isolatedBundle('bot')], {
    cwd: github.scratch,
    env: {
      APP_ID: String(APP.id),
      PRIVATE_KEY: privateKey,
      WEBHOOK_SECRET: SECRET,
      GITHUB_API_URL: github.url,
      HOST: '127.0.0.1',
      PORT: '0',
      ...env,
    },
  });
  const bot = { child, log: '', exited: once(child, 'close').then(([status]) => status) };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (bot.log += chunk));
  test.after(() => child.kill('SIGKILL'));
  return bot;
}

export async function startBot(test, github, env) {
  const bot = spawnBot(test, github, env);
  const port = await eventually(() => {
    if (bot.child.exitCode !== null) throw new Error(`The bot did not start: ${bot.log}`);
    return /"port":(\d+),"msg":"Listening"/.exec(bot.log)?.[1];
  });
  bot.url = `http://127.0.0.1:${port}`;
  /** Sends a signed webhook, and gives the status of the answer. */
  bot.send = async ({ name, payload }, { id = randomUUID(), secret = SECRET } = {}) => {
    const body = JSON.stringify(payload);
    const headers = {
      'content-type': 'application/json',
      'x-github-event': name,
      'x-github-delivery': id,
      'x-hub-signature-256': `sha256=${createHmac('sha256', secret).update(body).digest('hex')}`,
    };
    const response = await fetch(`${bot.url}/api/github/webhooks`, { method: 'POST', headers, body });
    await response.text();
    return response.status;
  };
  bot.idle = () =>
    eventually(async () => (await (await fetch(`${bot.url}/healthz`)).json()).jobs === 0, 'an empty queue');
  bot.handle = async (event, options) => {
    await bot.send(event, options);
    await bot.idle();
  };
  return bot;
}
