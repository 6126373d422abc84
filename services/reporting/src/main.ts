import { runService } from '@ballast/bus/service';
import { Dossiers } from './dossier/dossiers';
import { ReportsController } from './reports.controller';

runService('reporting', { controllers: [ReportsController], providers: [Dossiers] });
