// Makes sure that there is a Chromium for the tests: the machine's own, Debian's, or Playwright's.
import { spawnSync } from 'node:child_process';
import { findChromium, onPath } from '../e2e/programs';

const INSTALLERS = [
  ...(onPath('apt-get') && process.getuid?.() === 0
    ? [
        'apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends chromium',
      ]
    : []),
  'npx playwright install chromium',
];

for (const command of INSTALLERS) if (!findChromium()) spawnSync(command, { shell: true, stdio: 'inherit' });
if (!findChromium()) {
  console.error(
    'No Chromium was found or could be installed. Install Chromium or Chrome, or set CHROMIUM to its path.',
  );
  process.exit(1);
}
