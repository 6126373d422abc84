import type { PkstResult } from '@ballast/contracts/solvency';
import type { SucceededAssessment } from '../dossier/dossier';
import { paragraph, present, strong, table, type Block, type Section, type Table } from '../layout/blocks';
import { money, percentAgainst, type Figure } from '../layout/cells';
import type { Voice } from '../layout/voice';

function balanceSheets(result: PkstResult, { t, field }: Voice): Table {
  const { statutory } = result;
  const line = (name: string, technical: number | undefined, market: number | undefined) => [
    name,
    money(technical),
    money(market),
  ];
  const actives = `${field('activesCapital')} / ${t('vested benefits', 'Freizügigkeitsleistungen')}`;
  return table(
    {
      head: [
        '',
        t('Technical\n(Art. 44 BVV 2)', 'Technisch\n(Art. 44 BVV 2)'),
        t('Market values\n(PKST)', 'Marktwerte\n(PKST)'),
      ],
    },
    [
      strong(...line(field('assets'), statutory?.assets, result.assets)),
      line(actives, statutory?.activesCapital, result.vestedBenefits),
      line(field('pensionerCapital'), statutory?.pensionerCapital, result.pensionerCapital),
      line(field('technicalProvisions'), statutory?.technicalProvisions, undefined),
      line(field('marketValueMargin'), undefined, result.marketValueMargin),
      line(field('disabilityProvision'), undefined, result.disabilityProvision),
      result.conversionLoss > 0 && line(field('conversionLoss'), undefined, result.conversionLoss),
      strong(...line(field('liabilities'), statutory?.liabilities, result.liabilities)),
      line(
        t('Assets less liabilities', 'Vermögen abzüglich Verpflichtungen'),
        statutory ? statutory.assets - statutory.liabilities : undefined,
        result.riskBearingCapital,
      ),
      strong(
        field('fundingRatio'),
        percentAgainst(result.statutoryFundingRatio, 1),
        percentAgainst(result.fundingRatio, 1),
      ),
    ],
  );
}

function rolledForward({ rollForward, basis, marketDate }: SucceededAssessment, voice: Voice): Block | undefined {
  if (!rollForward || marketDate <= basis.asOf) return undefined;
  const { t, showDate, showRate } = voice;
  const [from, to, gain] = [showDate(basis.asOf), showDate(marketDate), showRate(rollForward.assetReturn)];
  return paragraph(
    t(
      `Both columns are estimates for ${to}, not audited accounts: the assets of ${from} are carried forward with market indices (a return of ${gain}), without cash flows or changes among the members.`,
      `Beide Spalten sind Schätzungen per ${to}, keine geprüfte Jahresrechnung: Das Vermögen vom ${from} ist mit Marktindizes fortgeschrieben (Rendite ${gain}), ohne Cashflows und Mutationen im Bestand.`,
    ),
  );
}

export function balanceSheetSection(shown: SucceededAssessment, voice: Voice): Section {
  const { t } = voice;
  return {
    title: t('Balance sheets', 'Bilanzen'),
    blocks: present([
      paragraph(
        t(
          "The technical balance sheet discounts the pensions at the fund's technical rate. The PKST balance sheet asks what it would cost to settle all liabilities at market prices, and counts the employer's contribution reserves as assets.",
          'Die technische Bilanz diskontiert die Renten mit dem technischen Zinssatz der Kasse. Die PKST-Bilanz fragt, was es kosten würde, alle Verpflichtungen zu Marktpreisen abzulösen, und zählt die Arbeitgeberbeitragsreserven zum Vermögen.',
        ),
      ),
      balanceSheets(shown.result, voice),
      rolledForward(shown, voice),
    ]),
  };
}

export function fundingRatioSection(result: PkstResult, { t, field }: Voice): Section {
  const line = (name: string, figure: Figure, meaning: string) => [field(name), meaning, figure];
  return {
    title: t('Funding ratios', 'Deckungsgrade'),
    blocks: [
      table(
        {
          head: ['', t('What it compares', 'Was er vergleicht'), field('value')],
          bars: { column: 2, mark: 1 },
          note: t('The line marks 100%.', 'Die Linie markiert 100%.'),
        },
        [
          line(
            'statutoryFundingRatio',
            percentAgainst(result.statutoryFundingRatio, 1),
            t(
              'Assets with the liabilities in the accounts. The law goes by this one.',
              'Vermögen mit den technischen Verpflichtungen. Er ist gesetzlich massgebend.',
            ),
          ),
          line(
            'pkstFundingRatio',
            percentAgainst(result.fundingRatio, 1),
            t('Assets with the liabilities at market values.', 'Vermögen mit den Verpflichtungen zu Marktwerten.'),
          ),
          line(
            'riskBearingFundingRatio',
            percentAgainst(result.riskBearingFundingRatio, 1),
            t(
              "What is left once the pensions are secured, with the actives' capital.",
              'Was nach Sicherung der Renten bleibt, mit dem Kapital der Aktiven.',
            ),
          ),
        ],
      ),
    ],
  };
}
