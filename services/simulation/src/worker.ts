import { runOnlyWhenIdle, serveTasks } from '@ballast/bus/worker-thread';
import { simulationHandlers } from '@ballast/studies/simulation';

runOnlyWhenIdle();

export default serveTasks(simulationHandlers.flatMap(({ tasks }) => tasks));
