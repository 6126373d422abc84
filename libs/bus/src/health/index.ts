import { pingOf, type QueueState, type ServiceState } from '@ballast/contracts/administration';
import { SERVICES } from '@ballast/contracts/declaration';
import type { StreamInfo } from 'nats';
import { inventory } from '../backup/inventory';
import { asRefusal, BROKER, brokerCode, DURABLE_NAME, type Bus } from '../connection';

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
export async function queueStates(bus: Bus): Promise<QueueState[]> {
  const stateOf = async ([name, { config, state }]: [string, StreamInfo], isQueue: boolean): Promise<QueueState[]> => {
    const consumer =
      state.consumer_count > 0 && (await bus.manager.consumers.info(config.name, DURABLE_NAME).catch(unlessNoConsumer));
    if (consumer)
      return [
        { name: isQueue ? name : `store.${name}`, waiting: consumer.num_pending, inProgress: consumer.num_ack_pending },
      ];
    return isQueue ? [{ name, waiting: state.messages, inProgress: 0 }] : [];
  };
  try {
    const [queues, stores] = await Promise.all([inventory(bus, 'QUEUE'), inventory(bus, 'STORE')]);
    const states = await Promise.all([
      ...[...queues].map((queue) => stateOf(queue, true)),
      ...[...stores].map((store) => stateOf(store, false)),
    ]);
    return states.flat().sort((a, b) => a.name.localeCompare(b.name));
  } catch (error) {
    throw asRefusal(error);
  }
}

function unlessNoConsumer(error: unknown): undefined {
  if (brokerCode(error) !== BROKER.consumerNotFound) throw error;
  return undefined;
}
