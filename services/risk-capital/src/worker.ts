import { serveTasks } from '@ballast/bus/worker-thread';
import { liabilityHandlers } from '@ballast/studies/liabilities';

export default serveTasks(liabilityHandlers.flatMap(({ tasks }) => tasks));
