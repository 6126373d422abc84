/** German for the warnings on a fund, its assessment and its liabilities. */
export const FUND_WARNINGS: Record<string, string | string[]> = {
  'curve-stale':
    'Die Zinskurve stammt vom {curveDate:date} und ist für den {marketDate:date} veraltet. Importieren Sie eine neuere.',
  'curve-sparse':
    'Die Zinskurve vom {curveDate:date} hat nur {maturities} Laufzeiten, bis {reach} Jahre. Importieren Sie die ganze Kurve.',
  'balance-sheet-old':
    'Die Bilanz vom {asOf:date} ist über 18 Monate alt; Bestand und Cashflows werden nicht nachgeführt. Erfassen Sie eine neuere.',
  'pensioner-capital-fixed':
    'Das Vorsorgekapital der Rentner ist ein vorgegebener Marktwert per {asOf:date} und folgt der Zinskurve nicht. Geben Sie es zu zwei Zinssätzen an, oder laden Sie den Bestand hoch.',
  'expected-return-missing':
    'Die Zielgrösse der Wertschwankungsreserve fehlt, weil für {assets} keine erwartete Rendite angegeben ist.',
  'required-return-missing':
    'Die Zielgrösse der Wertschwankungsreserve fehlt, weil der BVG-Mindestzinssatz für {year:year} nicht bekannt ist. Geben Sie die Sollrendite an (reservePolicy.requiredReturn).',
  'market-before-balance-sheet':
    'Der Marktstichtag {marketDate:date} liegt vor der Bilanz vom {asOf:date}. Vermögen und Bestand sind jene der Bilanz; nur die Zinskurve ist die frühere.',
  'index-missing':
    'Für {assets} fehlen Indexstände vom {asOf:date} bis zum {marketDate:date}. Diese Anlagen bleiben auf ihrem Bilanzwert. Importieren Sie ihre Indexreihen.',
  'index-stale': 'Der Index von {asset} endet am {date:date}. Diese Anlageklasse ist nur bis dahin fortgeschrieben.',
  'discount-rate-extrapolated':
    'Der Diskontsatz von {discountRate:percent} liegt mehr als zwei Prozentpunkte von beiden angegebenen Zinssätzen entfernt. Das Vorsorgekapital der Rentner ist daher nur grob geschätzt. Geben Sie Werte zu näheren Zinssätzen an, oder laden Sie den Bestand hoch.',
  'technical-provisions-missing':
    'Der technische Deckungsgrad ist ohne technische Rückstellungen gerechnet. Geben Sie diese an (statutory.technicalProvisions).',
  'tactical-factor': 'Die Volatilität des Portfolios enthält den taktischen Faktor des Experten von {tacticalFactor}.',
  'stress-category-missing':
    'Die Stressszenarien lassen {assets} unverändert und unterschätzen damit den Verlust. Geben Sie jeder Anlage eine Kategorie.',
  'member-list-differs':
    'Die Bestandesliste ergibt {listed:money} für {field}, die Kassendaten nennen {own:money}. Verwendet wird der Wert der Liste.',
  'limit-breached': [
    '{limit:limit} «{holding}»: Der Anteil von {share:percent} am Vermögen liegt über der Grenze von {max:percent} (Art. {article} BVV 2). Senken Sie ihn, oder erweitern Sie die Begrenzung mit einer Begründung.',
    '{limit:limit}: Der Anteil von {share:percent} am Vermögen liegt über der Grenze von {max:percent} (Art. {article} BVV 2). Senken Sie ihn, oder erweitern Sie die Begrenzung mit einer Begründung.',
  ],
  'asset-unclassified':
    '«{id}» ({share:percent} des Vermögens) hat keine Kategorie und zählt daher zu keiner Kategoriebegrenzung. Geben Sie eine an.',
  'limits-not-confirmed':
    'Die hinterlegten Begrenzungen sind jene vom {knownFrom:date} und gelten gesichert bis zur Änderung vom {amendedOn:date}. Prüfen Sie sie für den {asOf:date}, und erfassen Sie Abweichungen (overrides).',
  'currency-share-missing':
    'Für {assets} ist kein Fremdwährungsanteil angegeben; sie gelten als Frankenanlagen oder als abgesichert. Geben Sie ihn an (unhedgedShare), auch wenn er 0 ist.',
  'month-ends-missing':
    'Für die Obergrenze nach FRP 4 von {year:year} fehlt der 10-jährige Zinssatz vom {dates:date}. Importieren Sie die Zinskurven dieser Monatsenden.',
  'rule-year-missing': [
    '{rule} ist für {year:year} nicht hinterlegt; verwendet wurden die Werte von {usedYear:year}. Prüfen Sie, ob sie noch gelten.',
    'Die gesetzlichen Werte für {year:year} sind nicht hinterlegt; verwendet wurden jene von {usedYear:year}. Legen Sie im Vorsorgeplan fest: {fields:fields}.',
  ],
  'ceiling-cap-unconfirmed':
    'FRP 4 begrenzt die Obergrenze möglicherweise auf {cap:percent}. Das ist hier nicht berücksichtigt: Prüfen Sie die Fachrichtlinie.',
  'follows-other-editor':
    'Diese Änderung folgt auf Revision {revision:year}, die {name} gespeichert hat. Mit If-Match wird sie abgelehnt, wenn jemand anderes die Kasse inzwischen bearbeitet hat.',
  'member-list-outdated':
    'Die Bestandesliste gehört zu einem anderen Stichtag und bleibt bei Revision {revision:year}. Laden Sie die Liste per {asOf:date} hoch, um den Bestand wieder direkt zu bewerten.',
  'balance-sheet-backdated':
    'Die Bilanz vom {asOf:date} ist älter als jene von Revision {revision:year} und gilt nun als die aktuelle.',
  'table-ends-early':
    'Die Sterbetafel für {sex:choice} endet mit {age}, und niemand lebt länger. Das unterschätzt die Renten. Verlängern Sie die Tafel.',
  'illustrative-mortality':
    'Die eingebauten Sterbetafeln sind illustrativ. Verwenden Sie eigene, bevor Sie sich auf die Zahlen stützen.',
  'no-pensioners': 'Die Liste der Rentenbeziehenden ist leer.',
  'illustrative-assumptions': 'Für nicht angegebene Annahmen wurden illustrative Werte verwendet: {fields:fields}.',
  'plan-defaults-bvg': 'Wo der Vorsorgeplan nichts festlegt, gilt das BVG-Minimum: {fields:fields}.',
  'plan-defaults-illustrative':
    'Wo der Vorsorgeplan nichts festlegt, wurden illustrative Werte verwendet: {fields:fields}.',
  'active-and-pensioner':
    'Kennungen, die sowohl bei den Aktiven als auch bei den Rentenbeziehenden stehen: {count}. Jede zählt doppelt, was nur bei Teilrenten richtig ist.',
  'assets-exhausted': 'Im Jahr {year:year} ist das Vermögen aufgebraucht. Spätere Werte sind eine Schuld.',
  'no-required-return':
    'Für das Jahr {year:year} gibt es keine Sollrendite: Die Verpflichtungen sind abgewickelt, oder der Cashflow ist mindestens doppelt so gross wie das Vermögen.',
  'unusual-funding-ratio':
    'Der Deckungsgrad beträgt {fundingRatio:percent}. Prüfen Sie, ob alle Beträge dieselbe Einheit haben.',
  'coarse-grid':
    'Die Schrittweite von {step} verändert die Varianz um {varianceError:percent}. Wählen Sie eine kleinere.',
};
