import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import sirv from 'sirv';
import { answer, expect, expectStatus, open, test } from './app';

test('the first answer takes at most 250 kB of gzipped script, all from its own origin', async ({
  page,
  context,
  baseURL,
  request,
}) => {
  const urls = new Set<string>();
  context.on('request', (each) => urls.add(each.url()));
  // The answer must come without the typesetter, which is then let through.
  let letThrough!: () => void;
  const answered = new Promise<void>((resolve) => (letThrough = resolve));
  await page.route('**/Tex-*.js', (route) => answered.then(() => route.continue()));
  const workerScript = page.waitForEvent('worker').then((worker) => worker.url());
  await page.goto('./');
  await expect(answer(page)).toHaveText('22');
  const scripts = [...urls].filter((url) => url.endsWith('.js') && !url.includes('/Tex-'));
  expect(scripts).toContain(await workerScript);
  letThrough();
  await expectStatus(page, 'done');
  await expect(page.locator('.long-number .katex')).toBeVisible();
  expect([...urls].filter((url) => !url.startsWith('blob:') && !url.startsWith(baseURL!))).toEqual([]);
  const sizes = await Promise.all(
    scripts.map(async (url) => gzipSync(await (await request.get(url)).body()).length),
  );
  expect(sizes.reduce((a, b) => a + b)).toBeLessThanOrEqual(250_000);
});

test('the content security policy stops an inline script', async ({ page }) => {
  await open(page, '');
  const ran = await page.evaluate(() => {
    document.head.append(
      Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }),
    );
    return 'ran' in window;
  });
  expect(ran).toBe(false);
});

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('it works under a sub-path, and after one visit with the server gone', async ({ page }) => {
    const files = sirv(process.env.E2E_FOLDER ?? 'dist/app');
    const server = createServer((request, response) => {
      if (!request.url!.startsWith('/some/where/')) return response.writeHead(404).end();
      files(Object.assign(request, { url: request.url!.slice('/some/where'.length) }), response);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/some/where/`;
    await page.goto(address);
    await expect(answer(page)).toHaveText('22');
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
    server.close();
    server.closeAllConnections();

    await page.goto('about:blank');
    await page.goto(`${address}#q=invertible&g=S&n=14`);
    await expect(page.getByText('61,915 digits')).toBeVisible();
    await expectStatus(page, 'done');
    await page.getByRole('link', { name: 'Growth', exact: true }).click();
    await expect(page.locator('.recharts-surface').first()).toBeVisible();
  });
});

test('the page never says that it is done before its working is there', async ({ page }) => {
  await page.addInitScript(() => {
    new MutationObserver(() => {
      if (document.querySelector('main[data-status=done]'))
        window.sectionsWhenDone ??= document.querySelectorAll('.count-sections section').length;
    }).observe(document, { subtree: true, childList: true, attributes: true });
  });
  await open(page, '');
  expect(await page.evaluate(() => window.sectionsWhenDone)).toBe(4);
});
