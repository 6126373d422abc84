import { serveTasks } from '@ballast/bus/worker-thread';
import { strategyHandlers } from '@ballast/studies/strategy';

export default serveTasks(strategyHandlers.flatMap(({ tasks }) => tasks));
