import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { preview } from 'vite';
import { afterAll, inject, vi } from 'vitest';

// A host must not inherit this run's mode, nor the npm settings of this package.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(NODE_ENV$|VITEST|npm_(package|lifecycle)|npm_config_local_prefix)/.test(name),
  ),
);
export const hostEnv = { ...env, NEXT_TELEMETRY_DISABLED: '1', NO_COLOR: '1' };

/** Runs a program, and on failure throws with everything that it printed. */
export async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env: hostEnv })).stdout;
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')}\n${error.stdout}\n${error.stderr}`, { cause: error });
  }
}

/** These packages at the versions that this project is locked to. */
export const locked = (...names) =>
  names.map(
    (name) => `${name}@${JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).version}`,
  );

/** The tests of `cuelight/testing`, which use only public names, for a host to run on the packed package. */
export const testingSuite = () => readFileSync('frontend/src/entries/testing/testing.jsdom.test.tsx', 'utf8');

/** A folder outside the checkout, for one test file or suite. */
export function createHost(name) {
  const dir = mkdtempSync(join(tmpdir(), `cuelight-${name}-`));
  let server;
  afterAll(async () => {
    await server?.close();
    rmSync(dir, { recursive: true, force: true });
  }, 60_000);

  const npmInstall = (...packages) =>
    run(dir, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages);

  function copyFiles() {
    for (const folder of ['common', name]
      .map((each) => `frontend/tests/hosts/apps/${each}`)
      .filter(existsSync))
      cpSync(folder, dir, { recursive: true });
    writeFileSync(join(dir, 'package.json'), JSON.stringify({ name: 'host', private: true, type: 'module' }));
  }

  return {
    dir,
    exec: (...args) => run(dir, 'npm', 'exec', '--no', '--', ...args),

    /** Copies the host's files and installs the packed tarball beside its other packages. */
    async install(packages, cuelight = inject('tarball')) {
      copyFiles();
      await npmInstall(cuelight, ...packages);
    },

    /** The same for an app that exists already: its own packages are installed and locked first. */
    async installIntoExisting(packages) {
      copyFiles();
      await npmInstall(...packages);
      // Either setting, in the machine's own npm config, would let any conflict through.
      await npmInstall('--no-legacy-peer-deps', '--no-force', inject('tarball'));
    },

    /** The version of a package that the host ended up with. */
    versionOf: (dependency) =>
      JSON.parse(readFileSync(join(dir, 'node_modules', dependency, 'package.json'), 'utf8')).version,

    /** Builds with the host's own Vite, and serves the result. */
    async serve(headers) {
      await this.exec('vite', 'build');
      server = await preview({
        configFile: false,
        root: dir,
        logLevel: 'error',
        preview: { host: '127.0.0.1', port: 0, headers },
      });
      return server.resolvedUrls.local[0];
    },

    /** Builds with the host's own Next, and serves the result. */
    async serveNext() {
      await this.exec('next', 'build');
      const args = ['node_modules/next/dist/bin/next', 'start', '-H', '127.0.0.1', '-p', '0'];
      const child = spawn(process.execPath, args, { cwd: dir, env: hostEnv });
      server = {
        async close() {
          if (child.kill('SIGKILL')) await once(child, 'exit');
        },
      };
      let output = '';
      child.stdout.on('data', (chunk) => (output += chunk));
      await vi.waitUntil(() => output.includes('Ready'), 60_000);
      return /http:\/\/127\.0\.0\.1:\d+/.exec(output)[0];
    },
  };
}
