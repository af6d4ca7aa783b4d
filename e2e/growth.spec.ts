import { answer, downloaded, expect, expectStatus, expectWellSet, open, test } from './app';

test('a chart has its lines, table and files, and a point leads to its count', async ({ page }) => {
  await open(page, 'q=growth');
  await expect(page.locator('.recharts-line-curve')).toHaveCount(6);
  await expectWellSet(page);
  for (const name of ['I nothing', 'C complement', 'S permute', 'GL linear'])
    await page.getByRole('button', { name }).click();
  await expect(page).toHaveURL(/g=G,AGL/);
  await expect(page.locator('.recharts-line-curve')).toHaveCount(2);
  await expectStatus(page, 'done');
  await page.getByText('Export', { exact: true }).click();
  expect(await downloaded(page, page.getByLabel('Download CSV'))).toContain('n,G,AGL\r\n1,3,3\r\n2,6,5\r\n');
  expect(await downloaded(page, page.getByLabel('Download b-file for AGL'))).toMatch(
    /^# A000214.*\n1 3\n2 5\n/,
  );
  const svg = await downloaded(page, page.getByLabel('Download SVG chart'));
  expect(svg).toMatch(/^<svg[^>]* xmlns=.*number of classes.*AGL/s);
  expect(svg).not.toContain('var(');
  await page.keyboard.press('Escape');
  await page.locator('.chart a[href="#q=functions&g=AGL&n=6"]').click();
  await expect(answer(page)).toHaveText('15768919');
});

test('the views tell the groups apart, as far as n = 256', async ({ page }) => {
  await open(page, 'q=growth&of=invertible&g=S,G&to=256&rows=8');
  await expect(page.locator('tbody tr').last()).toContainText(/^256.*8\.87 × 1078 digits/);
  await page.getByRole('link', { name: 'Ratio between groups' }).click();
  await expect(page.locator('tbody tr').first()).toHaveText('121');
  await page.getByRole('link', { name: 'Ratio to the bound' }).click();
  await expect(page.locator('tbody tr').nth(1)).toHaveText('21.16675.3333');
});

test('two kinds share a chart, and an object is charted against its size', async ({ page }) => {
  await open(page, 'q=growth&g=S,G&to=3');
  await page.getByLabel('second kind of count').selectOption('invertible');
  await expect(page.locator('.recharts-line-curve')).toHaveCount(4);
  await expect(page.locator('tbody tr').last().locator('td')).toHaveText(['80', '1172', '22', '52']);
  await page.getByLabel('what to chart', { exact: true }).selectOption('objects');
  await page.getByLabel('object', { exact: true }).selectOption('graph');
  await page.locator('tbody').getByRole('link', { name: '34', exact: true }).click();
  await expect(page.getByText('graphs on 5 vertices')).toBeVisible();
});

test('a bad range is named, and a costly chart waits for a click', async ({ page }) => {
  await open(page, 'q=growth&to=999', 'error');
  await expect(page.getByRole('alert')).toContainText('from 0 to 256');
  await page.getByLabel('last n').fill('3');
  await expectStatus(page, 'done');
  await open(page, 'q=growth&of=codes&k=18&to=256', 'cancelled');
  await expect(page.getByRole('button', { name: 'Run' })).toBeVisible();
});

test('weights have a histogram, and small counts their pictures', async ({ page }) => {
  await open(page, 'q=weights&g=G&n=3');
  await expect(page.locator('.chart .recharts-area-area')).toBeVisible();
  await expect(page.locator('.miniatures li')).toHaveCount(22);
  await expectWellSet(page);
  await page.locator('.distribution').getByRole('link', { name: '6' }).click();
  await expect(answer(page)).toHaveText('6');
  await expect(page.locator('.miniatures li')).toHaveCount(6);
});
