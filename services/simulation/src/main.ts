import { hostStudies } from '@ballast/bus/runs';
import { runService } from '@ballast/bus/service';
import { simulationHandlers } from '@ballast/studies/simulation';
import { ShardCoordinator } from './shard-coordinator';
import { ShardWorker } from './shard-worker';

/** A run's coordinator holds no thread, so a replica takes many, and a small run starts beside a huge one. */
const RUNS_AT_ONCE = 32;

runService('simulation', {
  providers: [
    ShardCoordinator,
    ShardWorker,
    hostStudies('simulation', { studies: simulationHandlers, distributor: ShardCoordinator, places: RUNS_AT_ONCE }),
  ],
});
