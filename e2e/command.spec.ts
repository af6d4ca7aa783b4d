import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { answer, expect, test } from './app';

test.describe.configure({ mode: 'serial' });

let folder: string;
let command: string;

// The command under test is a packed copy, installed outside the checkout.
test.beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'polya-explorer-'));
  const npm = (...args: string[]) =>
    execFileSync('npm', args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' }).trim();
  // Packed without its scripts, since `prepare` would rebuild the folder that the other tests are using.
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const name of manifest.files) cpSync(name, join(folder, 'source', name), { recursive: true });
  writeFileSync(join(folder, 'source/package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  npm('install', '--prefix', '.', '--offline', '--no-audit', npm('pack', '--silent', './source'));
  rmSync(join(folder, 'source'), { recursive: true });
  command = join(folder, 'node_modules/.bin/polya-explorer');
});
test.afterAll(() => rmSync(folder, { recursive: true }));

function run(args: string[], input = '') {
  const { status, stdout, stderr } = spawnSync(command, args, { input, encoding: 'utf8', cwd: folder });
  return {
    status,
    stderr,
    answers: stdout
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line)),
  };
}

test('eval answers in order, and exits with 2 after a refusal', () => {
  const input = '\ufeffq=functions&g=G&n=-1\r\n\r\nhttps://example.org/#q=invertible&g=AGL&n=4\r\n';
  expect(run(['eval', 'q=functions&g=G&n=3', '-'], input)).toMatchObject({
    status: 2,
    stderr: '',
    answers: [{ value: '22' }, { error: expect.stringMatching(/^n: .*0 to 256/) }, { value: '302' }],
  });
});

test('threads give what one thread gives', () => {
  const [one, three] = ['1', '3'].map((workers) =>
    run(['eval', '--workers', workers, 'q=functions&g=AGL&n=26']),
  );
  expect(one).toMatchObject({ status: 0, answers: [{ trailing: expect.stringMatching(/^\d{10}$/) }] });
  expect(three).toEqual(one);
});

test('wrong arguments get the usage', () => {
  for (const args of [['--port', 'eighty'], ['eval'], ['count'], ['--prot']]) {
    expect(run(args)).toEqual({ status: 2, answers: [], stderr: expect.stringContaining('Usage:') });
  }
});

test('it serves the app, and says when a port is taken', async ({ page }) => {
  const server = spawn(command, ['--port', '0'], { cwd: folder });
  try {
    const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, 'data')))!;
    await page.goto(address);
    await expect(answer(page)).toHaveText('22');
    expect(run(['--port', port])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`Port ${port} is in use`),
    });
  } finally {
    server.kill();
  }
});
