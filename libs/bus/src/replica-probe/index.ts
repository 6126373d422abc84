import type { ServiceName } from '@ballast/contracts/declaration';
import type { NatsConnection } from 'nats';
import { hostname } from 'node:os';

/** A container's host name is its own. Replicas that share a host are told apart by `BALLAST_REPLICA_NAME`. */
export const replicaName = (): string => process.env.BALLAST_REPLICA_NAME || hostname();

const subjectOf = (service: ServiceName) => `ballast.replica.${service}.${Buffer.from(replicaName()).toString('hex')}`;

/** A ping goes to any replica of a service. This goes to one, and shows that it runs and reaches the broker. */
export function answerProbes(connection: NatsConnection, service: ServiceName): void {
  connection.subscribe(subjectOf(service), { callback: (error, probe) => void (error ?? probe.respond()) });
}

export function probeReplica(connection: NatsConnection, service: ServiceName, timeout: number): Promise<boolean> {
  return connection.request(subjectOf(service), undefined, { timeout }).then(
    () => true,
    () => false,
  );
}
