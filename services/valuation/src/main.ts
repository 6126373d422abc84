import { hostStudies } from '@ballast/bus/runs';
import { runService } from '@ballast/bus/service';
import { MarketSnapshots } from '@ballast/bus/snapshots';
import { liabilityHandlers } from '@ballast/studies/liabilities';
import { solvencyOperations } from '@ballast/studies/solvency';
import { AssessmentController } from './assessment.controller';

runService('valuation', {
  controllers: [AssessmentController],
  providers: [
    MarketSnapshots,
    hostStudies('valuation', { studies: liabilityHandlers, operations: solvencyOperations }),
  ],
});
