import { Refusal } from '@ballast/contracts/problems';
import { nanos, type JetStreamClient, type ObjectStore } from 'nats';
import { once, replicas } from './streams';

/** A message ends at 1 MiB, headers included. */
export const LARGEST_INLINE_BYTES = 900_000;

const CHUNK_BYTES = 512 * 1024;

/** One of the broker's object stores, for what does not fit into a message. */
export class Parcels {
  private readonly opened = once<ObjectStore>();

  constructor(
    private readonly jetStream: JetStreamClient,
    readonly bucket: string,
    private readonly keepMs = 0,
  ) {}

  private open(): Promise<ObjectStore> {
    return this.opened(this.bucket, () =>
      this.jetStream.views.os(this.bucket, { replicas: replicas(), ttl: nanos(this.keepMs) }),
    );
  }

  async put(name: string, bytes: Uint8Array): Promise<void> {
    await (await this.open()).putBlob({ name, options: { max_chunk_size: CHUNK_BYTES } }, bytes);
  }

  async getJson(name: string): Promise<unknown> {
    const bytes = await (await this.open()).getBlob(name);
    if (!bytes) throw new Refusal('not-found', `The stored object ${name} is gone.`);
    return parseJson(bytes);
  }

  async remove(name: string): Promise<void> {
    await (await this.open()).delete(name);
  }

  async names(): Promise<string[]> {
    return (await (await this.open()).list()).map((object) => object.name);
  }
}

export function parseJson(bytes: Uint8Array): unknown {
  return JSON.parse(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString());
}
