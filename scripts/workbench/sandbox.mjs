// A throwaway workbench for tests and screenshots, and a headless Chromium to look at it.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { packageExtension } from '../package.mjs';
import { findProgram, installPackages, obstacleToInstalling } from '../programs.mjs';
import { missingCompilers } from './install.mjs';
import { serveWorkbench } from './serve.mjs';

const findChromium = () =>
  process.env.CHROMIUM ?? findProgram('chromium', 'chromium-browser', 'google-chrome');

const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

const PURPOSE = 'Testing in the workbench';

function missingPackages() {
  return [
    ...(findChromium() ? [] : ['chromium', 'fonts-dejavu-core']),
    ...(findProgram('rg') ? [] : ['ripgrep']),
    ...missingCompilers(process.env.FVSG_WORKBENCH),
  ];
}

/** Why this machine cannot run the workbench tests, or undefined if it can. */
export function obstacleToSandbox() {
  // code-server does not run on Windows, and on macOS the tests would press the wrong keys.
  if (process.platform !== 'linux') return 'They need Linux.';
  return obstacleToInstalling(missingPackages(), PURPOSE);
}

/** Serves a fresh profile and an empty folder. FVSG_WORKBENCH picks `oldest` or `newest`. */
export async function startSandbox({ install = true, flags = ['--disable-workspace-trust'] } = {}) {
  installPackages(missingPackages(), PURPOSE);
  const profile = fs.mkdtempSync(path.join(os.tmpdir(), 'fvsg-workbench-'));
  const folder = path.join(profile, 'graphs');
  fs.mkdirSync(folder);
  const server = await serveWorkbench({
    build: process.env.FVSG_WORKBENCH,
    profile,
    extensions: install ? [packageExtension(path.join(profile, 'fvsg.vsix'))] : [],
    env: { PATH: process.env.PATH, HOME: profile },
    flags,
  });
  return {
    site: { origin: server.origin, password: server.password, profile, folder },
    async stop() {
      await server.stop();
      fs.rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

/** A blank page in a browser that has signed in to the site. */
export async function openBrowser({ origin, password }, contextOptions = {}) {
  const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS });
  const context = await browser.newContext({
    viewport: { width: 1400, height: 850 },
    locale: 'en-US',
    permissions: ['clipboard-read', 'clipboard-write'],
    ...contextOptions,
  });
  context.setDefaultTimeout(30_000);
  await context.request.post(`${origin}/login`, { form: { password }, maxRedirects: 0 });
  return { browser, page: await context.newPage() };
}
