import { Bus, contentId } from '@ballast/bus/connection';
import { finalProblem } from '@ballast/bus/queues';
import { ANY, Store, untilUncontested } from '@ballast/bus/store';
import type { FundDocument } from '@ballast/contracts/funds';
import type { Membership, Mortality } from '@ballast/contracts/liabilities';
import { ILLUSTRATIVE_TABLE } from '@ballast/contracts/market-data';
import { invalid, Refusal } from '@ballast/contracts/problems';
import { resolveMarketReference } from '@ballast/contracts/runs';
import { valueMembers } from '@ballast/contracts/solvency';
import { checkFund, memberMismatches, withMembers } from '@ballast/domain/solvency';
import { Injectable } from '@nestjs/common';
import { FundDirectory } from '../directory/fund-directory';
import { FundEditor } from '../directory/fund-editor';
import type { FundRevision, ValuedMembers } from '../directory/fund-record';

export interface NamedTable {
  name: string;
  revision: number;
  /** Absent for the illustrative tables, so that their use is disclosed. */
  mortality?: Mortality;
}

/** Member lists as immutable revisions. A list is valued when it, its fund or its life table changes, and at no other time. */
@Injectable()
export class MemberLists {
  private readonly store: Store<Membership>;

  constructor(
    private readonly bus: Bus,
    private readonly directory: FundDirectory,
    private readonly editor: FundEditor,
  ) {
    this.store = new Store(bus, 'members', 'history');
  }

  async read(fundId: string, revision: number): Promise<Membership> {
    const stored = await this.store.get([fundId, String(revision)]);
    if (!stored) throw new Refusal('not-found', `The fund "${fundId}" has no member list of revision ${revision}.`);
    return stored.value;
  }

  /** Gives the list's revision. */
  async add(fundId: string, members: Membership): Promise<number> {
    const added = await untilUncontested(async () => {
      const revision = (await this.store.keys([fundId, ANY])).length + 1;
      return (await this.store.create([fundId, String(revision)], members)) ? revision : undefined;
    });
    // An erasure that began during this write may have missed it.
    if (!(await this.directory.find(fundId))) await this.erase(fundId);
    return added;
  }

  async erase(fundId: string): Promise<void> {
    await this.store.remove([fundId, ANY]);
    await this.store.removeStrayParcels([fundId]);
  }

  async tableOf({ memberValuation }: FundDocument): Promise<NamedTable> {
    const name = memberValuation?.lifeTable ?? ILLUSTRATIVE_TABLE;
    if (name === ILLUSTRATIVE_TABLE) return { name, revision: 0 };
    try {
      const { value, sources } = await this.bus.ask(resolveMarketReference, { $stored: `life-tables/${name}` });
      return { name, revision: sources[0].revision, mortality: value as Mortality };
    } catch (error) {
      if (!(error instanceof Refusal) || error.code !== 'not-found') throw error;
      throw invalid(
        ['memberValuation', 'lifeTable'],
        `no life table "${name}" is stored. Import it under that name first`,
      );
    }
  }

  async value(
    document: FundDocument,
    members: Membership,
    revision: number,
    table: NamedTable,
  ): Promise<ValuedMembers> {
    const { asOf, fund, options, plan, memberAssumptions: assumptions, memberValuation } = document;
    const { lifeTable, ...terms } = memberValuation ?? {};
    const { mortality, ...tableRevision } = table;
    const figures = await this.bus.ask(valueMembers, {
      members: { valuationDate: asOf, ...members, mortality, plan, assumptions, ...terms },
      confidence: options?.confidence,
    });
    figures.warnings.push(...memberMismatches(fund, figures));
    checkFund(withMembers(fund, figures));
    return {
      link: {
        revision,
        actives: members.actives.length,
        pensioners: members.pensioners.length,
        lifeTable: tableRevision,
      },
      digest: contentId(members),
      figures,
      generationTable: mortality !== undefined && Object.values(mortality).every(({ improvement }) => improvement),
    };
  }

  /** The members for a fund's next revision. A list describes one date, so it does not follow the fund to another. */
  async carryOver(before: FundRevision | undefined, document: FundDocument): Promise<ValuedMembers | undefined> {
    const table = await this.tableOf(document);
    if (!before?.members || before.document.asOf !== document.asOf) return undefined;
    const { revision } = before.members.link;
    return this.value(document, await this.read(before.id, revision), revision, table);
  }

  /** Values the lists that use a revised life table again. A list that it no longer covers fails its fund's assessment. */
  async revalueOn(tableName: string): Promise<void> {
    const funds = (await this.directory.all()).filter(
      ({ latest }) => latest.members?.link.lifeTable.name === tableName,
    );
    for (const { id } of funds) {
      await this.editor
        .revise({ id, author: { name: `life table ${tableName}` } }, async (latest) => {
          if (!latest) throw new Refusal('not-found', `There is no fund "${id}".`);
          const { document, members: before } = latest;
          const members = await this.carryOver(latest, document).catch(
            (error: unknown) =>
              before && { digest: before.digest, link: { ...before.link, error: withoutRows(error) } },
          );
          return { document, members };
        })
        .catch(finalProblem);
    }
  }
}

/** A failed assessment is shown to clients and logged by its code; the rows behind it are members' data. */
function withoutRows(error: unknown) {
  const { errors, ...problem } = finalProblem(error);
  const detail = `The revised life table does not value the member list (${errors?.length ?? 1} faults). Save the fund again to see them.`;
  return { ...problem, detail };
}
