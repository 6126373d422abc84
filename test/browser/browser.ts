import { eventually, Platform, type PlatformOptions } from '@ballast/testing/platform';
import { fundDocument, importCurves, sample } from '@ballast/testing/sample-data';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type Locator, type Page } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const OFFLINE = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
const PATIENCE_MS = 60_000;

const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
const executablePath = process.env.BALLAST_BROWSER || onPath.find((path) => existsSync(path));
if (!executablePath && process.env.CI === 'true') throw new Error('CI needs Chromium on PATH or in BALLAST_BROWSER');

/** Without a browser, these tests are reported as skipped. */
export const describeInBrowser = executablePath ? describe : describe.skip;

/** A real platform and a real browser. A test fails if a page throws, breaks its policy or calls another host. */
export function useConsole(options: PlatformOptions = {}) {
  let browser: Browser;
  let complaints: string[] = [];
  const stage = {
    platform: undefined as Platform,

    /** A page in a fresh profile, signed in by the link unless the token is null. */
    async open(path = '/', { token = stage.platform.token, locale = 'en-GB' } = {}): Promise<Page> {
      const { url } = stage.platform;
      const page = await browser.newPage({
        locale,
        viewport: { width: 1440, height: 900 },
        baseURL: url,
        reducedMotion: 'reduce',
      });
      page.setDefaultTimeout(PATIENCE_MS);
      page.on('pageerror', (error) => complaints.push(error.message));
      page.on('dialog', (dialog) => void (complaints.push(`Dialog: ${dialog.message()}`), dialog.dismiss()));
      page.on('request', (request) => new URL(request.url()).origin !== url && complaints.push(request.url()));
      // Refusals that the console explains are logged by the browser as failed loads.
      page.on(
        'console',
        (line) => line.type() === 'error' && !line.text().startsWith('Failed to load') && complaints.push(line.text()),
      );
      await page.goto(token ? `${path}#token=${token}` : path);
      return page;
    },

    async storeMarket() {
      await stage.platform.put('/v1/market/assumptions', sample().assumptions);
      await importCurves(stage.platform, { '2025-12-31': 1 });
    },

    /** Stores a fund, and gives its summary once that revision is assessed. */
    async storeFund(id: string, name: string, fund = {}) {
      await stage.platform.put(`/v1/funds/${id}`, fundDocument({ debtors: undefined, ...fund }, { name }));
      return stage.assessed(id);
    },

    assessed: (id: string) =>
      eventually(async () => {
        const summary = await stage.platform.get(`/v1/funds/${id}/summary`);
        return summary.status === 'assessed' && summary;
      }),
  };
  beforeAll(async () => {
    stage.platform = await Platform.start(options);
    browser = await chromium.launch({ executablePath, args: OFFLINE });
  }, 240_000);
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    const heard = complaints;
    complaints = [];
    expect(heard).toEqual([]);
  });
  afterAll(async () => {
    await stage.platform?.stop();
    await browser?.close();
  });
  return stage;
}

export type Stage = ReturnType<typeof useConsole>;

/** Waits until the text is there, and otherwise fails with what is. */
export const shows = (place: Locator, text: string) =>
  eventually(async () => (expect(await place.innerText()).toContain(text), true), PATIENCE_MS);

export const button = (place: Page | Locator, name: string) => place.getByRole('button', { name, exact: true });
export const link = (place: Page | Locator, name: string) => place.getByRole('link', { name, exact: true });
export const card = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const field = (page: Page, pointer: string) => page.locator(`[name="${pointer}"]`);

/** The text that a screen reader gives as the description of a control. */
export const descriptionOf = (control: Locator) =>
  control.evaluate((element) =>
    element
      .getAttribute('aria-describedby')
      .split(' ')
      .map((id) => document.getElementById(id)?.textContent ?? '')
      .join(' ')
      .trim(),
  );

export async function download(page: Page, name: string) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

export const upload = (page: Page, name: string, text: string) =>
  page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });

export const percent = (ratio: number, digits = 1) => `${(ratio * 100).toFixed(digits)}%`;
export const francs = (amount: number) => Math.round(amount).toLocaleString('en-US').replaceAll(',', "'");
