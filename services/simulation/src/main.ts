import { hostStudies } from '@ballast/bus/runs';
import { runService } from '@ballast/bus/service';
import { simulationHandlers } from '@ballast/studies/simulation';

runService('simulation', { providers: [hostStudies('simulation', { studies: simulationHandlers })] });
