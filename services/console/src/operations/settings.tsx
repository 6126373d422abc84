import { feedSettingsSchema, webhookSettingsSchema } from '@ballast/contracts/administration';
import { api } from '../api/client';
import { useAction, useApi } from '../api/queries';
import { Card, Cards, Facts } from '../components/layout';
import { Loaded, ProblemNotice } from '../components/notices';
import { SchemaForm } from '../forms/schema-form';
import { choiceLabel } from '../language/choices';
import { t } from '../language/current';
import { date, dateTime } from '../language/format';
import { term } from '../language/names';

function TurnOff({ route }: { route: 'deleteFeed' | 'deleteWebhook' }) {
  const action = useAction(() => api(route), ['getFeed', 'getWebhook']);
  return (
    <>
      <button type="button" onClick={() => action.mutate()}>
        {t('Turn off', 'Ausschalten')}
      </button>
      <ProblemNotice error={action.error} />
    </>
  );
}

function FeedSettings() {
  const feed = useApi('getFeed', {}, { refetchInterval: 5000, gcTime: 0 });
  return (
    <Card
      title={t('Automatic feed', 'Automatischer Bezug')}
      note={t('Fetches market data from an address at intervals.', 'Holt Marktdaten in Abständen von einer Adresse.')}
    >
      <Loaded query={feed}>
        {({ settings, state }) => (
          <>
            <Facts
              facts={[
                [term('status'), [choiceLabel(state.status, ['feed']), state.message].filter(Boolean).join(': ')],
                settings && [t('Last success', 'Letzter Erfolg'), dateTime(state.lastSuccessAt)],
                settings && [t('Newest value', 'Neuster Wert'), date(state.latestDate)],
              ]}
            />
            <SchemaForm
              schema={feedSettingsSchema}
              initial={settings ?? {}}
              submitLabel={t('Save', 'Speichern')}
              submit={(body) => api('putFeed', { body }).then(() => feed.refetch())}
              actions={settings && <TurnOff route="deleteFeed" />}
            />
          </>
        )}
      </Loaded>
    </Card>
  );
}

function WebhookSettings() {
  const webhook = useApi('getWebhook', {}, { gcTime: 0 });
  return (
    <Card
      title="Webhook"
      note={t('Sends each alert, signed, to an address.', 'Sendet jeden Alarm signiert an eine Adresse.')}
    >
      <Loaded query={webhook}>
        {({ url }) => (
          <>
            <Facts facts={[[term('status'), url ?? t('Off', 'Aus')]]} />
            <SchemaForm
              key={webhook.dataUpdatedAt}
              schema={webhookSettingsSchema}
              initial={{ url: url ?? undefined }}
              submitLabel={t('Save', 'Speichern')}
              submit={(body) => api('putWebhook', { body }).then(() => webhook.refetch())}
              actions={url && <TurnOff route="deleteWebhook" />}
            />
          </>
        )}
      </Loaded>
    </Card>
  );
}

export const Settings = () => (
  <Cards>
    <FeedSettings />
    <WebhookSettings />
  </Cards>
);
