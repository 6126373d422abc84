import { hostStudies } from '@ballast/bus/runs';
import { runService } from '@ballast/bus/service';
import { strategyHandlers } from '@ballast/studies/strategy';

runService('optimizer', { providers: [hostStudies('optimizer', { studies: strategyHandlers })] });
