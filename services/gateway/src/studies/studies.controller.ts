import { exampleOf } from '@ballast/bus/installation';
import { ROUTES } from '@ballast/contracts/api';
import { STUDIES, studyNamed } from '@ballast/contracts/catalogue';
import type { Study } from '@ballast/contracts/declaration';
import { Refusal } from '@ballast/contracts/problems';
import { isFinished } from '@ballast/contracts/runs';
import { Controller } from '@nestjs/common';
import { Endpoint, type CallOf } from '../http/endpoint';
import { StudyRunner } from './study-runner';

const describe = ({ name, summary, owner, mode }: Study) => ({ name, summary, owner, mode });

@Controller()
export class StudiesController {
  constructor(private readonly runner: StudyRunner) {}

  @Endpoint(ROUTES.listStudies)
  list() {
    return { items: STUDIES.map(describe) };
  }

  @Endpoint(ROUTES.getStudy)
  get({ params }: CallOf<'getStudy'>) {
    const study = studyNamed(params.study);
    return { ...describe(study), example: JSON.parse(exampleOf(study)) as unknown };
  }

  @Endpoint(ROUTES.runStudy)
  async run(call: CallOf<'runStudy'>) {
    const study = studyNamed(call.params.study);
    const { wait, ...filing } = call.query;
    let run = await this.runner.start(study, await call.document(), { ...filing, createdBy: call.caller.name });
    if (!isFinished(run) && wait > 0) run = await this.runner.waitFor(run.id, wait);
    if (run.error && run.error.status < 500) {
      // The caller learns of the refusal now, so there is nothing to look up later.
      await this.runner.runs.remove(run.id);
      throw Refusal.from(run.error);
    }
    if (run.kept) call.reply.header('location', `/v1/runs/${run.id}`);
    if (!isFinished(run)) call.reply.status(202);
    return run;
  }
}
