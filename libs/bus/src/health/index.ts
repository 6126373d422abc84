import { pingOf, type QueueState, type ServiceState } from '@ballast/contracts/administration';
import { SERVICES } from '@ballast/contracts/declaration';
import { asRefusal, DURABLE_NAME, type Bus } from '../connection';

export function serviceStates(bus: Bus): Promise<ServiceState[]> {
  return Promise.all(
    SERVICES.map((name) =>
      bus.ask(pingOf(name), null).then(
        (replica) => ({ name, ready: true, ...replica }),
        () => ({ name, ready: false }),
      ),
    ),
  );
}

/** The backlog of every work queue, and of every store whose records go on as events. */
export async function queueStates({ manager }: Bus): Promise<QueueState[]> {
  const states: QueueState[] = [];
  try {
    for await (const { config, state } of manager.streams.list('ballast.>')) {
      const name = config.subjects[0].replace(/^ballast\.|\.>$/g, '');
      const consumer =
        state.consumer_count > 0 &&
        (await manager.consumers.info(config.name, DURABLE_NAME).catch(() => false as const));
      if (consumer) states.push({ name, waiting: consumer.num_pending, inProgress: consumer.num_ack_pending });
      else if (!name.startsWith('store.')) states.push({ name, waiting: state.messages, inProgress: 0 });
    }
  } catch (error) {
    throw asRefusal(error);
  }
  return states.sort((a, b) => a.name.localeCompare(b.name));
}
