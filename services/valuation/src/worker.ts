import { serveTasks } from '@ballast/bus/worker-thread';
import { liabilityHandlers } from '@ballast/studies/liabilities';
import { solvencyOperations } from '@ballast/studies/solvency';

export default serveTasks([...liabilityHandlers, ...solvencyOperations].flatMap(({ tasks }) => tasks));
