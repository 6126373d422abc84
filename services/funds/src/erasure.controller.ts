import { Bus } from '@ballast/bus/connection';
import { RunStore } from '@ballast/bus/runs';
import { Answers } from '@ballast/bus/service';
import { untilUncontested } from '@ballast/bus/store';
import type { RequestOf } from '@ballast/contracts/declaration';
import { eraseFund } from '@ballast/contracts/funds';
import { Refusal } from '@ballast/contracts/problems';
import { Controller } from '@nestjs/common';
import { Recorder } from './assessments/recorder';
import { FundDirectory } from './directory/fund-directory';
import { requireRevision } from './directory/fund-editor';
import { MemberLists } from './members/member-lists';

@Controller()
export class ErasureController {
  private readonly runs: RunStore;

  constructor(
    bus: Bus,
    private readonly directory: FundDirectory,
    private readonly memberLists: MemberLists,
    private readonly recorder: Recorder,
  ) {
    this.runs = new RunStore(bus);
  }

  /** Marks the fund as erased, which stops all work on it, then removes its data. Asking again finishes a broken erasure. */
  @Answers(eraseFund)
  async erase(edit: RequestOf<typeof eraseFund>) {
    const { id, author } = edit;
    const mark = await untilUncontested(async () => {
      const { latest, next, append } = await this.directory.head(id);
      if (next === 1) throw new Refusal('not-found', `There is no fund "${id}".`);
      if (!latest) return (await this.directory.store.get([id]))?.sequence;
      requireRevision(edit, latest);
      return append({ id, revision: next, savedAt: new Date().toISOString(), savedBy: author, erased: true });
    });
    await this.memberLists.erase(id);
    await this.directory.store.remove([id], mark);
    for (const run of await this.runs.list()) if (run.fundId === id) await this.runs.remove(run.id);
    await this.recorder.forget(id);
    return null;
  }
}
