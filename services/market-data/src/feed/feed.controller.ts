import { Answers } from '@ballast/bus/service';
import { AuditLog } from '@ballast/bus/store';
import { getFeed, setFeed } from '@ballast/contracts/administration';
import type { RequestOf } from '@ballast/contracts/declaration';
import { Controller } from '@nestjs/common';
import { Feed } from './feed';

@Controller()
export class FeedController {
  constructor(
    private readonly feed: Feed,
    private readonly audit: AuditLog,
  ) {}

  @Answers(getFeed)
  get() {
    return this.feed.describe();
  }

  @Answers(setFeed)
  async set({ settings, author }: RequestOf<typeof setFeed>) {
    const feed = await this.feed.configure(settings);
    await this.audit.record({ author, action: settings ? 'feed.set' : 'feed.removed', target: 'settings/feed' });
    return feed;
  }
}
