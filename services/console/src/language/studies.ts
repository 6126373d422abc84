import type { Phrase } from '@ballast/contracts/language';
import { lookUp } from './current';

/** The question that each study answers. */
const QUESTIONS: Record<string, Phrase> = {
  pkst: [
    'Does the capital cover a bad year, at market values?',
    'Reicht das Kapital zu Marktwerten für ein schlechtes Jahr?',
  ],
  reserve: ['Which reserve keeps the fund at 100%?', 'Welche Reserve hält die Kasse bei 100%?'],
  'pension-value': [
    'What are the pensions worth, and when are they paid?',
    'Was sind die Renten wert, und wann fallen sie an?',
  ],
  claims: ['What can death and disability cost in a year?', 'Was können Tod und Invalidität in einem Jahr kosten?'],
  'required-return': ['Which return holds the funding ratio?', 'Welche Rendite hält den Deckungsgrad?'],
  projection: [
    'How do members, cash flows and the required return develop?',
    'Wie entwickeln sich Bestand, Cashflows und Sollrendite?',
  ],
  'return-statistics': [
    'What did the asset classes earn, and at what risk?',
    'Was haben die Anlageklassen erbracht, mit welchem Risiko?',
  ],
  frontier: ['Which allocations earn most for their risk?', 'Welche Allokationen bringen am meisten für ihr Risiko?'],
  limits: ['Does the allocation keep the legal limits?', 'Hält die Allokation die gesetzlichen Grenzen ein?'],
  'var-fit': [
    'How do returns and rates depend on their past?',
    'Wie hängen Renditen und Zinsen von ihrer Vergangenheit ab?',
  ],
  'horizon-allocation': [
    'How do risk and allocation change with the horizon?',
    'Wie ändern sich Risiko und Allokation mit dem Horizont?',
  ],
  simulation: ['Where may the funding ratio go?', 'Wohin kann sich der Deckungsgrad entwickeln?'],
  'crash-replay': ['Can the fund sit out a crash?', 'Kann die Kasse einen Crash aussitzen?'],
  'risk-profile': [
    'How much return does the fund need, and how stable is it?',
    'Wie viel Rendite braucht die Kasse, und wie stabil ist sie?',
  ],
  'reserve-search': [
    'Which reserve holds the risk of underfunding to a level?',
    'Welche Reserve begrenzt das Risiko einer Unterdeckung?',
  ],
  'recovery-plan': [
    'What does it take to regain 100% in time?',
    'Was braucht es, um rechtzeitig wieder 100% zu erreichen?',
  ],
  'strategy-search': ['Which allocation serves this fund best?', 'Welche Allokation dient dieser Kasse am besten?'],
};

export const studyQuestion = (study: string) => lookUp(QUESTIONS, study);
