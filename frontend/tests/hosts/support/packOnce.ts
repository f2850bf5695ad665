import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Builds and packs the package once, for every host. */
export default function packOnce({ provide }) {
  const dir = mkdtempSync(join(tmpdir(), 'cuelight-pack-'));
  execFileSync('npm', ['pack', '--silent', '--pack-destination', dir], {
    env: { ...process.env, NODE_ENV: 'production' },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  provide('tarball', join(dir, readdirSync(dir)[0]));
  return () => rmSync(dir, { recursive: true });
}
