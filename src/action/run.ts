import { basename, relative, resolve } from 'node:path';
import { debug } from '@actions/core';
import { writtenWithToken } from '../github/author.js';
import { Conversation, type ConversationOptions } from '../github/conversation.js';
import { isBlank, nothingChanged, reasonFor } from '../github/judgement.js';
import { type Context, readContext } from './context.js';
import { type Inputs, readInputs } from './inputs.js';
import { Judge } from './judge.js';
import { log, publishFailure, summarise, writeOutputs } from './publish.js';

/** The step fails unless the gate passes. */
export async function runAction(): Promise<void> {
  process.exitCode = 1;
  try {
    const inputs = readInputs();
    if (await gate(inputs, readContext(inputs))) process.exitCode = 0;
  } catch (error) {
    debug(String((error as Error).stack));
    await publishFailure(reasonFor(error));
  }
}

async function gate(inputs: Inputs, context: Context): Promise<boolean> {
  const { subject, runUrl, workspace } = context;
  const judge = new Judge(inputs, context);
  const markdown = { name: inputs.commentKey, configPath: inputs.gate.configPath };
  const conversation = conversationOf(inputs, context, judge, { ...markdown, detailsUrl: runUrl });
  try {
    const judgement = subject ? await judge.judge(subject) : nothingChanged(inputs.gate.failOn);
    const conclusion = conversation ? await conversation.conclude(judgement) : judgement;
    await log(conclusion, conversation?.setbacks ?? [], inputs);
    if (inputs.summary && !isBlank(conclusion.report))
      await summarise(conclusion, { ...markdown, commit: subject?.head });
    await writeOutputs(conclusion.report, inputs, workspace);
    return conclusion.report.verdict === 'pass';
  } catch (error) {
    await conversation?.fail(reasonFor(error));
    throw error;
  }
}

function conversationOf(
  inputs: Inputs,
  context: Context,
  judge: Judge,
  markdown: ConversationOptions['markdown'],
): Conversation | undefined {
  const { api, subject } = context;
  if (subject?.pullNumber === undefined) return undefined;
  return new Conversation({
    api,
    subject,
    pullNumber: subject.pullNumber,
    key: inputs.commentKey ?? defaultKey(inputs, context),
    isOurs: writtenWithToken(api),
    comment: inputs.comment,
    suggestions: inputs.suggestions,
    markdown,
    reportOn: inputs.generated ? undefined : async (head) => (await judge.judge({ ...subject, head })).report,
  });
}

/** The legs of a matrix, and two steps of one job, share the job's name and differ only in what they check. */
function defaultKey({ generated, gate }: Inputs, { job, workspace }: Context): string {
  const file = generated && relative(workspace, resolve(workspace, generated.headFile));
  // A folder outside the workspace is likely to have another name in the next run.
  const stable = file?.startsWith('..') ? basename(file) : file;
  return [job, stable, gate.configPath, ...(gate.profiles ?? [])].filter(Boolean).join(' ');
}
