import { serveTasks } from '@ballast/bus/worker-thread';
import { simulationHandlers } from '@ballast/studies/simulation';

export default serveTasks(simulationHandlers.flatMap(({ tasks }) => tasks));
