import { hostStudies } from '@ballast/bus/runs';
import { runService } from '@ballast/bus/service';
import { MarketSnapshots } from '@ballast/bus/snapshots';
import { liabilityHandlers } from '@ballast/studies/liabilities';
import { solvencyHandlers } from '@ballast/studies/solvency';
import { AssessmentController } from './assessment.controller';

runService('risk-capital', {
  controllers: [AssessmentController],
  providers: [MarketSnapshots, hostStudies('risk-capital', { studies: [...solvencyHandlers, ...liabilityHandlers] })],
});
