import type { JetStreamManager, MsgRequest, ObjectInfo, StoredMsg } from 'nats';
import { BROKER, brokerCode } from './broker-errors';

// Reading without a consumer. A work queue admits no second one, and a cluster may place one on a node that has just
// died. These requests go to the stream's leader, and the reader's pace bounds the memory.

const MOST_AT_ONCE = 32;

export async function findMessage(
  { streams }: JetStreamManager,
  stream: string,
  query: MsgRequest | { seq: number; next_by_subj: string },
): Promise<StoredMsg | undefined> {
  try {
    return await streams.getMessage(stream, query);
  } catch (error) {
    if (brokerCode(error) === BROKER.messageNotFound || brokerCode(error) === BROKER.streamNotFound) return undefined;
    throw error;
  }
}

/** The messages that match a subject, oldest first, up to `last` or until there is no further one. */
export async function* messagesOf(
  manager: JetStreamManager,
  stream: string,
  { subject = '>', after = 0, last = Infinity } = {},
): AsyncGenerator<StoredMsg> {
  for (let next = after + 1, width = 1; next <= last;) {
    const asked = Array.from({ length: width }, (_, ahead) => next + ahead);
    const answers = await Promise.all(asked.map((seq) => findMessage(manager, stream, { seq, next_by_subj: subject })));
    // Only the first answer is newer than all that was read so far, so only it can show the end.
    if (!answers[0]) return;
    let used = 0;
    for (const [index, message] of answers.entries()) {
      if (!message || asked[index] !== next) continue;
      if (message.seq > last) return;
      yield message;
      next = message.seq + 1;
      used++;
    }
    width = Math.min(2 * used, MOST_AT_ONCE);
  }
}

/** An object of an object store, or undefined if it is gone in whole or in part. */
export async function readObject(manager: JetStreamManager, bucket: string, name: string): Promise<Buffer | undefined> {
  const [stream, key] = [
    `OBJ_${bucket}`,
    Buffer.from(name).toString('base64').replaceAll('+', '-').replaceAll('/', '_'),
  ];
  const info = (await findMessage(manager, stream, { last_by_subj: `$O.${bucket}.M.${key}` }))?.json<ObjectInfo>();
  if (!info || info.deleted) return undefined;
  const chunks: Uint8Array[] = [];
  for await (const { data } of messagesOf(manager, stream, { subject: `$O.${bucket}.C.${info.nuid}` }))
    chunks.push(data);
  return chunks.length === info.chunks ? Buffer.concat(chunks) : undefined;
}
