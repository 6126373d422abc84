import { runService } from '@ballast/bus/service';

runService('reporting', {});
