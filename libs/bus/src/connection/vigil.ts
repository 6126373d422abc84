import { createInbox, ErrorCode, NatsError, type MsgHdrs, type NatsConnection } from 'nats';

/** Names the subject on which whoever works on a request shows that it still does. */
export const SIGN_OF_LIFE_HEADER = 'Ballast-Sign-Of-Life';
export const SIGN_OF_LIFE_MS = 1000;

const SILENT_BEATS = 10;
/** Reading a large request keeps its service too busy to give a sign. */
const BYTES_PER_FURTHER_BEAT = 1_000_000;

interface Watched {
  patience: number;
  silence: number;
  giveUp(error: Error): void;
}

/** Gives up on a request whose replica has died, long before the timeout that a slow answer needs. */
export class Vigil {
  private readonly inbox = createInbox();
  private readonly watched = new Map<string, Watched>();
  private count = 0;

  constructor(connection: NatsConnection) {
    connection.subscribe(`${this.inbox}.*`, {
      callback: (_, sign) => {
        const request = this.watched.get(sign.subject);
        if (request) request.silence = 0;
      },
    });
    // Beats are counted, not seconds, so a pause of this process is not held against the other.
    const beats = setInterval(() => {
      for (const request of this.watched.values()) {
        if (++request.silence > request.patience) request.giveUp(NatsError.errorForCode(ErrorCode.Timeout));
      }
    }, SIGN_OF_LIFE_MS).unref();
    void connection.closed().then(() => clearInterval(beats));
  }

  over<Reply>(headers: MsgHdrs, bytes: number, send: () => Promise<Reply>): Promise<Reply> {
    const subject = `${this.inbox}.${++this.count}`;
    headers.set(SIGN_OF_LIFE_HEADER, subject);
    return new Promise<Reply>((resolve, giveUp) => {
      this.watched.set(subject, { patience: SILENT_BEATS + bytes / BYTES_PER_FURTHER_BEAT, silence: 0, giveUp });
      send().then(resolve, giveUp);
    }).finally(() => this.watched.delete(subject));
  }
}
