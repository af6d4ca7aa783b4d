// Installs the packages if they are missing, so that `npm start` and `npm test` work in a fresh clone.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';

// When this package is installed globally from git, npm passes its global settings down to here.
if (!existsSync('node_modules/vite')) {
  execSync(
    'npm ci --include=dev --ignore-scripts --no-audit --no-fund --global=false --location=project --prefix=.',
    { stdio: 'inherit' },
  );
}
