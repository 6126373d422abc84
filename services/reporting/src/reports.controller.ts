import { Answers } from '@ballast/bus/service';
import { WorkerPool } from '@ballast/bus/workers';
import type { RequestOf } from '@ballast/contracts/declaration';
import { renderReport } from '@ballast/contracts/reports';
import { Controller } from '@nestjs/common';
import { Dossiers } from './dossier/dossiers';
import { fileNameOf } from './file-name';
import { RENDER_TASK } from './render-task';

const CONTENT_TYPES = {
  pdf: 'application/pdf',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

@Controller()
export class ReportsController {
  constructor(
    private readonly dossiers: Dossiers,
    private readonly pool: WorkerPool,
  ) {}

  @Answers(renderReport)
  async render({ id, format, lang }: RequestOf<typeof renderReport>) {
    const dossier = await this.dossiers.of(id);
    const bytes = await this.pool.run(RENDER_TASK, { dossier, format, lang });
    const { name, asOf } = dossier.fund;
    return {
      fileName: fileNameOf(name, dossier.shown?.marketDate ?? asOf, lang, format),
      contentType: CONTENT_TYPES[format],
      content: Buffer.from(bytes).toString('base64'),
    };
  }
}
