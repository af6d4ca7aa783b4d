// Installs the packages if they are missing, so that `npm start` and `npm test` work in a fresh clone.
import { execSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

// When this package is installed globally from git, npm passes its global settings down to here.
if (!existsSync('node_modules/vite')) {
  execSync(
    'npm ci --include=dev --ignore-scripts --no-audit --no-fund --global=false --location=project --prefix=.',
    { stdio: 'inherit' },
  );
}

// For the same reason npm has put a link to its temporary clone where the package is about to be unpacked, and
// would leave that link dangling. An empty folder takes its place.
if (process.env.npm_config_global === 'true' && basename(process.cwd()).startsWith('git-clone')) {
  const target = join(execSync('npm root --global', { encoding: 'utf8' }).trim(), 'polya-explorer');
  if (
    existsSync(target) &&
    lstatSync(target).isSymbolicLink() &&
    realpathSync(target) === realpathSync('.')
  ) {
    unlinkSync(target);
    mkdirSync(target);
  }
}
