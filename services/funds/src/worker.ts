import { serveTasks } from '@ballast/bus/worker-thread';
import { readFileTask } from '@ballast/studies/reading';

export default serveTasks([readFileTask]);
