import { contentId } from '@ballast/bus/connection';
import { Answers } from '@ballast/bus/service';
import { currentTraceId } from '@ballast/bus/telemetry';
import { WorkerPool } from '@ballast/bus/workers';
import type { RequestOf } from '@ballast/contracts/declaration';
import { detachMembers, saveMembers, type MemberReceipt } from '@ballast/contracts/funds';
import type { Imported, ImportOptions } from '@ballast/contracts/imports';
import { invalid, Refusal } from '@ballast/contracts/problems';
import type { Coverage } from '@ballast/ingest';
import { readFileTask } from '@ballast/studies/reading';
import { Controller } from '@nestjs/common';
import { FundDirectory } from '../directory/fund-directory';
import { FundEditor } from '../directory/fund-editor';
import type { FundRevision } from '../directory/fund-record';
import { MemberLists } from './member-lists';

const SAMPLE_ROWS = 5;

function existing(id: string, latest: FundRevision | undefined): FundRevision {
  if (!latest) throw new Refusal('not-found', `There is no fund "${id}".`);
  return latest;
}

@Controller()
export class MembersController {
  constructor(
    private readonly directory: FundDirectory,
    private readonly editor: FundEditor,
    private readonly lists: MemberLists,
    private readonly pool: WorkerPool,
  ) {}

  @Answers(saveMembers)
  async save({
    file,
    options: { preview = false, ...options },
    ...edit
  }: RequestOf<typeof saveMembers>): Promise<MemberReceipt> {
    const { id } = edit;
    const { document, revision, members: stored } = await this.directory.revision(id);
    const table = await this.lists.tableOf(document);
    const { members, notes } = await this.read(file, options, {
      valuationDate: document.asOf,
      mortality: table.mortality,
    });
    const valued = await this.lists.value(document, members, 0, table);

    const receipt = preview
      ? { id, revision, changed: stored?.digest !== valued.digest, warnings: valued.figures?.warnings ?? [] }
      : await this.editor.revise(edit, async (current) => {
          const latest = existing(id, current);
          const currentTable = await this.lists.tableOf(latest.document);
          const isUnchanged =
            contentId(latest.document) === contentId(document) && currentTable.revision === table.revision;
          const next = isUnchanged ? valued : await this.lists.value(latest.document, members, 0, currentTable);
          const listRevision =
            latest.members?.digest === next.digest ? latest.members.link.revision : await this.lists.add(id, members);
          return { document: latest.document, members: { ...next, link: { ...next.link, revision: listRevision } } };
        });
    const { actives, pensioners } = members;
    return {
      ...receipt,
      preview,
      actives: actives.length,
      pensioners: pensioners.length,
      warnings: [...notes, ...receipt.warnings],
      sample: { actives: actives.slice(0, SAMPLE_ROWS), pensioners: pensioners.slice(0, SAMPLE_ROWS) },
      traceId: currentTraceId(),
    };
  }

  @Answers(detachMembers)
  detach(edit: RequestOf<typeof detachMembers>) {
    return this.editor.revise(edit, (latest) => ({ document: existing(edit.id, latest).document }));
  }

  private async read(file: string, options: ImportOptions, coverage: Coverage): Promise<Imported<'members'>> {
    const bytes = Buffer.from(file, 'base64');
    const read = await this.pool.run(readFileTask, { bytes, options: { ...options, content: 'members' }, coverage });
    if (read.content !== 'members') throw invalid([], `The file holds ${read.content}. Give a member list`);
    if (read.members.actives.length + read.members.pensioners.length === 0)
      throw invalid([], 'The list has no members');
    return read;
  }
}
