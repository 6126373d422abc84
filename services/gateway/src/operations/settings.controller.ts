import { Bus } from '@ballast/bus/connection';
import { getFeed, getWebhook, setFeed, setWebhook } from '@ballast/contracts/administration';
import { ROUTES } from '@ballast/contracts/api';
import { Controller } from '@nestjs/common';
import { Endpoint, type CallOf } from '../http/endpoint';

@Controller()
export class SettingsController {
  constructor(private readonly bus: Bus) {}

  @Endpoint(ROUTES.getFeed)
  feed() {
    return this.bus.ask(getFeed, null);
  }

  @Endpoint(ROUTES.putFeed)
  async putFeed(call: CallOf<'putFeed'>) {
    return this.bus.ask(setFeed, { settings: await call.body(), author: call.author });
  }

  @Endpoint(ROUTES.deleteFeed)
  deleteFeed({ author }: CallOf<'deleteFeed'>) {
    return this.bus.ask(setFeed, { settings: null, author });
  }

  @Endpoint(ROUTES.getWebhook)
  webhook() {
    return this.bus.ask(getWebhook, null);
  }

  @Endpoint(ROUTES.putWebhook)
  async putWebhook(call: CallOf<'putWebhook'>) {
    return this.bus.ask(setWebhook, { settings: await call.body(), author: call.author });
  }

  @Endpoint(ROUTES.deleteWebhook)
  deleteWebhook({ author }: CallOf<'deleteWebhook'>) {
    return this.bus.ask(setWebhook, { settings: null, author });
  }
}
