import type { Page } from '@playwright/test';
import { answer, expect, expectStatus, expectWellSet, open, test } from './app';

/** For each lesson, a usual wrong answer to each exercise of the first set, its reply, and the right answer. */
const LESSONS: Record<string, [wrong: string, reply: string, right: string][]> = {
  same: [
    ['6', 'That is the number of moves', '3'],
    ['2744', 'That is twice too many', '1372'],
  ],
  burnside: [
    ['2', 'You have counted only the cycles that are written', '4'],
    ['16408', 'That is the total of the fixed points', '2344'],
  ],
  'cycle-index': [
    ['2', 'Those are the cycles on the variables', '24'],
    ['10', 'You have used the cycles on the variables', '1485'],
  ],
  polya: [
    ['256', 'That counts the fixed functions of every weight', '22'],
    ['120', 'That is the total of the fixed functions of', '20'],
  ],
  'de-bruijn': [
    ['25', 'That is what', '5'],
    ['8', 'You have yet to divide by all of the', '4'],
  ],
  invertible: [
    ['4', 'You have chosen where each cycle starts', '16'],
    ['32', 'That is the total of the fixed functions', '2'],
  ],
  linear: [
    ['2', 'That is the number of blocks', '20'],
    ['3024', 'That is the total of the fixed functions', '126'],
  ],
  monotone: [
    ['8', 'That is every fixed monotone function', '2'],
    ['218', 'That is the total of the fixed functions', '109'],
  ],
};

async function check(page: Page, text: string): Promise<void> {
  await page.getByLabel('Your answer').fill(text);
  await page.keyboard.press('Enter');
}

for (const [lesson, answers] of Object.entries(LESSONS)) {
  test(`the lesson “${lesson}” is finished, with a wrong and a right answer to each exercise`, async ({
    page,
  }) => {
    await open(page, `q=learn&lesson=${lesson}`);
    const left = [...answers];
    const heading = page.locator('.lesson > h2');
    for (let steps = await page.locator('.steps a').count(); steps > 1; steps--) {
      const title = await heading.innerText();
      if (title.startsWith('Exercise')) {
        const [wrong, reply, right] = left.shift()!;
        await check(page, wrong);
        await expect(page.locator('.reply')).toContainText(reply);
        await check(page, right);
        await expect(page.locator('.reply')).toHaveText('That is right.');
      } else await expect(page.locator('.shown').first()).toBeAttached();
      await page.getByRole('link', { name: /^Next/ }).click();
      await expect(heading).not.toHaveText(title);
    }
    expect(left).toEqual([]);
    await expectStatus(page, 'done');
    const count = await answer(page).innerText();
    await page.getByRole('link', { name: 'Open it in the explorer' }).click();
    await expect(page.getByRole('form', { name: 'What to count' })).toBeVisible();
    await expect(answer(page)).toHaveText(count, { useInnerText: true });
    await open(page, 'q=learn');
    await page.reload();
    await expect(page.getByText('Finished', { exact: true })).toHaveCount(1);
    await open(page, `q=learn&lesson=${lesson}&page=handout&solutions=1`);
    await expect(page.getByRole('heading', { name: 'Solution' })).toHaveCount(2);
    await expectWellSet(page);
  });
}

test('sorting replies to a wrong pile, and each state is a link', async ({ page }) => {
  await open(page, 'q=learn&lesson=same&step=sort');
  await page.getByRole('button', { name: 'Put it here' }).click();
  await expect(page.getByText('This function has 2 filled corners and that pile has 1')).toBeVisible();
  await page.getByRole('button', { name: 'Start a new pile' }).click();
  await page.reload();
  await expect(page.getByText('You have placed 2 of the 16')).toBeVisible();
  await expectWellSet(page);
  await page.getByRole('button', { name: 'Sort the rest for me' }).click();
  await page.getByLabel('group on the inputs').selectOption('S');
  await expect(page.getByText('on 12 piles')).toBeVisible();
});

test('a term opens the glossary by key, and Escape gives the place back', async ({ page }) => {
  await open(page, 'q=learn&lesson=burnside');
  const term = page.getByRole('button', { name: 'stabiliser' });
  await term.press('Enter');
  await expect(page.getByRole('dialog', { name: 'Stabiliser' })).toContainText(
    'leave one given thing unchanged',
  );
  await page.getByRole('dialog').getByRole('button', { name: 'group' }).click();
  await expect(page.getByRole('dialog', { name: 'Group' })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(term).toBeFocused();
  await open(page, 'q=learn&page=glossary');
  await expectWellSet(page);
});

test('an exercise has its hint, its solution and others like it, with storage blocked', async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    });
  });
  await open(page, 'q=learn&lesson=burnside&step=beads&seed=7&answer=%3Cb%3E&help=hint');
  await expect(page.locator('.reply')).toContainText('could not be read as a number');
  await expect(page.locator('.help')).toContainText('The group has');
  await page.getByRole('button', { name: 'Worked solution' }).click();
  await expect(page.locator('.help table')).toBeVisible();
  await expectWellSet(page);
  await page.getByRole('link', { name: /^Next/ }).click();
  await page.getByRole('link', { name: 'Back' }).click();
  await expect(page.getByLabel('Your answer')).toHaveValue('<b>');
  await page.getByRole('button', { name: 'Another like it' }).click();
  await expect(page).toHaveURL(/step=beads&seed=8$/);
  await page.getByRole('link', { name: 'Lessons' }).click();
  await expect(page.getByText('cannot be stored here')).toBeVisible();
  await expectWellSet(page);
});

test('a handout prints without controls, and without solutions unless asked', async ({ page }) => {
  await open(page, 'q=learn&lesson=polya&page=handout');
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('heading', { name: /^Exercise/ })).toHaveCount(2);
  await expect(page.getByRole('heading', { name: 'Solution' })).toHaveCount(0);
  await expect(page.locator(':is(nav, .button, select, input):visible')).toHaveCount(0);
});
